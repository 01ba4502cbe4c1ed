package org.mwt.engine.solve.prune;

import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.Job;

/** Marks the edges that every optimal triangulation within the graph must have. */
public final class CertainEdges {
  /** At a point with more edges than this, the search for crossings is not worth its time. */
  static final int MOST_DEGREE = 32;

  private final Graph graph;
  private final Plane plane;
  private final byte[] places;

  private CertainEdges(Graph graph) {
    this.graph = graph;
    this.plane = graph.plane();
    places = new byte[graph.size()];
  }

  /**
   * Marks the edges that nothing can displace, for as long as there is time. If pq is missing from
   * a triangulation, then one of its triangles at p has a far side that crosses pq.
   */
  public static void markUncrossed(Graph graph, Job job) {
    job.forEach(
        "certain",
        graph.size(),
        () -> {
          CertainEdges worker = new CertainEdges(graph);
          return (from, to) -> {
            for (int p = from; p < to && (p % 256 != 0 || !job.expired()); p++) {
              worker.markAround(p);
            }
          };
        });
  }

  /** Threads may mark one edge at once, but they write the same value. */
  private void markAround(int p) {
    int first = graph.first(p);
    int degree = graph.degree(p);
    if (degree > MOST_DEGREE) {
      return;
    }
    for (int i = 0; i < degree; i++) {
      places[graph.target(first + i)] = (byte) (i + 1);
    }
    long crossed = 0;
    for (int i = 0; i < degree; i++) {
      int a = graph.target(first + i);
      long adjacent = adjacentTo(a, p) & ~(1L << (i + 1 == degree ? 0 : i + 1));
      for (; adjacent != 0; adjacent &= adjacent - 1) {
        crossed |= crossedBy(p, i, Long.numberOfTrailingZeros(adjacent));
      }
    }
    for (int i = 0; i < degree; i++) {
      places[graph.target(first + i)] = 0;
      if ((crossed >>> i & 1) == 0 && !graph.isCertain(first + i)) {
        graph.mark(p, graph.target(first + i));
      }
    }
  }

  /** Returns the neighbours of p that a point is joined to, as bits by their places. */
  private long adjacentTo(int a, int p) {
    long adjacent = 0;
    if (graph.degree(a) > MOST_DEGREE * MOST_DEGREE) {
      for (int j = 0; j < graph.degree(p); j++) {
        int b = graph.target(graph.first(p) + j);
        adjacent |= b != a && graph.find(b, a) >= 0 ? 1L << j : 0;
      }
      return adjacent;
    }
    for (int h = graph.first(a), end = graph.end(a); h < end; h++) {
      adjacent |= 1L << places[graph.target(h)];
    }
    return adjacent >>> 1;
  }

  /** Returns the edges at p that the triangle from its i-th to its j-th crosses, if it is empty. */
  private long crossedBy(int p, int i, int j) {
    int first = graph.first(p);
    int degree = graph.degree(p);
    int a = graph.target(first + i);
    int b = graph.target(first + j);
    if (plane.orientation(p, a, b) <= 0) {
      return 0;
    }
    long crossed = 0;
    for (int k = i + 1 == degree ? 0 : i + 1; k != j; k = k + 1 == degree ? 0 : k + 1) {
      if (plane.orientation(a, b, graph.target(first + k)) >= 0) {
        return 0;
      }
      crossed |= 1L << k;
    }
    return crossed;
  }
}
