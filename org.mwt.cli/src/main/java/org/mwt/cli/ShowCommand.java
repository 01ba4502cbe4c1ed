package org.mwt.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.NamedDeclaration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt show}. */
@Command(
    name = "show",
    description = "Prints the source of a built-in module, or of one declaration, to start from.",
    footer = {"", "Examples:", "  mwt show mwt.compact", "  mwt show mwt.wires leftBend"})
final class ShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;

  @Parameters(index = "0", paramLabel = "MODULE", description = "A module's name, or a file.")
  private String module;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "A declaration in it.")
  private @Nullable String name;

  @Override
  public Integer call() throws IOException {
    LoadedFiles loaded = inputs.read(List.of(module));
    spec.commandLine()
        .getOut()
        .print(
            name == null
                ? loaded.only(module).source().text()
                : NamedDeclaration.text(loaded, module, name) + "\n");
    return Exit.OK;
  }
}
