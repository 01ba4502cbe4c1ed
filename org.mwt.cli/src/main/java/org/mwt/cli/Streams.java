package org.mwt.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.output.Output;
import picocli.CommandLine.Model.CommandSpec;

/** How a command that writes named files shares standard output with them. */
final class Streams {
  private Streams() {}

  static Output output(CommandSpec spec) {
    return new Output().printingTo(spec.commandLine().getOut());
  }

  /** Returns where the summary goes: to standard error if a file is {@code -}, for a clean pipe. */
  static PrintWriter summary(CommandSpec spec, @Nullable Path... files) {
    return Arrays.stream(files).anyMatch(Output::isDash)
        ? spec.commandLine().getErr()
        : spec.commandLine().getOut();
  }
}
