package org.mwt.engine.solve.face;

import java.util.function.IntPredicate;
import org.mwt.engine.solve.graph.IntList;

/**
 * A set of triangles in a face. Triangle t has the sides 3t, 3t + 1 and 3t + 2, counterclockwise,
 * and each side is a slot with the triangle on its left.
 */
final class Triangles {
  private final int[] slots;

  /** The sides, by slot. */
  private final int[] sides;

  private final int[] starts;

  Triangles(int slotCount, int[] slots) {
    this.slots = slots;
    starts = new int[slotCount + 1];
    for (int slot : slots) {
      starts[slot + 1]++;
    }
    for (int slot = 0; slot < slotCount; slot++) {
      starts[slot + 1] += starts[slot];
    }
    int[] next = starts.clone();
    sides = new int[slots.length];
    for (int side = 0; side < slots.length; side++) {
      sides[next[slots[side]]++] = side;
    }
  }

  int count() {
    return slots.length / 3;
  }

  int slot(int side) {
    return slots[side];
  }

  /** Returns the next side of the same triangle. */
  static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }

  static int previous(int side) {
    return side % 3 == 0 ? side + 2 : side - 1;
  }

  /** Returns the first index for {@link #side} of the triangles to the left of a slot. */
  int from(int slot) {
    return starts[slot];
  }

  int to(int slot) {
    return starts[slot + 1];
  }

  int side(int index) {
    return sides[index];
  }

  /** Whether a slot has any triangle. */
  boolean has(int slot) {
    return starts[slot] < starts[slot + 1];
  }

  Triangles filter(IntPredicate keeps) {
    IntList kept = new IntList();
    for (int triangle = 0; triangle < count(); triangle++) {
      if (keeps.test(triangle)) {
        kept.add(slots[3 * triangle]);
        kept.add(slots[3 * triangle + 1], slots[3 * triangle + 2]);
      }
    }
    return new Triangles(starts.length - 1, kept.toArray());
  }
}
