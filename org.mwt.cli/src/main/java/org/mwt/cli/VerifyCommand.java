package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt verify}. */
@Command(
    name = "verify",
    description = "Checks that edges form a triangulation of a point set, and weighs it.",
    sortOptions = false,
    footer = {"", "Example:", "  mwt verify points.txt edges.txt --threshold 123215.9"})
final class VerifyCommand implements Callable<Integer> {
  private static final int MOST_PLACES = 2 * ExactPoints.MOST_EXPONENT;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "POINTS", description = "Any file that solve reads.")
  private Path points;

  @Parameters(
      index = "1",
      paramLabel = "EDGES",
      description =
          "One 'i j' on each line, as positions in the point file from 0; or triangles, or a mesh.")
  private Path edges;

  @Option(names = "--threshold", paramLabel = "T", description = "Fail if the weight is above T.")
  private @Nullable BigDecimal threshold;

  @Option(names = "--round-up", description = "Round each length up to an integer before adding.")
  private boolean roundUp;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private ProblemOptions options = new ProblemOptions();

  @Override
  public Integer call() throws IOException {
    if (threshold != null && Math.abs((long) threshold.scale()) > MOST_PLACES) {
      throw new ParameterException(
          spec.commandLine(), "--threshold may have at most " + MOST_PLACES + " decimal places");
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    ProblemOptions.Input input = options.read(points, err);
    EdgeFile file = EdgeFile.read(edges, input.points(), options.edges.options());
    file.warnings().forEach(err::println);
    Verdict verdict = Verifier.check(input.points(), file.edges(), input.demands());
    if (verdict instanceof Verdict.Invalid fault) {
      new Facts()
          .with("valid", false)
          .with("code", fault.code().toString())
          .with("reason", fault.reason())
          .print(out, json);
      throw file.fault(fault.edge(), fault.code(), fault.reason());
    }
    Verdict.Valid valid = (Verdict.Valid) verdict;
    ProblemOptions.warnOfDuplicates(points, input.points(), valid.points(), err);
    BigDecimal rounded = roundUp ? new BigDecimal(valid.weight().roundedUp()) : null;
    Facts facts =
        new Facts()
            .with("valid", true)
            .with("points", valid.points())
            .with("edges", valid.edges())
            .with("weight", (rounded != null ? rounded : valid.weight()).toString());
    if (threshold == null) {
      facts.print(out, json);
      return Exit.OK;
    }
    boolean within =
        (rounded != null ? rounded.compareTo(threshold) : valid.weight().compareTo(threshold)) <= 0;
    String limit = threshold.toPlainString();
    facts.with("threshold", limit).with("withinThreshold", within).print(out, json);
    if (!within) {
      throw file.fault(-1, Code.THRESHOLD, "the weight is above the threshold " + limit);
    }
    return Exit.OK;
  }
}
