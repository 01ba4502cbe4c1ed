package org.mwt.dsl.scoping;

import java.util.List;
import java.util.function.Predicate;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;

/**
 * The declarations that a file can name: its own; else those of the modules that it imports, where
 * users' modules hide the {@code mwt.*} ones, so that a library that grows breaks no file. {@code
 * MODULE.NAME} reaches past both rules.
 */
public record Scope(Modules modules, ParsedFile file) {
  /** Returns the nearest declarations of a name and a kind; several if the name is ambiguous. */
  public List<Declaration> find(String name, Predicate<Declaration> kind) {
    int dot = name.lastIndexOf('.');
    String simple = name.substring(dot + 1);
    for (List<ParsedFile> level : levels()) {
      List<Declaration> found =
          level.stream()
              .filter(module -> dot < 0 || module.module().equals(name.substring(0, dot)))
              .flatMap(module -> module.declaration(simple).stream())
              .filter(kind)
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Returns every declaration in reach, the nearest first. */
  public List<Declaration> all() {
    return levels().stream()
        .flatMap(List::stream)
        .distinct()
        .flatMap(module -> module.declarations().stream())
        .toList();
  }

  /** Returns the modules in reach, in groups that hide the later ones. */
  public List<List<ParsedFile>> levels() {
    List<ParsedFile> imported = modules.imported(file);
    Predicate<ParsedFile> library = module -> BuiltIns.MODULES.contains(module.module());
    return List.of(
        List.of(file),
        imported.stream().filter(library.negate()).toList(),
        imported.stream().filter(library).toList());
  }
}
