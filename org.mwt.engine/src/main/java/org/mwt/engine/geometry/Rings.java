package org.mwt.engine.geometry;

import java.math.BigInteger;
import java.util.List;
import org.mwt.engine.Cancellation;
import org.mwt.engine.number.Products;

/** Predicates on closed walks, given as their vertices in order. */
public final class Rings {
  private Rings() {}

  /** Returns the edges, the closing one included. */
  public static List<Edge> edges(List<Point> ring) {
    List<Edge> edges = Edge.along(ring);
    edges.add(new Edge(ring.get(ring.size() - 1), ring.get(0)));
    return edges;
  }

  /** Returns the sign of the enclosed area: 1 for a walk that has it on the left. */
  public static int orientation(List<Point> ring) {
    BigInteger area = BigInteger.ZERO;
    Point previous = ring.get(ring.size() - 1);
    for (Point point : ring) {
      area = area.add(Products.sum(previous.x(), point.y(), -previous.y(), point.x()));
      previous = point;
    }
    return area.signum();
  }

  /** Whether the point lies inside the walk or on it. */
  public static boolean covers(List<Point> ring, Point point) {
    boolean inside = false;
    Point from = ring.get(ring.size() - 1);
    for (Point to : ring) {
      if (to.equals(point) || new Edge(from, to).passesThrough(point)) {
        return true;
      }
      if ((from.y() > point.y()) != (to.y() > point.y())
          && (Point.orientation(from, to, point) > 0) == (to.y() > from.y())) {
        inside = !inside;
      }
      from = to;
    }
    return inside;
  }

  /** Returns two edges that cross or touch, the first as early in the list as can be; or none. */
  public static List<Edge> firstConflict(List<Edge> edges, Cancellation cancellation) {
    BoxIndex<Edge> index = new BoxIndex<>(edges, Edge::box);
    for (Edge edge : edges) {
      cancellation.check();
      for (Edge other : index.near(edge.box())) {
        if (edge.conflictsWith(other)) {
          return List.of(edge, other);
        }
      }
    }
    return List.of();
  }
}
