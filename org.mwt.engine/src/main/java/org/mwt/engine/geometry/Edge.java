package org.mwt.engine.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.number.RootSum;

/** A segment without direction: {@code a} is the lesser end, whichever was given first. */
public record Edge(Point a, Point b) {
  private static final BigDecimal UNIT = Grid.decimal(1);

  public Edge {
    if (a.compareTo(b) > 0) {
      Point first = b;
      b = a;
      a = first;
    }
  }

  /** Returns the edges between consecutive points. */
  public static List<Edge> along(List<Point> path) {
    List<Edge> edges = new ArrayList<>(path.size());
    for (int i = 1; i < path.size(); i++) {
      edges.add(new Edge(path.get(i - 1), path.get(i)));
    }
    return edges;
  }

  /** Returns the exact sum of the lengths. */
  public static RootSum weight(Collection<Edge> edges) {
    RootSum.Builder sum = new RootSum.Builder();
    for (Edge edge : edges) {
      sum.addRoot(edge.a.squaredDistance(edge.b), UNIT);
    }
    return sum.build();
  }

  public RootSum length() {
    return weight(List.of(this));
  }

  public Box box() {
    return new Box(a.x(), Math.min(a.y(), b.y()), b.x(), Math.max(a.y(), b.y()));
  }

  public boolean endsAt(Point point) {
    return a.equals(point) || b.equals(point);
  }

  /** Whether the point lies on this edge, between its ends. */
  public boolean passesThrough(Point point) {
    return a.compareTo(point) < 0 && point.compareTo(b) < 0 && Point.orientation(a, b, point) == 0;
  }

  /** Whether two different edges meet anywhere but at a common end. */
  public boolean conflictsWith(Edge other) {
    return passesThrough(other.a)
        || passesThrough(other.b)
        || other.passesThrough(a)
        || other.passesThrough(b)
        || (separates(other) && other.separates(this));
  }

  private boolean separates(Edge other) {
    return Point.orientation(a, b, other.a) * Point.orientation(a, b, other.b) < 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edge edge && a.equals(edge.a) && b.equals(edge.b);
  }

  @Override
  public int hashCode() {
    return 31 * a.hashCode() + b.hashCode();
  }

  @Override
  public String toString() {
    return a + " to " + b;
  }
}
