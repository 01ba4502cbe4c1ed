package org.mwt.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.LeastViolation;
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
      "  mwt encode paper --model solver-output.txt -o edges.txt",
      "  mwt encode triples --allow-violations -o edges.txt"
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

  @Option(
      names = "--allow-violations",
      description = "Take any assignment; without a model, one that violates the fewest clauses.")
  private boolean allowViolations;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    InstanceFolder instance = InstanceFolder.open(folder);
    Output output = Streams.output(spec).reads(model).reads(FolderKind.INSTANCE.files(folder));
    output.check(edges);
    Formula formula = instance.formula();
    Consumer<String> remarks = spec.commandLine().getErr()::println;
    Assignment assignment;
    int atLeast = 0;
    if (model != null) {
      assignment =
          allowViolations
              ? ModelFile.readAny(model, formula, remarks)
              : ModelFile.read(model, formula, remarks);
    } else if (allowViolations) {
      LeastViolation least = LeastViolation.of(formula, Integer.MAX_VALUE);
      assignment = least.assignment();
      atLeast = least.atLeast();
      if (atLeast < least.violated()) {
        remarks.accept(
            folder
                + ": warning: Sat4j gave up on violating fewer than "
                + least.violated()
                + " clauses");
      }
    } else {
      assignment = instance.satisfy();
    }
    InstanceFolder.Certificate certificate = instance.encode(assignment);
    int[] ends = certificate.edges().edges();
    output.file(edges, EdgeFile.content(ends)).write();
    BigDecimal weight = instance.counted(certificate.weight());
    Facts facts =
        new Facts()
            .with("assignment", assignment.toString())
            .with("edges", ends.length / 2)
            .with("weight", weight.toPlainString())
            .with("threshold", instance.manifest().threshold());
    if (allowViolations) {
      facts
          .with("withinThreshold", instance.within(certificate.weight()))
          .with("excess", instance.manifest().excess(weight).toPlainString())
          .with("violations", formula.violated(assignment).size())
          .with("lowerBound", instance.manifest().lowerBound(atLeast > 0).toPlainString())
          .with("upperBound", instance.upperBound(certificate.weight()).toPlainString());
    }
    facts.print(Streams.summary(spec, edges), json);
    return Exit.OK;
  }
}
