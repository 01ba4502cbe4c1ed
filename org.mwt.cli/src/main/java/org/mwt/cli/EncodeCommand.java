package org.mwt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.ModelFile;
import org.mwt.engine.formula.Sat;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.OutputFiles;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.reduction.folder.InstanceFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt encode}. */
@Command(
    name = "encode",
    description = "Turns a satisfying assignment into a triangulation within the threshold.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  mwt encode paper -o edges.txt",
      "  mwt encode paper --model solver-output.txt -o edges.txt"
    })
final class EncodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A folder that reduce or build wrote.")
  private Path folder;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "A SAT solver's v lines. If absent, Sat4j finds an assignment.")
  private @Nullable Path model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "EDGES",
      required = true,
      description = "The edge file to write.")
  private Path edges;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    InstanceFolder instance = InstanceFolder.open(folder);
    if (instance.needs(edges)) {
      throw new ParameterException(
          spec.commandLine(), edges + " is part of the instance; write the edges elsewhere");
    }
    Formula formula = instance.formula();
    Optional<Assignment> assignment =
        model == null ? Sat.solve(formula, List.of()) : Optional.of(ModelFile.read(model, formula));
    if (assignment.isEmpty()) {
      throw new InputException(
          folder.toString(),
          Code.UNSATISFIABLE,
          "the formula has no satisfying assignment, so no triangulation is within the threshold");
    }
    InstanceFolder.Certificate certificate = instance.encode(assignment.get());
    int[] ends = certificate.edges().edges();
    OutputFiles.write(edges, EdgeFile.content(ends));
    new Facts()
        .with("assignment", assignment.get().toString())
        .with("edges", ends.length / 2)
        .with("weight", certificate.weight())
        .with("threshold", instance.manifest().threshold())
        .print(spec.commandLine().getOut(), json);
    return Exit.OK;
  }
}
