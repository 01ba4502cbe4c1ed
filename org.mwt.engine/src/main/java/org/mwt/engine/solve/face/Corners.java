package org.mwt.engine.solve.face;

import java.util.Arrays;

/** The ways to step from slot to slot around the corners of a face. */
final class Corners {
  private final Face face;
  private final int[] cycles;

  Corners(Face face) {
    this.face = face;
    cycles = face.cycleOfSlots();
  }

  int cycle(int slot) {
    return cycles[slot];
  }

  /** Returns the number of slots in a slot's cycle. */
  int span(int slot) {
    return face.cycleStarts[cycles[slot] + 1] - face.cycleStarts[cycles[slot]];
  }

  /** Returns the slot so many steps further around the cycle. */
  int step(int slot, int steps) {
    int start = face.cycleStarts[cycles[slot]];
    return start + Math.floorMod(slot - start + steps, span(slot));
  }

  int next(int slot) {
    return slot + 1 < face.cycleStarts[cycles[slot] + 1]
        ? slot + 1
        : face.cycleStarts[cycles[slot]];
  }

  /** Returns the corner at a slot's head. */
  int head(int slot) {
    return face.corners[face.isSide(slot) ? next(slot) : face.twins[slot]];
  }

  /** Whether a walk that came along one slot can leave by another at that corner, turning left. */
  boolean follows(int incoming, int outgoing) {
    return face.isSide(incoming)
        || face.twins[incoming] < outgoing
        || !face.isSide(face.cycleStarts[cycles[outgoing] + 1] - 1);
  }

  /**
   * Returns where a walk goes on that came along one of some slots: the index of the next of them.
   * The slots are in ascending order.
   */
  int successor(int[] slots, int index) {
    int arrival = face.arrival(slots[index]);
    int after = firstFrom(slots, arrival + 1);
    return after < slots.length && cycles[slots[after]] == cycles[arrival]
        ? after
        : firstFrom(slots, face.cycleStarts[cycles[arrival]]);
  }

  private static int firstFrom(int[] slots, int slot) {
    int index = Arrays.binarySearch(slots, slot);
    return index < 0 ? ~index : index;
  }
}
