package org.mwt.dsl.ide;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.ParameterDecl;
import org.mwt.dsl.xtext.model.VariableDecl;

/**
 * A line of a file's outline.
 *
 * @param kind the element's keyword, such as "piece", "in" or "part"
 * @param selection the name, within the range
 */
public record OutlineItem(
    String kind,
    String name,
    String detail,
    Range range,
    Range selection,
    List<OutlineItem> children) {
  private static final int LONGEST_DETAIL = 80;

  /** Returns the declarations, each with its ports, parts and constants. */
  public static List<OutlineItem> of(ParsedFile file) {
    return file.declarations().stream().map(OutlineItem::item).toList();
  }

  private static OutlineItem item(EObject element) {
    Location whole = Nodes.location(element);
    Range name = Nodes.name(element).range();
    String rest =
        whole
            .source()
            .text()
            .substring(name.end(), Math.min(whole.range().end(), name.end() + LONGEST_DETAIL));
    List<OutlineItem> children =
        element.eContents().stream()
            .filter(child -> !Nodes.nameOf(child).isEmpty())
            .map(OutlineItem::item)
            .sorted(Comparator.comparingInt(child -> child.range.offset()))
            .toList();
    String kind =
        element instanceof ParameterDecl
            ? "parameter"
            : element instanceof VariableDecl ? "variable" : Nodes.keyword(element);
    return new OutlineItem(
        kind,
        Nodes.nameOf(element),
        rest.split("[{\r\n]|//", -1)[0].replaceFirst("^\\s*:", "").strip(),
        whole.range(),
        name,
        children);
  }
}
