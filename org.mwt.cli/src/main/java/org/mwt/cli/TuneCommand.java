package org.mwt.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.TuningOutput;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.tuning.Tuned;
import org.mwt.dsl.tuning.Tuning;
import org.mwt.engine.Cancellation;
import org.mwt.engine.tuning.Goal;
import org.mwt.engine.tuning.Progress;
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
      "Finds or repairs a piece's boundaries so that its claims hold.",
      "Writes the file again with those boundaries, and all else unchanged. At the time limit or"
          + " Ctrl-C it reports the best attempt and the claims that it misses, with exit code 1."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  mwt tune gadgets.mwt notAllEqual -o tuned.mwt",
      "  mwt tune gadgets.mwt myBend -o gadgets.mwt --mirror --pin 45,-8",
      "  mwt tune gadgets.mwt myClause -o small.mwt --goal points --seed 101 --restarts 100"
    })
final class TuneCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "A file, or a module's name.")
  private String file;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "A piece in it, with one to four ports.")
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
      names = "--attempt",
      paramLabel = "FILE",
      description = "If no piece is accepted, write the file with the best attempt here.")
  private @Nullable Path attempt;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private Inputs inputs;

  @Override
  public Integer call() throws IOException {
    SearchBudget effort = effort();
    ShapeConstraints constraints = shape.constraints(spec.commandLine());
    PrintWriter err = spec.commandLine().getErr();
    Tuned tuned;
    TuningOutput files;
    try (Interrupt interrupt = Interrupt.watch();
        ProgressBar bar = ProgressBar.on(err)) {
      LoadedFiles loaded = inputs.read(List.of(file));
      SourceText source = loaded.only(file).source();
      require(
          attempt == null
              || Stream.of(output, source.path().orElse(output)).noneMatch(attempt::equals),
          "--attempt must name a file of its own");
      files = new TuningOutput(loaded, source, output, attempt, () -> Streams.output(spec));
      tuned =
          search(
              new Tuning(loaded.workspace(), source.name(), name),
              constraints,
              effort,
              interrupt,
              bar);
    }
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

  private SearchBudget effort() {
    int count = restarts == null ? goal.restarts() : restarts;
    require(count >= 1, "--restarts must be at least 1");
    require(
        threads >= 1 && threads <= SearchBudget.MOST_THREADS,
        "--threads must be from 1 to " + SearchBudget.MOST_THREADS);
    require(seconds.signum() >= 0, "--time-limit must not be negative");
    require(seed <= Long.MAX_VALUE - count, "--seed is too large for so many restarts");
    return new SearchBudget(goal, seed, count, threads);
  }

  private void require(boolean met, String complaint) {
    if (!met) {
      throw new ParameterException(spec.commandLine(), complaint);
    }
  }

  private Tuned search(
      Tuning tuning,
      ShapeConstraints constraints,
      SearchBudget effort,
      Cancellation interrupt,
      ProgressBar bar) {
    long start = System.nanoTime();
    double limit = 1e9 * seconds.doubleValue();
    AtomicReference<Optional<Progress>> latest = new AtomicReference<>(Optional.empty());
    // The search asks often whether to stop, which keeps the bar's clock running between its
    // reports.
    Cancellation stop =
        () -> {
          double elapsed = System.nanoTime() - start;
          requireNonNull(latest.get())
              .ifPresent(
                  progress ->
                      bar.update(
                          progress.label(),
                          Math.max(
                              elapsed / limit, (double) progress.done() / progress.restarts())));
          return interrupt.requested() || elapsed >= limit;
        };
    return tuning.tune(constraints, effort, stop, progress -> latest.set(Optional.of(progress)));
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
