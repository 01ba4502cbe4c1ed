package org.mwt.engine.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.number.Products;

/**
 * Checks that some polygons, and triangles everywhere else, tile the convex hull of a graph's
 * points: each is a face of the graph, with nothing inside it, and no two overlap.
 *
 * <p>The edges are sorted around each point, which gives the faces as closed walks. An edge occurs
 * in them once in each direction. So over any place, the winding numbers of the inner faces add up
 * to that of the outer one, taken backward. If the outer face goes once around a convex polygon,
 * and each inner one is a counter-clockwise triangle or a polygon made of such, then every place in
 * the hull is covered exactly once. No two edges need be compared.
 */
public final class Tiling {
  private final long[] x;
  private final long[] y;

  /** Where each point's half-edges start. They run counter-clockwise. */
  private final int[] first;

  private final int[] target;
  private final BitSet walked = new BitSet();

  private Tiling(long[] x, long[] y, int[][] edges) {
    this.x = x;
    this.y = y;
    first = new int[x.length + 1];
    Arrays.stream(edges).flatMapToInt(Arrays::stream).forEach(end -> first[end]++);
    Arrays.parallelPrefix(first, Integer::sum);
    target = new int[first[x.length]];
    for (int[] ends : edges) {
      for (int i = 0; i < ends.length; i++) {
        target[--first[ends[i]]] = ends[i ^ 1];
      }
    }
  }

  /**
   * Returns a point at which the tiling fails, or nothing if it holds.
   *
   * @param polygons counter-clockwise walks, each of which is known to have a triangulation
   * @param edges lists of pairs of points; the polygons' sides are among them, and none is twice
   */
  public static OptionalInt fault(
      long[] x, long[] y, Stream<int[]> polygons, Cancellation cancellation, int[]... edges) {
    Tiling tiling = new Tiling(x, y, edges);
    for (int point = 0; point < x.length; point++) {
      cancellation.check();
      if (!tiling.sortAround(point)) {
        return OptionalInt.of(point);
      }
    }
    OptionalInt fault = polygons.flatMapToInt(ring -> tiling.walk(ring).stream()).findFirst();
    return fault.isPresent() ? fault : tiling.walkRest(cancellation);
  }

  /** Returns whether the point has edges, and no two of them in one direction. */
  private boolean sortAround(int point) {
    Comparator<Integer> byAngle =
        (a, b) ->
            precedes(a, point) == precedes(b, point)
                ? -turn(point, a, b)
                : precedes(a, point) ? 1 : -1;
    Integer[] around = new Integer[first[point + 1] - first[point]];
    Arrays.setAll(around, i -> target[first[point] + i]);
    Arrays.sort(around, byAngle);
    for (int i = 0; i < around.length; i++) {
      target[first[point] + i] = around[i];
      if (i > 0 && byAngle.compare(around[i - 1], around[i]) == 0) {
        return false;
      }
    }
    return around.length > 0;
  }

  /** Returns a point at which the ring is not a face, or is one that another ring has taken. */
  private OptionalInt walk(int[] ring) {
    int edge = halfEdge(ring[ring.length - 1], ring[0]);
    int start = edge;
    for (int i = 0; i < ring.length; i++) {
      if (edge < 0 || target[edge] != ring[i] || walked.get(edge)) {
        return OptionalInt.of(ring[Math.max(0, i - 1)]);
      }
      walked.set(edge);
      edge = next(ring[(i + ring.length - 1) % ring.length], ring[i]);
    }
    return edge == start ? OptionalInt.empty() : OptionalInt.of(ring[ring.length - 1]);
  }

  private OptionalInt walkRest(Cancellation cancellation) {
    OptionalInt fault = walkHull();
    for (int a = 0; a < x.length && fault.isEmpty(); a++) {
      cancellation.check();
      for (int edge = first[a]; edge < first[a + 1] && fault.isEmpty(); edge++) {
        if (!walked.get(edge)) {
          int b = target[edge];
          int c = target[next(a, b)];
          fault = turn(a, b, c) > 0 ? walk(new int[] {b, c, a}) : OptionalInt.of(b);
        }
      }
    }
    return fault;
  }

  /** The outer face runs clockwise, and is at its least only at the least point. */
  private OptionalInt walkHull() {
    int least = IntStream.range(0, x.length).reduce(0, (a, b) -> precedes(b, a) ? b : a);
    int start = first[least + 1] - 1;
    int edge = start;
    int from = least;
    do {
      int at = target[edge];
      int next = next(from, at);
      int to = target[next];
      boolean onward = precedes(from, at) == precedes(at, to);
      boolean convex = turn(from, at, to) < 0 || (turn(from, at, to) == 0 && onward);
      if (walked.get(edge) || !convex || (!onward && precedes(at, to) && next != start)) {
        return OptionalInt.of(at);
      }
      walked.set(edge);
      edge = next;
      from = at;
    } while (edge != start);
    return OptionalInt.empty();
  }

  /** Returns the half-edge that follows one around the face on its left. */
  private int next(int from, int to) {
    int back = halfEdge(to, from);
    return (back == first[to] ? first[to + 1] : back) - 1;
  }

  /** Returns a negative number if there is none. */
  private int halfEdge(int from, int to) {
    for (int edge = first[from]; edge < first[from + 1]; edge++) {
      if (target[edge] == to) {
        return edge;
      }
    }
    return -1;
  }

  private boolean precedes(int a, int b) {
    return x[a] != x[b] ? x[a] < x[b] : y[a] < y[b];
  }

  private int turn(int a, int b, int c) {
    return Products.compare(x[b] - x[a], y[c] - y[a], y[b] - y[a], x[c] - x[a]);
  }
}
