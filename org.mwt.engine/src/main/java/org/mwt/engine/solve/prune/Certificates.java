package org.mwt.engine.solve.prune;

import java.util.Arrays;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;

/**
 * Looks for two triangles of the graph between which an edge is locally minimal. Its loops count
 * with sign bits, because branches on the data could not be predicted. One instance serves one
 * thread.
 */
final class Certificates {
  /** After so many pairs of triangles an edge is kept, as on a convex rim most are. */
  private static final int MOST_TRIES = 1024;

  private final Graph graph;
  private final Plane plane;
  private final LocalMinimality rule;

  /** For each neighbour of p, {@link #base} plus its place in p's list. Older entries are less. */
  private final int[] places;

  private int base = 1;

  /** The common neighbours in q's order, as places in p's list. */
  private int[] common = new int[0];

  /** The half-edges to them from q. */
  private int[] fromQ = new int[0];

  private int[] rights = new int[0];
  private int[] lefts = new int[0];

  Certificates(Graph graph, LocalMinimality rule) {
    this.graph = graph;
    this.plane = graph.plane();
    this.rule = rule;
    places = new int[graph.size()];
  }

  /**
   * Settles the edge pq if it has a certificate. Otherwise removes it, unsettles the edges that
   * made a triangle with it, and returns true. Does nothing if it is gone, or settled at p.
   */
  boolean removeIfNone(int p, int q) {
    int first = graph.first(p);
    int degree = graph.degree(p);
    if (degree + 1 > lefts.length || base > 1 << 30) {
      reset(degree);
    }
    int own = base;
    base += degree + 1;
    for (int i = 0; i < degree; i++) {
      places[graph.target(first + i)] = own + i;
    }
    int place = places[q] - own;
    if (place < 0 || graph.doubt(first + place) == 0) {
      return false;
    }
    int count = 0;
    int split = 0;
    int twin = 0;
    for (int h = graph.first(q), end = graph.end(q); h < end; h++) {
      int r = graph.target(h);
      int other = places[r] - own;
      common[count] = other;
      fromQ[count] = h;
      count += ~other >>> 31;
      int isP = ((r ^ p) - 1) >> 31;
      split |= count & isP;
      twin |= h & isP;
    }
    if (count > 1 && hasCertificate(p, q, place, count, split)) {
      graph.settle(first + place);
      graph.settle(twin);
      return false;
    }
    for (int i = 0; i < count; i++) {
      graph.unsettle(first + common[i]);
      graph.unsettle(fromQ[i]);
    }
    graph.removeHalf(p, first + place);
    graph.removeHalf(q, twin);
    return true;
  }

  private void reset(int degree) {
    if (base > 1 << 30) {
      Arrays.fill(places, 0);
      base = 1;
    }
    common = new int[Math.max(common.length, 2 * degree + 64)];
    fromQ = new int[common.length];
    lefts = new int[common.length];
    rights = new int[common.length];
  }

  /**
   * Going around q from p, a common neighbour spans an empty triangle only if it is nearer to q in
   * the order around p than all before it. If the first one either way is on its own side, so are
   * all that follow.
   */
  private boolean hasCertificate(int p, int q, int place, int count, int split) {
    int first = graph.first(p);
    int degree = graph.degree(p);
    int rightCount = 0;
    int leftCount = 0;
    int nearestRight = degree;
    int nearestLeft = degree;
    for (int i = 0; i < count; i++) {
      int ahead = split + i - count;
      int right = common[ahead + (ahead >> 31 & count)];
      int steps = place - right;
      steps += steps >> 31 & degree;
      rights[rightCount] = right;
      rightCount += (steps - nearestRight) >>> 31;
      nearestRight = Math.min(nearestRight, steps);
      int behind = split - 1 - i;
      int left = common[behind + (behind >> 31 & count)];
      steps = left - place;
      steps += steps >> 31 & degree;
      lefts[leftCount] = left;
      leftCount += (steps - nearestLeft) >>> 31;
      nearestLeft = Math.min(nearestLeft, steps);
    }
    if (plane.orientation(p, q, graph.target(first + lefts[0]))
            - plane.orientation(p, q, graph.target(first + rights[0]))
        < 2) {
      return false;
    }
    for (int i = 0, j = 0, tries = 0; i < leftCount; ) {
      if (tries++ > MOST_TRIES
          || rule.mayHold(p, q, graph.target(first + lefts[i]), graph.target(first + rights[j]))) {
        return true;
      }
      int more = (++j - rightCount) >> 31;
      j &= more;
      i += more + 1;
    }
    return false;
  }
}
