package org.mwt.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;
import org.mwt.engine.reduction.folder.WeightLimit;
import org.mwt.engine.reduction.judging.JudgementJson;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt verify}. */
@Command(
    name = "verify",
    description = {
      "Checks that edges form a triangulation of a point set, and weighs it.",
      "For an instance's folder, also says whether it is optimal."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  mwt verify points.txt edges.txt --threshold 123215.9",
      "  mwt verify paper edges.txt --json"
    })
final class VerifyCommand implements Callable<Integer> {
  private static final int MOST_PLACES = 2 * ExactPoints.MOST_EXPONENT;
  private static final Set<String> FOR_FOLDERS = Set.of("--json", "--edge-columns", "--index-base");

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "POINTS",
      description = "Any file that solve reads, or a folder that reduce or build wrote.")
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
    return Files.isDirectory(points) ? judge() : weigh();
  }

  private int judge() throws IOException {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (!FOR_FOLDERS.contains(option.longestName()) && !option.inherited()) {
        throw new ParameterException(
            spec.commandLine(),
            option.longestName()
                + " is for a point file; an instance's folder says all that counts");
      }
    }
    InstanceFolder instance = InstanceFolder.open(points);
    EdgeFile file;
    Decoding decoding;
    try {
      file = instance.edges(edges, options.edges.options());
      file.warnings().forEach(spec.commandLine().getErr()::println);
      decoding = instance.decode(file);
    } catch (InputException fault) {
      print(JudgementJson.invalid(fault));
      throw fault;
    }
    print(JudgementJson.verdict(instance, decoding));
    instance.requireWithin(decoding, file);
    return Exit.OK;
  }

  private void print(JsonObject report) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      FindingPrinter.print(report, out);
    } else {
      report
          .asMap()
          .forEach(
              (key, value) ->
                  out.println(key + ": " + (value.isJsonNull() ? "unknown" : value.getAsString())));
    }
  }

  private int weigh() throws IOException {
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
    Facts facts =
        new Facts()
            .with("valid", true)
            .with("points", valid.points())
            .with("edges", valid.edges())
            .with("weight", (roundUp ? valid.weight().roundedUp() : valid.weight()).toString());
    if (threshold == null) {
      facts.print(out, json);
      return Exit.OK;
    }
    boolean within = new WeightLimit(threshold, roundUp).admits(valid.weight());
    String limit = threshold.toPlainString();
    facts.with("threshold", limit).with("withinThreshold", within).print(out, json);
    if (!within) {
      throw file.fault(-1, Code.THRESHOLD, "the weight is above the threshold " + limit);
    }
    return Exit.OK;
  }
}
