package org.mwt.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.xtext.model.PortDecl;

/** Where the elements of a model stand in their text. One that has no text has an empty range. */
public final class Nodes {
  private Nodes() {}

  /** Returns an element's range, without the comments and white space around it. */
  public static Range range(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    return node == null ? new Range(0, 0) : range(node);
  }

  /** Returns the range of the first value of a feature, or else that of the element. */
  public static Range range(EObject element, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty() ? range(element) : range(nodes.get(0));
  }

  private static Range range(INode node) {
    int start = -1;
    int end = node.getTotalOffset();
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden() && leaf.getTotalLength() > 0) {
        start = start < 0 ? leaf.getTotalOffset() : start;
        end = leaf.getTotalEndOffset();
      }
    }
    return Range.between(start < 0 ? end : start, end);
  }

  public static Location location(EObject element) {
    return new Location(ParsedFile.of(element).source(), range(element), Optional.of(element));
  }

  public static Location location(EObject element, EStructuralFeature feature) {
    return new Location(
        ParsedFile.of(element).source(), range(element, feature), Optional.of(element));
  }

  /** Returns an element's name; it is empty if there is none. */
  public static String nameOf(EObject element) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    return name != null && element.eGet(name) instanceof String text ? text : "";
  }

  /** Returns the place of an element's name, or of the element if it has none. */
  public static Location name(EObject element) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    return name == null ? location(element) : location(element, name);
  }

  /** Returns the place from the start of one element to the end of another. */
  public static Location between(EObject first, EObject last) {
    return new Location(
        ParsedFile.of(first).source(),
        Range.between(range(first).offset(), Math.max(range(first).end(), range(last).end())),
        Optional.of(first));
  }

  /** Returns the word for an element's kind, such as {@code piece}. */
  public static String keyword(EObject element) {
    if (element instanceof PortDecl port) {
      return port.isIncoming() ? "in" : "out";
    }
    String type = element.eClass().getName();
    return switch (type) {
      case "ModuleFile" -> "module";
      case "ConstantDecl" -> "const";
      case "ExposedPort" -> "port";
      case "ShownPort" -> "show";
      default -> type.replaceFirst("(Decl|Claim)$", "").toLowerCase(Locale.ROOT);
    };
  }

  /** Returns the text of the doc comment before an element, without its stars; or an empty one. */
  public static String doc(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    String comment = "";
    for (ILeafNode leaf : node == null ? List.<ILeafNode>of() : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        break;
      }
      String text = leaf.getText();
      if (text.startsWith("/**") && text.length() > 4) {
        comment = text.substring(3, text.length() - 2);
      }
    }
    return comment
        .lines()
        .map(line -> line.strip().replaceFirst("^\\* ?", ""))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  /** Whether the parser met an error inside an element. */
  static boolean unfinished(EObject element) {
    for (INode node : NodeModelUtils.getNode(element).getAsTreeIterable()) {
      if (node.getSyntaxErrorMessage() != null) {
        return true;
      }
    }
    return false;
  }
}
