package org.mwt.dsl.tuning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Numbers;
import org.mwt.dsl.xtext.model.Chain;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.PointLiteral;
import org.mwt.dsl.xtext.model.PortDecl;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/** Writes a piece's new boundaries into its declaration, and keeps every comment. */
final class BoundaryEdits {
  private static final int POINTS_PER_LINE = 5;

  private final PieceDecl declaration;
  private final SourceText source;
  private final List<ILeafNode> leaves = new ArrayList<>();
  private final String newLine;
  private final String deeper;

  BoundaryEdits(PieceDecl declaration) {
    this.declaration = declaration;
    source = ParsedFile.of(declaration).source();
    NodeModelUtils.getNode(declaration).getLeafNodes().forEach(leaves::add);
    String outer = source.lines().indentation(Nodes.range(declaration).offset());
    String inner = source.lines().indentation(Nodes.range(lastPort()).offset());
    deeper = inner.length() > outer.length() ? inner.substring(outer.length()) : "  ";
    newLine = source.lines().separator() + outer + deeper;
  }

  /**
   * Returns the edits. If the paths have as many points as before, only those that moved are
   * written.
   */
  List<TextEdit> to(List<List<Point>> paths) {
    List<Chain> chains = declaration.getBoundaries();
    if (chains.isEmpty()) {
      return List.of(TextEdit.insert(afterPorts(), newLine + text(paths)));
    }
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < chains.size(); i++) {
      List<List<Point>> own =
          paths.subList(
              Math.min(i, paths.size()),
              i == chains.size() - 1 ? paths.size() : Math.min(i + 1, paths.size()));
      List<PointLiteral> written = chains.get(i).getPoints();
      if (own.size() == 1 && own.get(0).size() == written.size()) {
        IntStream.range(0, written.size())
            .forEach(j -> move(written.get(j), own.get(0).get(j)).ifPresent(edits::add));
      } else {
        edits.add(replace(chains.get(i), own));
      }
    }
    return edits;
  }

  /** Returns the edit that rounds a point to the grid, if it is off it. */
  static Optional<TextEdit> snap(PointLiteral literal) {
    BigDecimal x = Numbers.parse(literal.getX());
    BigDecimal y = Numbers.parse(literal.getY());
    return x.scale() <= Grid.DECIMALS && y.scale() <= Grid.DECIMALS
        ? Optional.empty()
        : Optional.of(
            new TextEdit(
                Nodes.range(literal),
                "("
                    + x.setScale(Grid.DECIMALS, RoundingMode.HALF_EVEN)
                    + ", "
                    + y.setScale(Grid.DECIMALS, RoundingMode.HALF_EVEN)
                    + ")"));
  }

  private Optional<TextEdit> move(PointLiteral literal, Point point) {
    if (Numbers.parse(literal.getX()).compareTo(point.exactX()) == 0
        && Numbers.parse(literal.getY()).compareTo(point.exactY()) == 0) {
      return Optional.empty();
    }
    return Optional.of(new TextEdit(Nodes.range(literal), comments(Nodes.range(literal)) + point));
  }

  private TextEdit replace(Chain chain, List<List<Point>> paths) {
    Range points = Nodes.range(chain);
    int keyword =
        leaves.stream()
            .filter(leaf -> !leaf.isHidden() && leaf.getTotalOffset() < points.offset())
            .mapToInt(ILeafNode::getTotalOffset)
            .max()
            .orElseThrow();
    Range range = Range.between(keyword, points.end());
    String text = comments(range) + text(paths);
    Lines lines = source.lines();
    boolean alone =
        lines.column(keyword) == lines.indentation(keyword).length()
            && lines.range(lines.line(range.end())).end() == range.end();
    return new TextEdit(
        text.isEmpty() && alone
            ? Range.between(lines.range(lines.line(keyword) - 1).end(), range.end())
            : range,
        text);
  }

  /** Returns the comments in a range, each with a new line after it. */
  private String comments(Range range) {
    return leaves.stream()
        .filter(
            leaf ->
                isComment(leaf)
                    && range.offset() <= leaf.getTotalOffset()
                    && leaf.getTotalEndOffset() <= range.end())
        .map(leaf -> leaf.getText() + newLine)
        .collect(Collectors.joining());
  }

  /** Returns the end of the last port, or of the comments that follow it on its line. */
  private int afterPorts() {
    int end = Nodes.range(lastPort()).end();
    int line = source.lines().line(end);
    for (ILeafNode leaf : leaves) {
      if (leaf.getTotalOffset() >= end
          && (!leaf.isHidden() || source.lines().line(leaf.getTotalOffset()) > line)) {
        break;
      }
      end = isComment(leaf) ? Math.max(end, leaf.getTotalEndOffset()) : end;
    }
    return end;
  }

  private PortDecl lastPort() {
    return declaration.getPorts().get(declaration.getPorts().size() - 1);
  }

  private static boolean isComment(ILeafNode leaf) {
    return leaf.isHidden() && leaf.getText().startsWith("/");
  }

  private String text(List<List<Point>> paths) {
    StringJoiner all = new StringJoiner(newLine);
    for (List<Point> path : paths) {
      StringBuilder text = new StringBuilder("boundary");
      for (int i = 0; i < path.size(); i++) {
        text.append(i % POINTS_PER_LINE == 0 ? newLine + deeper : " ").append(path.get(i));
      }
      all.add(text);
    }
    return all.toString();
  }
}
