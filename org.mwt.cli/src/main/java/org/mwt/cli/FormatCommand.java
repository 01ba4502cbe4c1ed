package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.mwt.dsl.formatting2.FileFormatting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt format}. */
@Command(
    name = "format",
    description = {
      "Sets the white space of .mwt files, and keeps their comments.",
      "A file with a syntax error stays as it is, and the exit code is 1."
    },
    footer = {"", "Examples:", "  mwt format gadgets.mwt", "  mwt format --check src"})
final class FormatCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, or a folder of .mwt files.")
  private List<Path> paths;

  @Option(
      names = "--check",
      description = "Change nothing, and exit with 1 if a file is not formatted.")
  private boolean check;

  @Override
  public Integer call() throws IOException {
    FileFormatting formatting = FileFormatting.of(paths);
    new FindingPrinter(formatting.errors()).print(spec.commandLine().getErr());
    if (!check) {
      formatting.write();
    }
    PrintWriter out = spec.commandLine().getOut();
    formatting
        .changed()
        .keySet()
        .forEach(file -> out.println(file + (check ? " is not formatted" : " formatted")));
    out.println(
        FindingPrinter.count(formatting.files(), "file")
            + ": "
            + formatting.changed().size()
            + (check ? " to format" : " formatted"));
    return formatting.errors().isEmpty() && (!check || formatting.changed().isEmpty())
        ? Exit.OK
        : Exit.FAULT;
  }
}
