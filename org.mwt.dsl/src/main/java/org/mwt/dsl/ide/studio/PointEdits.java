package org.mwt.dsl.ide.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.PointLiteral;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

/** Adds points to a piece's boundaries and removes them. Nothing else of the text is touched. */
record PointEdits(PieceDecl declaration, Piece piece) {
  private static final int POINTS_IN_LINE = 5;

  private List<PointLiteral> written(int boundary) {
    return declaration.getBoundaries().get(boundary).getPoints();
  }

  /** Puts a point between the ends of an edge, wherever the text has that edge. */
  List<TextEdit> split(Edge edge, Point point) {
    List<TextEdit> edits = new ArrayList<>();
    for (int boundary = 0; boundary < piece.boundaries().size(); boundary++) {
      List<Edge> edges = Edge.along(piece.boundaries().get(boundary));
      for (int i = 0; i < edges.size(); i++) {
        if (edges.get(i).equals(edge)) {
          edits.add(
              TextEdit.insert(
                  Nodes.range(written(boundary).get(i)).end(), separator(boundary) + point));
        }
      }
    }
    return edits;
  }

  /** Leads a boundary on from one of its ends to a point. */
  TextEdit extend(Point end, Point point) {
    for (int boundary = 0; boundary < piece.boundaries().size(); boundary++) {
      List<Point> path = piece.boundaries().get(boundary);
      if (path.get(path.size() - 1).equals(end)) {
        return TextEdit.insert(
            Nodes.range(written(boundary).get(path.size() - 1)).end(), separator(boundary) + point);
      }
      if (path.get(0).equals(end)) {
        return TextEdit.insert(
            Nodes.range(written(boundary).get(0)).offset(), point + separator(boundary));
      }
    }
    return add(List.of(List.of(end, point)));
  }

  private String separator(int boundary) {
    return Statements.keyword(declaration.getBoundaries().get(boundary), ",").isPresent()
        ? ", "
        : " ";
  }

  /** Writes paths as new boundaries, after the others. */
  TextEdit add(List<List<Point>> paths) {
    Statements statements = new Statements(declaration);
    return statements.add(
        Stream.concat(declaration.getPorts().stream(), declaration.getBoundaries().stream()),
        text(paths));
  }

  String text(List<List<Point>> paths) {
    String newLine = new Statements(declaration).newLine();
    return paths.stream()
        .map(
            path ->
                IntStream.range(0, path.size())
                    .mapToObj(i -> (i % POINTS_IN_LINE == 0 ? newLine + "  " : " ") + path.get(i))
                    .collect(Collectors.joining("", "boundary", "")))
        .collect(Collectors.joining(newLine));
  }

  /** Returns the ranges to remove so that points go, and with its last point a boundary. */
  List<Range> without(Set<Point> points) {
    List<Range> ranges = new ArrayList<>();
    List<Range> keywords = Statements.keywords(declaration, "boundary");
    for (int boundary = 0; boundary < piece.boundaries().size(); boundary++) {
      List<Point> path = piece.boundaries().get(boundary);
      List<Range> places = written(boundary).stream().map(Nodes::range).toList();
      int[] kept =
          IntStream.range(0, path.size()).filter(i -> !points.contains(path.get(i))).toArray();
      IntStream.range(0, path.size())
          .filter(i -> points.contains(path.get(i)))
          .mapToObj(places::get)
          .forEach(ranges::add);
      if (kept.length == 0) {
        ranges.add(keywords.get(boundary));
      }
      // A comma stays only after a point that stays and is not the last to do so.
      int before = 0;
      for (Range comma : Statements.keywords(declaration.getBoundaries().get(boundary), ",")) {
        while (places.get(before + 1).offset() < comma.offset()) {
          before++;
        }
        if (points.contains(path.get(before)) || before == kept[kept.length - 1]) {
          ranges.add(comma);
        }
      }
    }
    return ranges;
  }
}
