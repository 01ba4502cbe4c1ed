package org.mwt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.ModelFile;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.reduction.folder.InstanceFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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
      description = "A SAT solver's output; - for stdin. If absent, Sat4j finds an assignment.")
  private @Nullable Path model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "EDGES",
      required = true,
      description = "The edge file to write; - for stdout.")
  private Path edges;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    InstanceFolder instance = InstanceFolder.open(folder);
    Output output = Streams.output(spec).reads(model).reads(FolderKind.INSTANCE.files(folder));
    output.check(edges);
    Assignment assignment =
        model == null
            ? instance.satisfy()
            : ModelFile.read(model, instance.formula(), spec.commandLine().getErr()::println);
    InstanceFolder.Certificate certificate = instance.encode(assignment);
    int[] ends = certificate.edges().edges();
    output.file(edges, EdgeFile.content(ends)).write();
    new Facts()
        .with("assignment", assignment.toString())
        .with("edges", ends.length / 2)
        .with("weight", certificate.weight())
        .with("threshold", instance.manifest().threshold())
        .print(Streams.summary(spec, edges), json);
    return Exit.OK;
  }
}
