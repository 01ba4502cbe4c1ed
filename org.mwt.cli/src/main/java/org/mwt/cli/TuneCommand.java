package org.mwt.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.TuningOutput;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.tuning.FilledLibrary;
import org.mwt.dsl.tuning.LibraryTuning;
import org.mwt.dsl.tuning.Tuned;
import org.mwt.dsl.tuning.Tuning;
import org.mwt.engine.tuning.Goal;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.engine.tuning.ShapeConstraints;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt tune}. */
@Command(
    name = "tune",
    description = {
      "Finds or repairs a piece's boundaries so that its claims hold, or fills a library.",
      "Writes the file again with those boundaries, and all else unchanged. At the time limit or"
          + " Ctrl-C it reports the best attempt and the claims that it misses, with exit code 1.",
      "Given a terminal, it adds a piece for each role of a compact library that is missing, and"
          + " writes OUT after each. The same command goes on where it was stopped."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  mwt tune gadgets.mwt notAllEqual -o tuned.mwt",
      "  mwt tune gadgets.mwt myBend -o gadgets.mwt --mirror --pin 45,-8",
      "  mwt tune gadgets.mwt myClause -o small.mwt --goal points --seed 101 --restarts 100",
      "  mwt tune mine.mwt myTerminal -o mine.mwt --breach 0.3"
    })
