package org.mwt.dsl.scoping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mwt.dsl.syntax.ParsedFile;

/**
 * A fixed set of files. The first one that declares a module has it, in place of a built-in one.
 */
public final class Modules {
  private final List<ParsedFile> files;
  private final Map<String, ParsedFile> byModule = new TreeMap<>();

  public Modules(List<ParsedFile> files) {
    this.files = List.copyOf(files);
    files.stream()
        .filter(file -> !file.module().isEmpty())
        .forEach(file -> byModule.putIfAbsent(file.module(), file));
  }

  /** Returns the files, which do not include the built-in ones. */
  public List<ParsedFile> files() {
    return files;
  }

  public Optional<ParsedFile> module(String name) {
    return Optional.ofNullable(byModule.get(name)).or(() -> BuiltIns.module(name));
  }

  /** Returns a file, or a built-in one, by the name of its source. */
  public Optional<ParsedFile> source(String name) {
    return files.stream()
        .filter(file -> file.source().name().equals(name))
        .findFirst()
        .or(() -> BuiltIns.source(name));
  }

  /** Returns the names of all modules. */
  public List<String> names() {
    return Stream.concat(byModule.keySet().stream(), BuiltIns.MODULES.stream()).distinct().toList();
  }

  /** Returns the modules that a file imports and that exist. */
  public List<ParsedFile> imported(ParsedFile file) {
    return file.imports().stream()
        .flatMap(line -> module(line.getName()).stream())
        .distinct()
        .toList();
  }

  /** Returns some files, then all that they import, directly or not. */
  public List<ParsedFile> withImports(List<ParsedFile> roots) {
    List<ParsedFile> reached = new ArrayList<>(new LinkedHashSet<>(roots));
    Set<ParsedFile> seen = new HashSet<>(roots);
    for (int i = 0; i < reached.size(); i++) {
      imported(reached.get(i)).stream().filter(seen::add).forEach(reached::add);
    }
    return reached;
  }
}
