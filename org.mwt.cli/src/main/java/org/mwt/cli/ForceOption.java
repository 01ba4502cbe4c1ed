package org.mwt.cli;

import org.mwt.engine.io.output.Output;
import picocli.CommandLine.Option;

/** The option of the commands that write a folder. */
final class ForceOption {
  @Option(
      names = "--force",
      description = "Replace files in the folder that mwt did not write, or that were changed.")
  private boolean force;

  Output output() {
    return new Output().force(force, "--force");
  }
}
