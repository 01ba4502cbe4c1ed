package org.mwt.dsl.ide;

import java.util.List;
import java.util.Optional;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.Cancellation;

/** One version of one file, with the files around it as they were at that moment. */
public record Document(Workspace workspace, Modules modules, ParsedFile file) {
  /** Returns a source of a workspace, or a built-in one, by its name. */
  public static Optional<Document> of(Workspace workspace, String name) {
    Workspace fixed = workspace.copy();
    Modules modules = fixed.modules();
    return modules.source(name).map(file -> new Document(fixed, modules, file));
  }

  public SourceText source() {
    return file.source();
  }

  public String text() {
    return file.source().text();
  }

  /** Returns this document as it would be with another text. */
  public Document withText(String text) {
    Workspace changed = workspace.copy();
    changed.put(source().withText(text));
    return of(changed, source().name()).orElseThrow();
  }

  public CheckedFile checked(Cancellation cancellation) {
    return workspace.check(modules, List.of(file), cancellation).get(0);
  }

  /** Checks one declaration of any of the files. */
  public CheckedDeclaration check(Declaration declaration, Cancellation cancellation) {
    return workspace.checker(modules, cancellation).check(declaration);
  }
}
