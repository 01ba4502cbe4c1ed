package org.mwt.engine.finding;

import java.util.List;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.skeleton.Intrusion;

/** What a picture draws to show a finding, in the coordinates of the thing analysed. */
public sealed interface Witness {
  Witness NONE = new Place(List.of(), List.of());

  static Witness at(Point... points) {
    return new Place(List.of(points), List.of());
  }

  /** Points and edges to mark. */
  record Place(List<Point> points, List<Edge> edges) implements Witness {}

  /** An edge, its circle and the intruder. */
  record Circle(Intrusion intrusion) implements Witness {}

  /** Terminal triangles, each as its three corners. */
  record Triangles(List<List<Point>> triangles) implements Witness {}

  /** A polygon with a triangulation. */
  record Triangulation(List<Point> ring, List<Edge> diagonals) implements Witness {}

  /** The optimal triangulations of rows: the one at fault, then the one that it is held against. */
  record Rows(List<String> states) implements Witness {}

  /** The optimum of a row, and the box of the part that it breaches. */
  record Breach(String state, Box part) implements Witness {}
}
