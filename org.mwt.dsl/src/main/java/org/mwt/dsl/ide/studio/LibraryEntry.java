package org.mwt.dsl.ide.studio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.mwt.dsl.scoping.DeclarationScope;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.table.Gadget;

/**
 * A piece or an assembly that a file can use as a part.
 *
 * @param reference how the file names it
 */
public record LibraryEntry(String reference, CheckedDeclaration checked) {
  /** Returns the gadgets in a file's scope: its own, then those of each import. */
  public static List<LibraryEntry> inScope(
      CheckedFile file, Workspace workspace, Cancellation cancellation) {
    Checker checker = workspace.checker(file.modules(), cancellation);

    DeclarationScope scope = new DeclarationScope(file.file(), Expected.GADGET);
    Map<Declaration, CheckedDeclaration> own = new HashMap<>();
    file.entries().forEach(entry -> own.put(entry.declaration(), entry));
    return scope.all().stream()
        .map(
            gadget ->
                new LibraryEntry(
                    reference(scope, gadget), own.computeIfAbsent(gadget, checker::check)))
        .toList();
  }

  /** Returns a name, with its module before it if the name alone means something else. */
  static String reference(DeclarationScope scope, Declaration declaration) {
    String name = declaration.getName();
    return scope.find(name).stream().allMatch(declaration::equals)
        ? name
        : ParsedFile.of(declaration).module() + "." + name;
  }

  /** Returns the gadget, unless it has an {@link #obstacle}. */
  public Optional<Gadget> gadget() {
    return checked
        .subject()
        .flatMap(DeclaredValue::gadget)
        .filter(gadget -> checked.fault().isEmpty());
  }

  /** Returns lines for a reader: the name, the ports, the table's relative costs, the comment. */
  public String description() {
    StringJoiner lines = new StringJoiner("\n").add(checked.name() + ", of " + checked.module());
    gadget()
        .ifPresent(
            gadget ->
                lines.add(
                    gadget.ports().stream()
                        .map(port -> port.sense() + " " + port.name())
                        .collect(Collectors.joining(", "))));
    gadget().flatMap(TableText::of).stream()
        .flatMap(table -> table.rows().stream())
        .forEach(
            row ->
                lines.add(
                    row.name()
                        + "\t"
                        + row.cells().get(row.cells().size() - 1)
                        + "  "
                        + row.claim()));
    return lines.add(checked.doc().replace('\n', ' ')).toString();
  }

  /** Says why this cannot be placed as it is; nothing if it can. */
  public String obstacle() {
    return checked.fault().isPresent() ? "has errors" : gadget().isEmpty() ? "needs arguments" : "";
  }
}
