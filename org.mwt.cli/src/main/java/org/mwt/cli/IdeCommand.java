package org.mwt.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Says where {@code mwt ide} is. A checkout's launcher runs it, and never gets here. */
@Command(name = "ide", description = "Opens Eclipse with the examples; in a checkout only.")
final class IdeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine()
        .getErr()
        .println(
            "mwt: this package holds no Eclipse; run ./mwt ide in a checkout, or install the"
                + " plug-in as docs/eclipse.md describes");
    return Exit.USAGE;
  }
}
