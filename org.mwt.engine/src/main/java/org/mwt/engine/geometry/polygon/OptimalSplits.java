package org.mwt.engine.geometry.polygon;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.geometry.Edge;

/**
 * A diagonal with every optimal way to triangulate what lies under it. Spans form a graph without
 * cycles, in which {@code position} grows from the leaves to the root.
 */
final class OptimalSplits {
  /** A triangle on the diagonal. A side of it that is on the boundary is absent. */
  record Split(@Nullable OptimalSplits left, @Nullable OptimalSplits right) {}

  final Edge edge;
  final int position;
  final List<Split> splits = new ArrayList<>(1);

  OptimalSplits(Edge edge, int position) {
    this.edge = edge;
    this.position = position;
  }

  /** Queues the diagonals of a split. */
  static void push(Split split, Deque<OptimalSplits> queue) {
    if (split.left() != null) {
      queue.push(split.left());
    }
    if (split.right() != null) {
      queue.push(split.right());
    }
  }
}
