package org.mwt.dsl.ide;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Claim;
import org.mwt.dsl.xtext.model.ClauseDecl;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.ExposedPort;
import org.mwt.dsl.xtext.model.JoinDecl;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortDecl;
import org.mwt.dsl.xtext.model.RouteDecl;
import org.mwt.dsl.xtext.model.ShownPort;
import org.mwt.dsl.xtext.model.Sum;

/**
 * Sets the white space of a file: one statement to a line, two spaces to a level. It keeps
 * comments, and the author's line breaks within a statement.
 */
public final class Formatter {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ")", ".", ":", "[", "]", "?");
  private static final Set<String> TIGHT_AFTER = Set.of("(", ".", "[", "!", "¬");
  private static final Set<String> STATEMENT_WORDS =
      Set.of("boundary", "delta", "lower", "upper", "variables");

  private final SourceText source;
  private final Set<Integer> statements = new HashSet<>();
  private final Set<Integer> paragraphs = new HashSet<>();
  private final List<TextEdit> edits = new ArrayList<>();
  private int depth;

  private Formatter(ParsedFile file) {
    this.source = file.source();
    EObject previous = file.model();
    statements.add(Nodes.range(previous).offset());
    for (EObject element : file.model().eContents()) {
      statements.add(Nodes.range(element).offset());
      boolean run =
          element.eClass().equals(previous.eClass()) && isOneLine(element) && isOneLine(previous);
      if (!run) {
        paragraphs.add(NodeModelUtils.getNode(element).getTotalOffset());
      }
      element.eContents().stream()
          .filter(Formatter::isStatement)
          .forEach(inner -> statements.add(Nodes.range(inner).offset()));
      previous = element;
    }
  }

  private static boolean isOneLine(EObject element) {
    return !Nodes.location(element).text().contains("{");
  }

  private static boolean isStatement(EObject element) {
    return element instanceof PortDecl
        || element instanceof Claim
        || element instanceof ConstantDecl
        || element instanceof PartDecl
        || element instanceof JoinDecl
        || element instanceof RouteDecl
        || element instanceof ExposedPort
        || element instanceof ShownPort
        || element instanceof ClauseDecl;
  }

  /** Returns the edits, which change only white space; none if the file has a syntax error. */
  public static List<TextEdit> edits(ParsedFile file) {
    if (!file.syntaxErrors().isEmpty()) {
      return List.of();
    }
    List<ILeafNode> leaves = new ArrayList<>();
    for (ILeafNode leaf : NodeModelUtils.getNode(file.model()).getRootNode().getLeafNodes()) {
      if (leaf.getTotalLength() > 0 && (!leaf.isHidden() || leaf.getText().startsWith("/"))) {
        leaves.add(leaf);
      }
    }
    return new Formatter(file).format(leaves);
  }

  private List<TextEdit> format(List<ILeafNode> leaves) {
    String newline = source.lines().separator();
    replace(new Range(0, leaves.get(0).getTotalOffset()), "");
    boolean paragraph = false;
    int word = 0;
    for (int i = 1; i < leaves.size(); i++) {
      ILeafNode before = leaves.get(i - 1);
      ILeafNode leaf = leaves.get(i);
      while (word < i || (word < leaves.size() && leaves.get(word).isHidden())) {
        word++;
      }
      Range gap = Range.between(before.getTotalEndOffset(), leaf.getTotalOffset());
      depth += (is(before, "{") ? 1 : 0) - (is(leaf, "}") ? 1 : 0);
      paragraph |= paragraphs.contains(gap.offset());
      boolean starts = word == leaves.size() || startsStatement(leaves.get(word));
      int breaks = Math.min(2, source.lines().line(gap.end()) - source.lines().line(gap.offset()));
      if (is(leaf, "{") && !before.isHidden()) {
        breaks = 0;
      } else if ((starts && !leaf.isHidden()) || breaks > 0) {
        breaks = paragraph ? 2 : is(before, "{") || is(leaf, "}") ? 1 : Math.max(1, breaks);
        paragraph = false;
      }
      String indent = "  ".repeat(depth + (starts ? 0 : 1));
      String kept = gap.length() == 0 ? " " : gap.of(source.text());
      replace(
          gap,
          breaks > 0
              ? newline.repeat(breaks) + indent
              : leaf.isHidden() ? kept : space(before, leaf));
    }
    replace(
        Range.between(leaves.get(leaves.size() - 1).getTotalEndOffset(), source.text().length()),
        newline);
    return edits;
  }

  private boolean startsStatement(ILeafNode leaf) {
    return statements.contains(leaf.getTotalOffset())
        || is(leaf, "}")
        || (STATEMENT_WORDS.contains(leaf.getText()) && !rule(leaf).equals("Name"));
  }

  private static String space(ILeafNode before, ILeafNode leaf) {
    if (is(before, "in") && rule(before).equals("PortDecl")) {
      return "  ";
    }
    boolean call =
        is(leaf, "(") && Set.of("Use", "ClauseDecl", "AssemblyDecl").contains(rule(leaf));
    boolean family = is(leaf, "*") && rule(leaf).equals("ExposedPort");
    boolean tight =
        call
            || family
            || isUnary(before)
            || TIGHT_BEFORE.contains(leaf.getText())
            || TIGHT_AFTER.contains(before.getText());
    return tight ? "" : " ";
  }

  private static boolean isUnary(ILeafNode leaf) {
    return rule(leaf).equals("Sign")
        && !(leaf.getSemanticElement() instanceof Sum sum
            && Nodes.range(sum).offset() < leaf.getTotalOffset());
  }

  /** Returns the grammar's rule that a keyword stands in. */
  private static String rule(ILeafNode leaf) {
    return leaf.getGrammarElement() instanceof Keyword keyword
        ? GrammarUtil.containingRule(keyword).getName()
        : "";
  }

  private static boolean is(ILeafNode leaf, String text) {
    return leaf.getText().equals(text);
  }

  private void replace(Range gap, String wanted) {
    if (!gap.of(source.text()).equals(wanted)) {
      edits.add(new TextEdit(gap, wanted));
    }
  }
}
