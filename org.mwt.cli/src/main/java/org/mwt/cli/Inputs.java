package org.mwt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mwt.dsl.batch.LoadedFiles;
import picocli.CommandLine.Option;

/** The option of the commands that read .mwt files. */
final class Inputs {
  @Option(
      names = {"-L", "--lib"},
      paramLabel = "PATH",
      description =
          "A file or folder with modules to import. Files beside the importing one are found anyway.")
  private List<Path> libraries = new ArrayList<>();

  List<Path> libraries() {
    return libraries;
  }

  /** Each argument is a file, a folder, or else the name of a module. */
  LoadedFiles read(List<String> arguments) throws IOException {
    return LoadedFiles.read(arguments, libraries);
  }
}
