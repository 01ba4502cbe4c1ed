package org.mwt.engine.tuning.descent;

import java.util.Arrays;
import org.mwt.engine.tuning.draft.DoubleGeometry;

/**
 * The edges and triangles from which a ring's triangulations are made. An edge stands for the part
 * of the ring between its ends, and comes after the two lesser edges of each of its triangles. The
 * last edge closes the ring.
 *
 * <p>A simple ring needs no test of visibility: triangles that all run counter-clockwise and fit
 * together along their edges cover each point inside it once, and none outside.
 */
public final class CandidateTriangles {
  int edges;
  int[] from = new int[0];
  int[] to = from;

  /** For an edge across a half of W, the port; otherwise -1. */
  int[] port = from;

  /** The edge's length, 0 on the boundary. Across a half of W, the lesser of its two costs. */
  double[] weight = new double[0];

  /** The triangles under edge e are those from {@code first[e]} to {@code first[e + 1]}. */
  int[] first = from;

  int[] left = new int[1024];
  int[] right = new int[1024];

  private int triangles;
  private double[] inside = weight;
  private double[] outside = weight;
  private int[] index = from;

  private int[] reached = from;

  /** Lists all that a simple ring has, and returns the cost of its cheapest row, or infinity. */
  double build(Ring ring) {
    int n = ring.size;
    reserve(n);

    edges = 0;
    triangles = 0;
    for (int i = n - 2; i >= 0; i--) {
      int count = 0;
      for (int j = i + 1; j < n; j++) {
        int code = Triangulation.code(i, j);
        index[code] = -1;
        if (add(ring, i, j, ring.portAt[code], count)) {
          index[code] = edges;
          reached[count++] = edges++;
        }
      }
    }
    first[edges] = triangles;
    return index[Triangulation.code(0, n - 1)] < 0 ? Double.POSITIVE_INFINITY : inside[edges - 1];
  }

  private boolean add(Ring ring, int i, int j, int half, int count) {
    double[] x = ring.x;
    double[] y = ring.y;
    boolean closing = j - i == ring.size - 1;
    first[edges] = triangles;
    double own = 0;
    double best = 0;
    if (half >= 0) {
      int end = Math.abs(ring.v0[half] - (i == ring.u[half] ? j : i));
      own = ring.space.half(half).leastCost(end);
    } else if (j > i + 1) {
      if (!closing && !(leavesInward(ring, i, j) && leavesInward(ring, j, i))) {
        return false;
      }
      own = closing ? 0 : DoubleGeometry.length(x, y, i, j);
      best = addTriangles(x, y, i, j, count);
    }
    from[edges] = i;
    to[edges] = j;
    port[edges] = half;
    weight[edges] = own;
    inside[edges] = own + best;
    return own + best < Double.POSITIVE_INFINITY;
  }

  private double addTriangles(double[] x, double[] y, int i, int j, int count) {
    if (triangles + count > left.length) {
      left = Arrays.copyOf(left, 2 * (triangles + count));
      right = Arrays.copyOf(right, left.length);
    }
    double best = Double.POSITIVE_INFINITY;
    int column = Triangulation.code(0, j);
    for (int r = 0; r < count; r++) {
      int lower = reached[r];
      int upper = index[column + to[lower]];
      if (upper >= 0 && DoubleGeometry.cross(x, y, i, to[lower], j) > 1e-9) {
        left[triangles] = lower;
        right[triangles++] = upper;
        double cost = inside[lower] + inside[upper];
        if (cost < best) {
          best = cost;
        }
      }
    }
    return best;
  }

  private static boolean leavesInward(Ring ring, int at, int toward) {
    int before = at == 0 ? ring.size - 1 : at - 1;
    int after = at == ring.size - 1 ? 0 : at + 1;
    boolean one = DoubleGeometry.cross(ring.x, ring.y, at, after, toward) > 0;
    boolean other = DoubleGeometry.cross(ring.x, ring.y, before, at, toward) > 0;
    return DoubleGeometry.cross(ring.x, ring.y, before, at, after) > 0
        ? one && other
        : one || other;
  }

  /** Keeps only what is in a triangulation that costs at most so much, which some must. */
  void prune(double limit) {
    Arrays.fill(outside, 0, edges, Double.POSITIVE_INFINITY);
    outside[edges - 1] = 0;
    for (int e = edges - 1; e >= 0; e--) {
      if (outside[e] + inside[e] <= limit) {
        double above = outside[e] + weight[e];
        for (int t = first[e]; t < first[e + 1]; t++) {
          if (above + inside[left[t]] + inside[right[t]] <= limit) {
            outside[left[t]] = Math.min(outside[left[t]], above + inside[right[t]]);
            outside[right[t]] = Math.min(outside[right[t]], above + inside[left[t]]);
          }
        }
      }
    }
    // The sums above and below differ in their last bits, so a triangle also needs both its edges
    // kept.
    int[] renamed = index;
    int kept = 0;
    int keptTriangles = 0;
    for (int e = 0; e < edges; e++) {
      renamed[e] = -1;
      if (outside[e] + inside[e] > limit) {
        continue;
      }
      int start = first[e];
      int stop = first[e + 1];
      first[kept] = keptTriangles;
      for (int t = start; t < stop; t++) {
        if (outside[e] + weight[e] + inside[left[t]] + inside[right[t]] <= limit
            && renamed[left[t]] >= 0
            && renamed[right[t]] >= 0) {
          left[keptTriangles] = renamed[left[t]];
          right[keptTriangles++] = renamed[right[t]];
        }
      }
      if (start == stop || first[kept] < keptTriangles) {
        from[kept] = from[e];
        to[kept] = to[e];
        port[kept] = port[e];
        weight[kept] = weight[e];
        renamed[e] = kept++;
      }
    }
    edges = kept;
    first[kept] = keptTriangles;
  }

  int code(int edge) {
    return Triangulation.code(from[edge], to[edge]);
  }

  private void reserve(int size) {
    int most = Triangulation.codes(size) + 1;
    if (from.length < most) {
      from = new int[most];
      to = new int[most];
      port = new int[most];
      first = new int[most];
      index = new int[most];

      weight = new double[most];
      inside = new double[most];
      outside = new double[most];
      reached = new int[size];
    }
  }
}
