package org.mwt.engine.verify;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.mwt.engine.finding.Code;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.Plane;

/**
 * The edges as a drawing. Its vertices are the distinct points, ordered by x and then y. Edge e has
 * the darts 2e, from its earlier end, and 2e + 1, from its later.
 */
final class PlaneGraph {
  final Plane plane;
  private final int[] vertexAt;
  private final int[] tails;

  /** The darts of each vertex, counterclockwise from just after straight down. */
  private final int[] around;

  private final int[] starts;

  PlaneGraph(ExactPoints points, int[] edges) {
    Plane all = Plane.of(points);
    int[] order = new int[all.size()];
    Arrays.setAll(order, i -> i);
    sort(order, order.clone(), 0, order.length, all::compare);
    vertexAt = new int[order.length];
    int distinct = 0;
    for (int position : order) {
      if (distinct == 0 || all.compare(order[distinct - 1], position) != 0) {
        order[distinct++] = position;
      }
      vertexAt[position] = distinct - 1;
    }
    plane = all.select(Arrays.copyOf(order, distinct));
    tails = new int[edges.length];
    starts = new int[distinct + 1];
    around = new int[edges.length];
    connect(edges);
    int[] spare = new int[around.length];
    for (int vertex = 0; vertex < distinct; vertex++) {
      sortAround(vertex, spare);
    }
  }

  /** A stable merge sort. */
  private static void sort(int[] values, int[] spare, int from, int to, IntBinaryOperator order) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(values, spare, from, middle, order);
    sort(values, spare, middle, to, order);
    System.arraycopy(values, from, spare, from, middle - from);
    for (int i = from, j = middle, at = from; i < middle; at++) {
      values[at] = j == to || order.applyAsInt(spare[i], values[j]) <= 0 ? spare[i++] : values[j++];
    }
  }

  private void connect(int[] edges) {
    for (int dart = 0; dart < edges.length; dart += 2) {
      int a = vertexAt[edges[dart]];
      int b = vertexAt[edges[dart + 1]];
      if (a == b) {
        throw new Rejection(
            Code.LOOP,
            dart / 2,
            "the edge " + edges[dart] + " " + edges[dart + 1] + " joins a point to itself");
      }
      tails[dart] = Math.min(a, b);
      tails[dart + 1] = Math.max(a, b);
      starts[a + 1]++;
      starts[b + 1]++;
    }
    for (int vertex = 0; vertex < size(); vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    int[] free = starts.clone();
    for (int dart = 0; dart < tails.length; dart++) {
      around[free[tails[dart]]++] = dart;
    }
  }

  private void sortAround(int vertex, int[] spare) {
    IntBinaryOperator order = (a, b) -> compareDirections(vertex, head(a), head(b));
    sort(around, spare, from(vertex), to(vertex), order);
    for (int i = from(vertex) + 1; i < to(vertex); i++) {
      int one = around[i - 1];
      int other = around[i];
      if (head(one) == head(other)) {
        throw new Rejection(
            Code.DUPLICATE, other / 2, "the edge " + name(other) + " is given twice");
      } else if (order.applyAsInt(one, other) == 0) {
        throw plane.between(vertex, head(one), head(other))
            ? passesThrough(one, head(other))
            : passesThrough(other, head(one));
      }
    }
  }

  private int compareDirections(int centre, int a, int b) {
    return (a > centre) != (b > centre) ? (a > centre ? -1 : 1) : plane.orientation(centre, b, a);
  }

  Rejection passesThrough(int dart, int vertex) {
    return new Rejection(
        Code.CROSSING,
        dart / 2,
        "the edge " + name(dart) + " passes through point " + plane.position(vertex));
  }

  /** Returns the number of vertices. */
  int size() {
    return plane.size();
  }

  int darts() {
    return tails.length;
  }

  /** Returns the edges as pairs of vertices. */
  int[] edges() {
    return tails;
  }

  int vertexAt(int position) {
    return vertexAt[position];
  }

  int tail(int dart) {
    return tails[dart];
  }

  int head(int dart) {
    return tails[dart ^ 1];
  }

  /** Returns the first index for {@link #dart} at a vertex. */
  int from(int vertex) {
    return starts[vertex];
  }

  int to(int vertex) {
    return starts[vertex + 1];
  }

  int dart(int index) {
    return around[index];
  }

  /** Returns the dart that leaves one vertex straight toward another, or −1. */
  int toward(int vertex, int target) {
    int low = from(vertex);
    int high = to(vertex) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = compareDirections(vertex, head(around[middle]), target);
      if (order == 0) {
        return around[middle];
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** Names an edge as an edge file would. */
  String name(int dart) {
    int a = plane.position(tail(dart));
    int b = plane.position(head(dart));
    return Math.min(a, b) + " " + Math.max(a, b);
  }
}
