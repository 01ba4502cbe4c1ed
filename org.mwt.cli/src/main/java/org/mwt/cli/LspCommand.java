package org.mwt.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.mwt.dsl.ide.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mwt lsp}. */
@Command(
    name = "lsp",
    description = "Runs the language server on standard input and output.",
    footer = {
      "",
      "An editor starts this command; docs/editors.md has the set-up for Neovim and VS Code."
    })
final class LspCommand implements Callable<Integer> {
  @Option(
      names = "--stdio",
      hidden = true,
      description = "Some clients pass this; it changes nothing.")
  boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "End when this process has ended.")
  private Optional<Long> clientProcess = Optional.empty();

  @Override
  public Integer call() {
    return Server.serve(System.in, System.out, clientProcess) ? Exit.OK : Exit.FAULT;
  }
}
