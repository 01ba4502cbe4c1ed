package org.mwt.dsl.scoping;

import java.util.List;
import java.util.function.Predicate;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;

/** The declarations that a file can name. */
public record Scope(Modules modules, ParsedFile file) {
  public List<Declaration> find(String name, Predicate<Declaration> kind) {
    return new DeclarationScope(file, kind).find(name);
  }
}
