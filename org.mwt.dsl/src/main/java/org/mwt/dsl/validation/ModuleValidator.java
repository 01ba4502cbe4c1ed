package org.mwt.dsl.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.scoping.Spelling;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.engine.finding.Code;

/**
 * Checks what concerns a file as a whole: its name, its imports, and the names that it declares.
 */
public final class ModuleValidator extends FindingValidator {
  /** Names become file names. */
  private static final int LONGEST_NAME = 100;

  @Check
  public void reportModule(ModuleFile model) {
    ParsedFile file = ParsedFile.of(model);
    file.gaps().forEach(this::report);
    check(file, checker().modules()).forEach(this::report);
  }

  public static List<LocatedFinding> check(ParsedFile file, Modules modules) {
    List<LocatedFinding> problems = new ArrayList<>();
    modules
        .module(file.module())
        .filter(other -> !other.equals(file) && !BuiltIns.isBuiltIn(file.source()))
        .ifPresent(
            other ->
                problems.add(
                    LocatedFinding.error(
                            Code.DUPLICATE,
                            Nodes.name(file.model()),
                            "module "
                                + file.module()
                                + " is also declared in "
                                + other.source().name()
                                + "; rename one")
                        .relatedTo(Nodes.name(other.model()))));
    checkLength(file.model(), file.module(), problems);
    checkImports(file, modules, problems);
    Map<String, Declaration> seen = new HashMap<>();
    for (Declaration declaration : file.declarations()) {
      String name = declaration.getName();
      checkLength(declaration, name, problems);
      Declaration first = file.declaration(name).orElseThrow();
      Declaration alike =
          declaration instanceof ConstantDecl
              ? null
              : seen.putIfAbsent(name.toLowerCase(Locale.ROOT), declaration);
      if (!first.equals(declaration)) {
        problems.add(
            duplicate(
                declaration, first, name + " is already declared in this module; rename one"));
      } else if (alike != null) {
        problems.add(
            duplicate(
                    declaration,
                    alike,
                    name
                        + " and "
                        + alike.getName()
                        + " differ only in case, so their files collide on Windows and macOS; rename one")
                .asWarning());
      }
    }
    return problems;
  }

  private static void checkLength(EObject named, String name, List<LocatedFinding> problems) {
    if (name.length() > LONGEST_NAME) {
      problems.add(
          LocatedFinding.error(
              Code.LIMIT, Nodes.name(named), "a name has at most " + LONGEST_NAME + " characters"));
    }
  }

  private static void checkImports(
      ParsedFile file, Modules modules, List<LocatedFinding> problems) {
    Map<String, Link> seen = new HashMap<>();
    for (Link line : file.imports()) {
      Link earlier = seen.putIfAbsent(line.name(), line);
      Optional<ParsedFile> imported = line.target().map(ParsedFile::of);
      if (earlier != null) {
        problems.add(
            LocatedFinding.error(
                    Code.DUPLICATE, line.location(), line.name() + " is imported twice; remove one")
                .relatedTo(earlier.location())
                .asWarning());
      } else if (imported.isEmpty()) {
        // A half-typed line has its syntax error.
        if (file.syntaxErrors().stream()
            .noneMatch(error -> error.location().range().meets(Nodes.range(line.holder())))) {
          problems.add(missing(line, modules));
        }
      } else if (modules.withImports(List.of(imported.get())).contains(file)) {
        problems.add(
            LocatedFinding.error(
                Code.CYCLE,
                line.location(),
                imported.get().equals(file)
                    ? "a module cannot import itself"
                    : line.name()
                        + " imports "
                        + file.module()
                        + " in turn, directly or not; move what both need into a third module"));
      }
    }
  }

  private static LocatedFinding duplicate(EObject later, EObject earlier, String message) {
    return LocatedFinding.error(Code.DUPLICATE, Nodes.name(later), message)
        .relatedTo(Nodes.name(earlier));
  }

  static LocatedFinding missing(Link line, Modules modules) {
    return misspelt(
        line.location(),
        "there is no module " + line.name(),
        modules.names(),
        "put its file beside this one, or check both together");
  }

  /** Returns the error for an unknown name, with the closest known one or else some advice. */
  static LocatedFinding misspelt(
      Location place, String message, Collection<String> known, String advice) {
    return Spelling.closest(place.text(), known)
        .map(
            meant ->
                LocatedFinding.error(
                        Code.UNRESOLVED, place, message + "; did you mean " + meant + "?")
                    .withFix(Fix.of("Change to " + meant, new TextEdit(place.range(), meant))))
        .orElseGet(() -> LocatedFinding.error(Code.UNRESOLVED, place, message + "; " + advice));
  }

  /** Returns the fix that adds an import after the last one. */
  public static Fix addImport(ParsedFile file, String module) {
    List<Link> imports = file.imports();
    Lines lines = file.source().lines();
    int end =
        imports.isEmpty()
            ? Nodes.name(file.model()).range().end()
            : Nodes.range(imports.get(imports.size() - 1).holder()).end();
    Range line = lines.range(lines.line(end));
    String rest = file.source().text().substring(end, Math.max(end, line.end())).strip();
    int at = rest.isEmpty() || rest.startsWith("//") ? Math.max(end, line.end()) : end;
    return Fix.of(
        "Import " + module,
        TextEdit.insert(
            at, lines.separator().repeat(imports.isEmpty() ? 2 : 1) + "import " + module));
  }
}
