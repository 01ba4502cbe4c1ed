package org.mwt.dsl.scoping;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModuleFile;

/**
 * The declarations of some kind that a file can name: its own; else those of the modules that it
 * imports, where users' modules hide the {@code mwt.*} ones, so that a library that grows breaks no
 * file. {@code MODULE.NAME} reaches past both rules.
 */
public final class DeclarationScope extends NameScope {
  private final List<List<ParsedFile>> levels;
  private final Predicate<Declaration> kind;

  public DeclarationScope(ParsedFile file, Predicate<Declaration> kind) {
    this.levels = levels(file);
    this.kind = kind;
  }

  /** Returns the modules in reach, in groups that hide the later ones. */
  public static List<List<ParsedFile>> levels(ParsedFile file) {
    List<ParsedFile> imported = Modules.imported(file);
    Predicate<ParsedFile> library = module -> BuiltIns.MODULES.contains(module.module());
    return List.of(
        List.of(file),
        imported.stream().filter(library.negate()).toList(),
        imported.stream().filter(library).toList());
  }

  @Override
  public List<Declaration> find(String name) {
    int dot = name.lastIndexOf('.');
    String simple = name.substring(dot + 1);
    for (List<ParsedFile> level : levels) {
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

  @Override
  public List<Declaration> all() {
    return levels.stream()
        .flatMap(List::stream)
        .distinct()
        .flatMap(module -> module.declarations().stream())
        .filter(kind)
        .toList();
  }

  @Override
  List<String> spellings(EObject element) {
    String name = Nodes.nameOf(element);
    return element.eContainer() instanceof ModuleFile module
        ? List.of(name, module.getName() + "." + name)
        : List.of(name);
  }
}
