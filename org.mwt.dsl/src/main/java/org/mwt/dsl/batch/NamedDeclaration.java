package org.mwt.dsl.batch;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mwt.dsl.scoping.DeclarationScope;
import org.mwt.dsl.scoping.Spelling;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.ModuleValidator;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;

/**
 * The declaration that a user means by FILE NAME, checked with only what it needs.
 *
 * @param entry absent only if an error among the findings may be why
 */
public record NamedDeclaration(Optional<CheckedDeclaration> entry, List<LocatedFinding> findings) {
  /** A name that means nothing, or several things, is an {@link InputException}. */
  public static NamedDeclaration check(LoadedFiles loaded, String file, String name) {
    ParsedFile parsed = loaded.only(file);
    Set<LocatedFinding> found = new LinkedHashSet<>(parsed.syntaxErrors());
    found.addAll(ModuleValidator.check(parsed, loaded.modules()));
    Optional<CheckedDeclaration> entry = find(loaded, file, name).map(loaded.checker()::check);
    entry.ifPresent(checked -> found.addAll(checked.problems()));
    if (found.stream().noneMatch(LocatedFinding::isError)) {
      entry.orElseThrow(() -> unknown(parsed, file, name)).fault().ifPresent(found::add);
    }
    return new NamedDeclaration(entry, List.copyOf(found));
  }

  /** Returns the declaration as it is written, with the comment right above it. */
  public static String text(LoadedFiles loaded, String file, String name) {
    Location place =
        Nodes.location(
            find(loaded, file, name).orElseThrow(() -> unknown(loaded.only(file), file, name)));
    int start = place.range().offset();
    String before = place.source().text().substring(0, start).stripTrailing();
    int comment = before.lastIndexOf("/**");
    boolean documented = comment >= 0 && before.indexOf("*/", comment) == before.length() - 2;
    return Range.between(documented ? comment : start, place.range().end())
        .of(place.source().text());
  }

  private static Optional<Declaration> find(LoadedFiles loaded, String file, String name) {
    List<Declaration> named = new DeclarationScope(loaded.only(file), any -> true).find(name);
    if (named.size() > 1) {
      throw new InputException(
          file,
          Code.DUPLICATE,
          name + " is declared in several imported modules; write MODULE." + name);
    }
    return named.stream().findFirst();
  }

  private static InputException unknown(ParsedFile parsed, String file, String name) {
    List<String> names = parsed.declarations().stream().map(Declaration::getName).toList();
    String some = String.join(", ", names.subList(0, Math.min(20, names.size())));
    String hint =
        Spelling.closest(name, names)
            .map(meant -> "; did you mean " + meant + "?")
            .orElse(names.isEmpty() ? "" : "; it has " + some);
    return new InputException(
        file, Code.UNRESOLVED, "there is no " + name + " in module " + parsed.module() + hint);
  }
}
