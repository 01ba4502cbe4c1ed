package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.Sarif;
import org.mwt.dsl.workspace.CheckedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt check}. */
@Command(
    name = "check",
    description = "Validates files and folders.",
    footer = {
      "",
      "Examples:",
      "  mwt check examples",
      "  mwt check mwt.wires mwt.compact",
      "  mwt check --json gadgets.mwt",
      "  mwt check . --sarif findings.sarif"
    })
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder of .mwt files, or a module's name.")
  private List<String> paths;

  @Option(names = "--json", description = "Print the findings as JSON.")
  private boolean json;

  @Option(names = "--strict", description = "Fail on warnings too.")
  private boolean strict;

  @Option(
      names = "--sarif",
      paramLabel = "FILE",
      description = "Also write the findings as SARIF 2.1.0.")
  private @Nullable Path sarif;

  @Override
  public Integer call() throws IOException {
    LoadedFiles loaded = inputs.read(paths);
    List<CheckedFile> files = loaded.check();
    FindingPrinter problems = FindingPrinter.of(files);
    problems.print(spec.commandLine().getErr());
    if (sarif != null) {
      Streams.output(spec)
          .reads(loaded.paths())
          .file(sarif, Sarif.log(problems.all(), Path.of("")))
          .write();
    }
    PrintWriter out = Streams.summary(spec, sarif);
    if (json) {
      FindingPrinter.print(problems.json(), out);
    } else {
      out.println("Checked " + problems.summary(files));
    }
    return problems.errors() > 0 || (strict && problems.warnings() > 0) ? Exit.FAULT : Exit.OK;
  }
}
