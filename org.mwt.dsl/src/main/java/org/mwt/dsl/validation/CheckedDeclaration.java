package org.mwt.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;

/**
 * A checked declaration.
 *
 * @param subject what it stands for, unless an error kept it from being lowered
 * @param problems what was found in it, apart from syntax errors
 * @param fault the first error that it has or depends on, wherever that stands
 */
public record CheckedDeclaration(
    Declaration declaration,
    Optional<DeclaredValue> subject,
    List<LocatedFinding> problems,
    Optional<LocatedFinding> fault) {
  public String name() {
    return declaration.getName();
  }

  /** Returns the declaration's keyword, such as "piece". */
  public String kind() {
    return Nodes.keyword(declaration);
  }

  public String doc() {
    return Nodes.doc(declaration);
  }

  public String module() {
    return ParsedFile.of(declaration).module();
  }

  public Range range() {
    return Nodes.range(declaration);
  }
}
