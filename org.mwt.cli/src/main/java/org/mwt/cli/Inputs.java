package org.mwt.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Neighbours;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import picocli.CommandLine.Option;

/** The .mwt files that a command was given, and the folders in which their imports are found. */
final class Inputs {
  @Option(
      names = {"-L", "--lib"},
      paramLabel = "PATH",
      description =
          "A file or folder with modules to import. Files beside the importing one are found anyway.")
  private List<Path> libraries = new ArrayList<>();

  /** A workspace, and the files in it that were asked for. */
  record Loaded(Workspace workspace, Modules modules, List<ParsedFile> files) {
    List<CheckedFile> check() {
      return workspace.check(modules, files, Cancellation.NEVER);
    }

    /** Checks the files, then all that they import. */
    List<CheckedFile> checkWithImports() {
      return workspace.check(modules, modules.withImports(files), Cancellation.NEVER);
    }
  }

  /** Each argument is a file, a folder, or else the name of a module. */
  Loaded load(List<String> arguments) throws IOException {
    List<Path> paths = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String argument : arguments) {
      Path path = path(argument);
      if (!Files.exists(path)) {
        names.add(argument);
      } else if (SourceFiles.find(List.of(path)).isEmpty()) {
        throw new FileSystemException(argument, null, "there is no .mwt file in this folder");
      } else {
        paths.add(path);
      }
    }
    int given = SourceFiles.find(paths).size();
    paths.addAll(libraries);
    Workspace workspace = new Workspace();
    for (Path file : SourceFiles.find(paths)) {
      workspace.put(SourceText.read(file));
    }
    Neighbours.addImported(workspace, Path::toString);
    Modules modules = workspace.modules();
    Set<ParsedFile> files = new LinkedHashSet<>(modules.files().subList(0, given));
    for (String name : names) {
      files.add(
          modules
              .module(name)
              .orElseThrow(
                  () -> new FileSystemException(name, null, "no such file, folder or module")));
    }
    return new Loaded(workspace, modules, List.copyOf(files));
  }

  private static Path path(String argument) throws IOException {
    try {
      return Path.of(argument);
    } catch (InvalidPathException invalid) {
      throw new FileSystemException(argument, null, "this is no valid path in the current locale");
    }
  }
}
