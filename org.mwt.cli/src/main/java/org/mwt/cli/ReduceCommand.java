package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.batch.GivenFormula;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.ReductionRun;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.reduction.Instance;
import org.mwt.engine.reduction.Reduction;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.TooLargeException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt reduce}. */
@Command(
    name = "reduce",
    description = {
      "Turns a formula into a point set with a threshold.",
      "Some triangulation weighs at most the threshold exactly when the formula is satisfiable."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  mwt reduce examples/paper.cnf -o paper",
      "  mwt reduce examples/four-triples.cnf --one-in-three --library classic -o triples",
      "  mwt reduce examples/formula.mwt -o small",
      "  mwt reduce large.cnf --estimate"
    })
final class ReduceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A DIMACS file, or a .mwt file with a formula.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to.")
  private @Nullable Path folder;

  @Option(
      names = "--formula",
      paramLabel = "NAME",
      description = "The formula to take, if a .mwt file has several.")
  private @Nullable String formulaName;

  @Option(
      names = "--library",
      paramLabel = "LIBRARY",
      description =
          "A built-in library, such as compact (the default) or classic, or your own .mwt file or module.")
  private String libraryName = "compact";

  @Option(names = "--one-in-three", description = "Each clause needs exactly one true literal.")
  private boolean oneInThree;

  @Option(names = "--integer", description = "Scale the points to integer coordinates.")
  private boolean integer;

  @Option(
      names = "--round-up",
      description = "Scale further, for the problem in which each length is rounded up.")
  private boolean roundUp;

  @Option(names = "--tsplib", description = "Also write the points as TSPLIB.")
  private boolean tsplib;

  @Option(names = "--cgshop", description = "Also write them as CG:SHOP JSON; implies --integer.")
  private boolean cgshop;

  @Option(names = "--estimate", description = "Print the number of points, and build nothing.")
  private boolean estimate;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private ForceOption force;
  @Mixin private Inputs inputs;

  @Override
  public Integer call() throws IOException {
    if (folder == null && !estimate) {
      throw new ParameterException(spec.commandLine(), "Give a folder with -o, or use --estimate");
    }
    if (folder != null) {
      Output.checkFolder(folder);
    }
    boolean declared = SourceFiles.isSource(file);
    if (declared ? oneInThree : formulaName != null) {
      throw new ParameterException(
          spec.commandLine(),
          declared
              ? "--one-in-three is for DIMACS files; in the language, write one(…)"
              : "--formula is for .mwt files; a DIMACS file has only one");
    }
    PrintWriter err = spec.commandLine().getErr();
    Consumer<LocatedFinding> report = finding -> new FindingPrinter(List.of(finding)).print(err);
    List<Path> searched = new ArrayList<>(declared ? List.of(file) : List.of());
    searched.addAll(inputs.libraries());
    LoadedFiles loaded = ReductionRun.load(libraryName, searched);
    GivenFormula given =
        declared
            ? GivenFormula.declared(loaded, file, Optional.ofNullable(formulaName), report)
            : GivenFormula.dimacs(
                file, oneInThree ? Clause.Kind.ONE : Clause.Kind.ANY, err::println);
    Formula formula = given.formula();
    Facts facts =
        new Facts()
            .with("variables", formula.variables())
            .with("clauses", formula.clauses().size());
    try {
      ReductionRun run = ReductionRun.of(given, libraryName, loaded, report);
      Reduction reduction = run.reduction();
      facts.with("crossings", reduction.crossings()).with("points", reduction.pointCount());
      if (folder == null || estimate) {
        facts
            .with("accuracy", TooLargeException.Accuracy.EXACTLY.toString())
            .with("withinLimit", true);
      } else {
        build(run, folder, facts);
      }
      facts.with("roles", run.library().describe(reduction.filledRoles()));
    } catch (ReductionException fault) {
      throw given.blame(fault);
    } catch (TooLargeException size) {
      if (!estimate) {
        throw new InputException(file.toString(), Code.LIMIT, size.reason());
      }
      facts.with("points", size.points()).with("accuracy", size.accuracy().toString());
      facts.with("withinLimit", false);
    }
    facts.print(spec.commandLine().getOut(), json);
    return Exit.OK;
  }

  private void build(ReductionRun run, Path target, Facts facts) throws IOException {
    Set<Instance.Extra> extras = EnumSet.noneOf(Instance.Extra.class);
    Map.of(
            Instance.Extra.INTEGER, integer,
            Instance.Extra.ROUND_UP, roundUp,
            Instance.Extra.TSPLIB, tsplib,
            Instance.Extra.CGSHOP, cgshop)
        .forEach(
            (extra, wanted) -> {
              if (wanted) {
                extras.add(extra);
              }
            });
    ReductionRun.Stored stored;
    try (ProgressBar bar = ProgressBar.on(spec.commandLine().getErr())) {
      stored = run.write(extras, target, force.output(), bar::update);
    }
    Streams.warn(spec, stored.warnings());
    facts.with("target", stored.bounds().target().toPlainString());
    facts.with("threshold", stored.bounds().threshold().toPlainString());
    facts.with("gap", stored.bounds().gap().toPlainString());
  }
}
