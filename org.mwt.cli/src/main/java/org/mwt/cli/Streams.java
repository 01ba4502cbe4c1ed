package org.mwt.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.output.Output;
import picocli.CommandLine.Model.CommandSpec;

/** How a command that writes files shares the standard streams with them. */
final class Streams {
  private Streams() {}

  static Output output(CommandSpec spec) {
    return new Output().printingTo(spec.commandLine().getOut());
  }

  static void warn(CommandSpec spec, List<String> warnings) {
    warnings.forEach(warning -> spec.commandLine().getErr().println("mwt: warning: " + warning));
  }

  /** Returns where the summary goes: to standard error if a file is {@code -}, for a clean pipe. */
  static PrintWriter summary(CommandSpec spec, @Nullable Path... files) {
    return Arrays.stream(files).anyMatch(Output::isDash)
        ? spec.commandLine().getErr()
        : spec.commandLine().getOut();
  }
}
