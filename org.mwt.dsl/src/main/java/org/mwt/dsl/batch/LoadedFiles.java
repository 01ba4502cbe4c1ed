package org.mwt.dsl.batch;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Neighbours;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.engine.Cancellation;

/** A workspace, and the files in it that were asked for. */
public record LoadedFiles(Workspace workspace, Modules modules, List<ParsedFile> files) {
  /** Takes sources as they are: those asked for, and those that they may import. */
  public static LoadedFiles of(List<SourceText> own, List<SourceText> others) {
    Workspace workspace = new Workspace();
    own.forEach(workspace::put);
    others.forEach(workspace::put);
    Modules modules = workspace.modules();
    return new LoadedFiles(workspace, modules, modules.files().subList(0, own.size()));
  }

  /**
   * Reads files, and finds their imports in the libraries or beside them.
   *
   * @param arguments each a file, a folder, or else the name of a module
   */
  public static LoadedFiles read(List<String> arguments, List<Path> libraries) throws IOException {
    List<Path> paths = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String argument : arguments) {
      Path path = path(argument);
      if (!Files.exists(path)) {
        names.add(argument);
      } else if (SourceFiles.hasNone(path)) {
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
    return new LoadedFiles(workspace, modules, List.copyOf(files));
  }

  private static Path path(String argument) throws IOException {
    try {
      return Path.of(argument);
    } catch (InvalidPathException invalid) {
      throw new FileSystemException(argument, null, "this is no valid path in the current locale");
    }
  }

  /** Returns the file, where one argument must name just one. */
  public ParsedFile only(String argument) {
    if (files.size() != 1) {
      throw new UsageException(argument + " is a folder; name one file in it");
    }
    return files.get(0);
  }

  public List<CheckedFile> check() {
    return workspace.check(modules, files, Cancellation.NEVER);
  }

  /** Checks the files, then all that they import. */
  public List<CheckedFile> checkWithImports() {
    return workspace.check(modules, modules.withImports(files), Cancellation.NEVER);
  }

  public Checker checker() {
    return workspace.checker(modules, Cancellation.NEVER);
  }

  /** Returns every file that is read: the sources, and the formulas that they name. */
  public List<Path> paths() {
    return paths(modules);
  }

  static List<Path> paths(Modules modules) {
    return Stream.concat(
            modules.files().stream().flatMap(file -> file.source().path().stream()),
            formulaFiles(modules).stream())
        .toList();
  }

  /** Returns the files that declarations name, whether they exist or not. */
  public static List<Path> formulaFiles(Modules modules) {
    List<Path> named = new ArrayList<>();
    for (ParsedFile file : modules.files()) {
      for (Declaration declaration : file.declarations()) {
        if (declaration instanceof InstanceDecl instance && instance.getFile() != null) {
          try {
            file.source().path().ifPresent(at -> named.add(at.resolveSibling(instance.getFile())));
          } catch (InvalidPathException noFile) {
            // The check reports it.
          }
        }
      }
    }
    return named;
  }
}