final class TuneCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "A file, or a module's name.")
  private String file;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "A piece in it, with one to four ports, or a terminal.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write. It may be FILE itself.")
  private Path output;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description =
          "first: any piece (the default); margin: the dearest breach; points: the fewest.")
  private Goal goal = Goal.FIRST;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first restart's seed; the others count on from it. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--restarts",
      paramLabel = "N",
      description = "Default: up to 1000 for the first piece, and 8 for the other goals.")
  private @Nullable Integer restarts;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: 600.")
  private BigDecimal seconds = BigDecimal.valueOf(Tuning.TIME_LIMIT.toSeconds());

  @Mixin private ShapeOptions shape;

  @Option(
      names = "--breach",
      paramLabel = "COST",
      description =
          "For a library: the breach that new pieces claim. Default: that of its wire, or 90%% of"
              + " what one can have.")
  private @Nullable BigDecimal breach;

  @Option(
      names = "--attempt",
      paramLabel = "FILE",
      description = "If no piece is accepted, write the file with the best attempt here.")
  private @Nullable Path attempt;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private Inputs inputs;

  @Override
  public Integer call() throws IOException {
    SearchBudget budget = budget();
    ShapeConstraints constraints = shape.constraints(spec.commandLine());
    try (Interrupt interrupt = Interrupt.watch();
        ProgressBar bar = ProgressBar.on(spec.commandLine().getErr())) {
      LoadedFiles loaded = inputs.read(List.of(file));
      ParsedFile parsed = loaded.only(file);
      SourceText source = parsed.source();
      require(
          attempt == null
              || Stream.of(output, source.path().orElse(output)).noneMatch(attempt::equals),
          "--attempt must name a file of its own");
      TuningOutput files =
          new TuningOutput(loaded, source, output, attempt, () -> Streams.output(spec));
      SearchClock clock = new SearchClock(seconds, interrupt, bar);
      if (LibraryTuning.namesTerminal(parsed, name)) {
        require(
            attempt == null && constraints.withStep(1).equals(ShapeConstraints.NONE),
            name + " is a terminal; --fresh, --mirror, --pin, --box and --attempt are for a piece");
        return fill(
            new LibraryTuning(loaded.workspace(), source, name),
            new LibraryTuning.Options(
                Optional.ofNullable(breach), constraints.step(), budget, clock, clock::show),
            files,
            bar);
      }
      require(breach == null, "--breach is for a terminal's library; a piece claims its own");
      Tuned tuned =
          new Tuning(loaded.workspace(), source.name(), name)
              .tune(constraints, budget, clock, clock::show);
      bar.clear();
      return finish(tuned, files);
    }
  }

  private int finish(Tuned tuned, TuningOutput files) throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    new FindingPrinter(tuned.problems()).print(err);
    String wrote = tuned.accepted() ? "; wrote " : "; wrote the best attempt to ";
    err.println(
        "mwt: "
            + tuned.summary()
            + files.write(tuned).map(target -> wrote + target).orElse("; nothing was written"));
    if (json || tuned.attempt().isPresent()) {
      report(tuned, Streams.summary(spec, output, attempt));
    }
    return tuned.accepted() && !tuned.stopped() ? Exit.OK : Exit.FAULT;
  }

  private SearchBudget budget() {
    int count = restarts == null ? goal.restarts() : restarts;
    require(count >= 1, "--restarts must be at least 1");
    require(
        threads >= 1 && threads <= SearchBudget.MOST_THREADS,
        "--threads must be from 1 to " + SearchBudget.MOST_THREADS);
    require(
        breach == null || (breach.signum() > 0 && Math.abs(breach.scale()) <= 9),
        "--breach must be above 0, with at most nine decimals");
    require(seconds.signum() >= 0, "--time-limit must not be negative");
    require(seed <= Long.MAX_VALUE - count, "--seed is too large for so many restarts");
    return new SearchBudget(goal, seed, count, threads);
  }

  private void require(boolean met, String complaint) {
    if (!met) {
      throw new ParameterException(spec.commandLine(), complaint);
    }
  }

  private int fill(
      LibraryTuning library, LibraryTuning.Options options, TuningOutput files, ProgressBar bar)
      throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    try {
      if (files.earlier().filter(library::resume).isPresent()) {
        err.println("mwt: going on from " + output);
      }
    } catch (IllegalArgumentException other) {
      throw new FileSystemException(output.toString(), null, other.getMessage());
    }
    FilledLibrary filled =
        library.fill(
            options,
            (role, tuned) -> {
              if (files.keepsSteps()) {
                files.write(tuned);
              }
              bar.clear();
              err.println("mwt: " + tuned.summary());
              err.flush();
            });
    bar.clear();
    boolean gained = !filled.found().isEmpty();
    boolean written = gained || filled.complete();
    if (written && !(gained && files.keepsSteps())) {
      files.write(Tuned.unchanged(library.source()));
    }
    new FindingPrinter(filled.problems()).print(err);
    err.println(
        "mwt: " + filled.summary() + (written ? "; wrote " + output : "; nothing was written"));
    if (json) {
      JsonObject report = new JsonObject();
      report.addProperty("terminal", name);
      report.addProperty("complete", filled.complete());
      report.addProperty("stopped", filled.stopped());
      report.add("kept", array(filled.kept()));
      report.add("found", array(filled.found()));
      report.add("missing", array(filled.missing()));
      report.add("findings", new FindingPrinter(filled.problems()).json().get("findings"));
      FindingPrinter.print(report, Streams.summary(spec, output));
    }
    return filled.complete() && !filled.stopped() ? Exit.OK : Exit.FAULT;
  }

  private static JsonArray array(List<String> roles) {
    JsonArray array = new JsonArray();
    roles.forEach(array::add);
    return array;
  }

  private void report(Tuned tuned, PrintWriter out) {
    JsonObject report = new JsonObject();
    report.addProperty("piece", name);
    report.addProperty("accepted", tuned.accepted());
    report.addProperty("stopped", tuned.stopped());
    tuned
        .attempt()
        .ifPresent(
            best -> {
              report.addProperty("seed", best.seed());
              report.addProperty("points", best.analysis().pointCount());
              best.margin().ifPresent(margin -> report.addProperty("margin", margin.toString()));
              best.analysis()
                  .tightest()
                  .ifPresent(intrusion -> report.addProperty("beta", intrusion.beta().toString()));
            });
    if (json) {
      report.add("findings", new FindingPrinter(tuned.problems()).json().get("findings"));
      FindingPrinter.print(report, out);
    } else {
      report
          .entrySet()
          .forEach(fact -> out.println(fact.getKey() + ": " + fact.getValue().getAsString()));
    }
  }
}
