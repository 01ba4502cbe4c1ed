package org.mwt.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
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
      "  mwt check --json gadgets.mwt"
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

  @Override
  public Integer call() throws IOException {
    List<CheckedFile> files = inputs.load(paths).check();
    FindingPrinter problems = FindingPrinter.of(files);
    problems.print(spec.commandLine().getErr());
    if (json) {
      FindingPrinter.print(problems.json(), spec.commandLine().getOut());
    } else {
      spec.commandLine().getOut().println("Checked " + problems.summary(files));
    }
    return problems.errors() > 0 || (strict && problems.warnings() > 0) ? Exit.FAULT : Exit.OK;
  }
}
