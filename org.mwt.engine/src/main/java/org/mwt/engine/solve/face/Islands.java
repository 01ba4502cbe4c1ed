package org.mwt.engine.solve.face;

import java.util.Arrays;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;

/**
 * The components of the certain edges, and the certain edge straight below each. Points are ordered
 * by x and then y, as if the plane were sheared a little, so no ray meets a point.
 */
final class Islands {
  private final Graph graph;
  private final Plane plane;

  /** The lowest point of each component, from left to right. */
  private final int[] lowest;

  private final int[] belowTail;
  private final int[] below;

  Islands(Graph graph) {
    this.graph = graph;
    this.plane = graph.plane();
    lowest = lowestPoints();
    belowTail = new int[lowest.length];
    below = new int[lowest.length];
    Arrays.fill(below, -1);
    if (lowest.length > 1) {
      shootRays();
    }
  }

  int count() {
    return lowest.length;
  }

  /** Returns a half-edge on the cycle around an island, or −1 if it has no edge at all. */
  int shore(int island) {
    int point = lowest[island];
    for (int halfEdge = graph.end(point) - 1; halfEdge >= graph.first(point); halfEdge--) {
      if (graph.isCertain(halfEdge) || halfEdge == graph.first(point)) {
        return halfEdge;
      }
    }
    return -1;
  }

  /** Returns a half-edge that has the face around an island on its left, or −1 if none does. */
  int below(int island) {
    return below[island];
  }

  private int[] lowestPoints() {
    UnionFind components = graph.components();
    int[] islandOf = new int[graph.size()];
    IntList points = new IntList();
    for (int point = 0; point < graph.size(); point++) {
      int root = components.find(point);
      if (root == point) {
        islandOf[point] = points.size();
        points.add(point);
      }
      int best = points.get(islandOf[root]);
      double rise = plane.dy(best, point);
      if (rise < 0 || (rise == 0 && plane.dx(best, point) < 0)) {
        points.set(islandOf[root], point);
      }
    }
    int[] order =
        IntList.order(points.size(), (a, b) -> plane.compare(points.get(a), points.get(b)));
    return Arrays.stream(order).map(points::get).toArray();
  }

  private void shootRays() {
    // How many rays start at or before each point. Neighbours in the tree mostly agree.
    int[] ranks = new int[graph.size()];
    for (int point = 0, rank = 0; point < graph.size(); point++) {
      if ((rank > 0 && plane.compare(lowest[rank - 1], point) > 0)
          || (rank < count() && plane.compare(lowest[rank], point) <= 0)) {
        rank = rank(point);
      }
      ranks[point] = rank;
    }
    for (int a = 0; a < graph.size(); a++) {
      for (int halfEdge = graph.first(a); halfEdge < graph.end(a); halfEdge++) {
        int b = graph.target(halfEdge);
        for (int ray = ranks[a]; ray < ranks[b] && graph.isCertain(halfEdge); ray++) {
          if (plane.orientation(a, b, lowest[ray]) > 0
              && (below[ray] < 0 || isAbove(a, b, belowTail[ray], graph.target(below[ray])))) {
            below[ray] = halfEdge;
            belowTail[ray] = a;
          }
        }
      }
    }
  }

  private int rank(int point) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (plane.compare(lowest[middle], point) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether ab is above cd, where both run to the right across one ray and do not cross. */
  private boolean isAbove(int a, int b, int c, int d) {
    if (a == c) {
      return plane.orientation(c, d, b) > 0;
    }
    return plane.compare(a, c) > 0
        ? plane.orientation(c, d, a) > 0
        : plane.orientation(a, b, c) < 0;
  }
}
