package org.mwt.engine.tuning.descent;

import java.util.Arrays;

/**
 * The polygon program on the candidate triangles, for one row at a time. The inside pass gives the
 * row's optimum; after the outside pass, the best triangulation through each edge can be read off
 * too.
 */
public final class InsideOutside {
  /** What each candidate edge costs. {@link #weigh} sets it, and callers may add to it. */
  double[] cost = new double[0];

  private final CandidateTriangles candidates;
  private double[] inside = cost;
  private double[] outside = cost;
  private int[] split = new int[0];
  private int[] parent = split;
  private int[] sibling = split;
  private long[] ownHash = new long[0];
  private long[] insideHash = ownHash;
  private long[] outsideHash = ownHash;
  private final int[] diagonals = new int[1 << Triangulation.BITS];
  private final int[] triangles = new int[3 << Triangulation.BITS];
  private int diagonalCount;
  private int cornerCount;

  public InsideOutside(CandidateTriangles candidates) {
    this.candidates = candidates;
  }

  /** Takes note that the candidates have changed. */
  void reset() {
    if (cost.length < candidates.edges) {
      int most = 2 * candidates.edges;
      cost = new double[most];
      inside = new double[most];
      outside = new double[most];
      split = new int[most];
      parent = new int[most];
      sibling = new int[most];
      ownHash = new long[most];
      insideHash = new long[most];
      outsideHash = new long[most];
    }
    for (int e = 0; e < candidates.edges; e++) {
      ownHash[e] = isDiagonal(e) ? Triangulation.hash(candidates.code(e)) : 0;
    }
  }

  boolean isDiagonal(int edge) {
    return candidates.weight[edge] != 0;
  }

  /** Returns the point of the lower chain at which an edge across a half of W ends. */
  int end(Ring ring, int edge) {
    int port = candidates.port[edge];
    return Math.abs(
        ring.v0[port]
            - (candidates.from[edge] == ring.u[port]
                ? candidates.to[edge]
                : candidates.from[edge]));
  }

  void weigh(Ring ring, int row) {
    for (int e = 0; e < candidates.edges; e++) {
      int port = candidates.port[e];
      cost[e] = port < 0 ? candidates.weight[e] : ring.halfCost(row, port, end(ring, e));
    }
  }

  /** Returns the least cost. */
  double inside() {
    int[] first = candidates.first;
    int[] left = candidates.left;
    int[] right = candidates.right;
    for (int e = 0; e < candidates.edges; e++) {
      int chosen = -1;
      double best = 0;
      for (int t = first[e]; t < first[e + 1]; t++) {
        double sum = inside[left[t]] + inside[right[t]];
        if (sum < best || chosen < 0) {
          best = sum;
          chosen = t;
        }
      }
      split[e] = chosen;
      inside[e] = best + cost[e];
      insideHash[e] =
          ownHash[e] + (chosen < 0 ? 0 : insideHash[left[chosen]] + insideHash[right[chosen]]);
    }
    return inside[candidates.edges - 1];
  }

  /**
   * Follows the inside pass. Edges whose best triangulation costs over the limit may get any cost
   * above it.
   */
  void outside(double limit) {
    Arrays.fill(outside, 0, candidates.edges, Double.POSITIVE_INFINITY);
    int root = candidates.edges - 1;
    outside[root] = 0;
    for (int e = root; e >= 0; e--) {
      if (through(e) > limit) {
        continue;
      }
      outsideHash[e] =
          e == root ? 0 : outsideHash[parent[e]] + ownHash[parent[e]] + insideHash[sibling[e]];
      double above = outside[e] + cost[e];
      for (int t = candidates.first[e]; t < candidates.first[e + 1]; t++) {
        offer(candidates.left[t], candidates.right[t], e, above);
        offer(candidates.right[t], candidates.left[t], e, above);
      }
    }
  }

  private void offer(int edge, int other, int top, double above) {
    if (above + inside[other] < outside[edge]) {
      outside[edge] = above + inside[other];
      parent[edge] = top;
      sibling[edge] = other;
    }
  }

  /** Returns the cost of the best triangulation through an edge. */
  double through(int edge) {
    return inside[edge] + outside[edge];
  }

  long hashThrough(int edge) {
    return insideHash[edge] + outsideHash[edge];
  }

  long optimumHash() {
    return insideHash[candidates.edges - 1];
  }

  Triangulation optimum(Ring ring) {
    return triangulationThrough(ring, candidates.edges - 1);
  }

  Triangulation triangulationThrough(Ring ring, int edge) {
    diagonalCount = 0;
    cornerCount = 0;
    int[] ends = new int[ring.u.length];
    long hash = descend(ring, edge, ends);
    for (int e = edge; e != candidates.edges - 1; e = parent[e]) {
      hash +=
          descend(ring, sibling[e], ends)
              + take(
                  parent[e],
                  candidates.from[e] == candidates.from[parent[e]]
                      ? candidates.to[e]
                      : candidates.from[e]);
    }
    return new Triangulation(
        Arrays.copyOf(diagonals, diagonalCount), Arrays.copyOf(triangles, cornerCount), ends, hash);
  }

  private long descend(Ring ring, int edge, int[] ends) {
    int t = split[edge];
    if (t >= 0) {
      return take(edge, candidates.to[candidates.left[t]])
          + descend(ring, candidates.left[t], ends)
          + descend(ring, candidates.right[t], ends);
    }
    if (candidates.port[edge] >= 0) {
      ends[candidates.port[edge]] = end(ring, edge);
      diagonals[diagonalCount++] = Triangulation.pack(candidates.from[edge], candidates.to[edge]);
    }
    return ownHash[edge];
  }

  private long take(int edge, int apex) {
    triangles[cornerCount++] = candidates.from[edge];
    triangles[cornerCount++] = apex;
    triangles[cornerCount++] = candidates.to[edge];
    if (isDiagonal(edge)) {
      diagonals[diagonalCount++] = Triangulation.pack(candidates.from[edge], candidates.to[edge]);
    }
    return ownHash[edge];
  }
}
