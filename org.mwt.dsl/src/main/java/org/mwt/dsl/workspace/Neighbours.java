package org.mwt.dsl.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.ParsedFile;

/** Finds the imports that a workspace lacks in the files beside those that import them. */
public final class Neighbours {
  private Neighbours() {}

  /** Adds only the files that are needed, each under the name that the function gives its path. */
  public static void addImported(Workspace workspace, Function<Path, String> name)
      throws IOException {
    Map<Path, List<ParsedFile>> folders = new HashMap<>();
    boolean added = true;
    while (added) {
      added = false;
      Modules modules = workspace.modules();
      for (ParsedFile file : modules.files()) {
        Set<String> missing =
            file.imports().stream()
                .map(Link::name)
                .filter(module -> !modules.has(module))
                .collect(Collectors.toSet());
        Optional<Path> path = file.source().path();
        if (missing.isEmpty() || path.isEmpty()) {
          continue;
        }
        Path folder = path.get().resolveSibling("");
        if (!folders.containsKey(folder)) {
          folders.put(folder, Modules.beside(file, name));
        }
        for (ParsedFile neighbour : folders.get(folder)) {
          if (missing.contains(neighbour.module())
              && modules.source(neighbour.source().name()).isEmpty()) {
            workspace.put(neighbour.source());
            added = true;
          }
        }
      }
    }
  }

  /** Adds the files beside one that import a module of the workspace, and what those import. */
  public static void addImporting(Workspace workspace, ParsedFile file, Function<Path, String> name)
      throws IOException {
    Set<String> known =
        workspace.modules().files().stream().map(ParsedFile::module).collect(Collectors.toSet());
    for (ParsedFile neighbour : Modules.beside(file, name)) {
      if (!known.contains(neighbour.module())
          && workspace.modules().source(neighbour.source().name()).isEmpty()
          && neighbour.imports().stream().anyMatch(line -> known.contains(line.name()))) {
        workspace.put(neighbour.source());
      }
    }
    addImported(workspace, name);
  }
}
