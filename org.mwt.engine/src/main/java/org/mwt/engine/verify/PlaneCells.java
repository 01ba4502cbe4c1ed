package org.mwt.engine.verify;

import java.util.Arrays;
import java.util.BitSet;

/** The faces of a drawing without crossings. Cell 0 is the unbounded one. */
final class PlaneCells {
  private final PlaneGraph drawing;
  private final int[] below;

  /** The dart after each, around the cell on its left. */
  private final int[] next;

  private final int[] cellOf;
  private int count = 1;

  PlaneCells(PlaneGraph drawing, int[] below) {
    this.drawing = drawing;
    this.below = below;
    next = new int[drawing.darts()];
    cellOf = new int[drawing.darts()];
    Arrays.fill(cellOf, -1);
    for (int vertex = 0; vertex < drawing.size(); vertex++) {
      for (int i = drawing.from(vertex), before = drawing.to(vertex) - 1;
          i < drawing.to(vertex); ) {
        next[drawing.dart(i) ^ 1] = drawing.dart(before);
        before = i++;
      }
    }
    // A walk is met at its first vertex. It goes around an island if it is the last one there.
    for (int vertex = 0; vertex < drawing.size(); vertex++) {
      for (int i = drawing.to(vertex) - 1; i >= drawing.from(vertex); i--) {
        if (cellOf[drawing.dart(i)] < 0) {
          label(drawing.dart(i), i == drawing.to(vertex) - 1 ? around(vertex) : count++);
        }
      }
    }
  }

  private void label(int start, int cell) {
    for (int dart = start; cellOf[dart] < 0; dart = next[dart]) {
      cellOf[dart] = cell;
    }
  }

  int count() {
    return count;
  }

  int leftOf(int dart) {
    return cellOf[dart];
  }

  int next(int dart) {
    return next[dart];
  }

  /** Returns the cell just below a vertex that has no edge to an earlier one. */
  int around(int vertex) {
    return below[vertex] < 0 ? 0 : cellOf[below[vertex]];
  }

  /** Returns, for each cell, the least cell that it reaches without crossing one of some edges. */
  int[] rooms(BitSet walls) {
    int[] rooms = new int[count];
    Arrays.setAll(rooms, cell -> cell);
    for (int dart = 0; dart < drawing.darts(); dart += 2) {
      if (!walls.get(dart / 2)) {
        int one = root(rooms, cellOf[dart]);
        int other = root(rooms, cellOf[dart + 1]);
        rooms[Math.max(one, other)] = Math.min(one, other);
      }
    }
    Arrays.setAll(rooms, cell -> rooms[rooms[cell]]);
    return rooms;
  }

  private static int root(int[] parents, int cell) {
    int at = cell;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Returns the cells that lie within an odd number of the rings that some edges form. */
  BitSet within(BitSet rings) {
    BitSet inside = new BitSet();
    BitSet known = new BitSet();
    known.set(0);
    // The cell under a forward dart was met at an earlier vertex, or above an earlier dart here.
    for (int index = 0; index < drawing.darts(); index++) {
      int dart = drawing.dart(index);
      if (dart % 2 == 0 && !known.get(cellOf[dart])) {
        known.set(cellOf[dart]);
        inside.set(cellOf[dart], inside.get(cellOf[dart + 1]) != rings.get(dart / 2));
      }
    }
    return inside;
  }
}
