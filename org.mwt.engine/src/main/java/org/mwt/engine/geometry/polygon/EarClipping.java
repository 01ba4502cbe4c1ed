package org.mwt.engine.geometry.polygon;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Point;

/**
 * Some triangulation of a polygon, with no flat triangle, as half-edges. Triangle t has the
 * half-edges 3t, 3t + 1 and 3t + 2, counter-clockwise.
 */
final class EarClipping {
  static final int NONE = -1;

  private final List<Point> ring;
  private final BoxIndex<Point> index;
  private final int[] origin;
  private final int[] twin;

  EarClipping(List<Point> ring, Cancellation cancellation) {
    int n = ring.size();
    this.ring = ring;
    this.index = BoxIndex.ofPoints(ring);
    this.origin = new int[3 * (n - 2)];
    this.twin = new int[origin.length];
    Arrays.fill(twin, NONE);
    int[] before = new int[n];
    int[] after = new int[n];
    int[] beyond = new int[n];
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int i = 0; i < n; i++) {
      before[i] = (i + n - 1) % n;
      after[i] = (i + 1) % n;
      beyond[i] = NONE;
      waiting.add(i);
    }
    // Taking ears in turn, and not around one vertex, keeps the triangles small.
    int[] queued = new int[n];
    Arrays.fill(queued, 1);
    int edge = 0;
    while (edge < origin.length) {
      cancellation.check();
      if (waiting.isEmpty()) {
        throw new IllegalArgumentException("the polygon crosses itself");
      }
      int b = waiting.remove();
      int a = before[b];
      int c = after[b];
      if (--queued[b] > 0 || !isEar(ring.get(a), ring.get(b), ring.get(c))) {
        continue;
      }
      link(edge++, a, beyond[a]);
      link(edge++, b, beyond[b]);
      link(edge, c, after[c] == a ? beyond[c] : NONE);
      beyond[a] = edge++;
      after[a] = c;
      before[c] = a;
      for (int neighbour : new int[] {a, c}) {
        queued[neighbour]++;
        waiting.add(neighbour);
      }
    }
  }

  private void link(int edge, int from, int other) {
    origin[edge] = from;
    if (other != NONE) {
      twin[edge] = other;
      twin[other] = edge;
    }
  }

  /** A second visit of the boundary to a corner does no harm: its edges stay outside the ear. */
  private boolean isEar(Point a, Point b, Point c) {
    if (Point.orientation(a, b, c) <= 0) {
      return false;
    }
    for (Point p : index.near(Box.of(a).union(Box.of(b)).union(Box.of(c)))) {
      if (Point.orientation(c, a, p) >= 0
          && Point.orientation(a, b, p) >= 0
          && Point.orientation(b, c, p) >= 0
          && !(p.equals(a) || p.equals(b) || p.equals(c))) {
        return false;
      }
    }
    return true;
  }

  int halfEdges() {
    return origin.length;
  }

  int origin(int edge) {
    return origin[edge];
  }

  Point point(int vertex) {
    return ring.get(vertex);
  }

  /** Returns the same edge in the neighbouring triangle, or {@link #NONE} on the boundary. */
  int twin(int edge) {
    return twin[edge];
  }

  static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }
}
