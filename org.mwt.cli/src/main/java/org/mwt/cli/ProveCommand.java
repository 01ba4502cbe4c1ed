package org.mwt.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.ProofRun;
import org.mwt.dsl.proof.ProofReport;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.proof.Proof;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt prove}. */
@Command(
    name = "prove",
    description = {
      "Replays the proof that minimum-weight triangulation is NP-hard, lemma by lemma.",
      "It stops at the first lemma that fails, with exit code 1."
    },
    footer = {
      "",
      "Examples:",
      "  mwt prove",
      "  mwt prove -o proof",
      "  mwt prove my-pieces.mwt --json"
    })
final class ProveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;
  @Mixin private ForceOption force;

  @Parameters(
      paramLabel = "PATH",
      description =
          "Files, folders or a module's name: the library, or modules that take the place of built-in ones. mwt.classic if absent.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--library",
      paramLabel = "MODULE",
      description = "The module that fills the classic roles, if several could.")
  private Optional<String> module = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Also writes proof.html, proof.tex, certificate.json and Check.java there.")
  private Optional<Path> output = Optional.empty();

  @Option(names = "--json", description = "Prints the result as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (output.isPresent()) {
      Output.checkFolder(output.get());
    }
    LoadedFiles loaded = inputs.read(Stream.concat(paths.stream(), module.stream()).toList());
    ProofRun run = ProofRun.of(loaded, module, "--library");
    FindingPrinter problems = FindingPrinter.of(run.checked());
    problems.print(spec.commandLine().getErr());
    if (run.replay().isEmpty()) {
      if (json) {
        FindingPrinter.print(problems.json(), spec.commandLine().getOut());
      }
      return Exit.FAULT;
    }
    Proof proof = run.replay().get().proof();
    if (output.isPresent()) {
      Streams.warn(spec, run.replay().get().write(output.get(), force.output()).warnings());
    }
    print(new ProofReport(proof), problems);
    return proof.holds() && problems.errors() == 0 ? Exit.OK : Exit.FAULT;
  }

  private void print(ProofReport report, FindingPrinter problems) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonObject result = report.json();
      problems.json().entrySet().forEach(member -> result.add(member.getKey(), member.getValue()));
      FindingPrinter.print(result, out);
    } else {
      out.print(report.text());
      if (report.proof().holds() && problems.errors() > 0) {
        out.println(
            "The library has "
                + FindingPrinter.count(problems.errors(), "error")
                + " all the same, on which no lemma depends.");
      }
    }
  }
}
