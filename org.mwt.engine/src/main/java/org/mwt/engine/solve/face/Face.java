package org.mwt.engine.solve.face;

import java.util.stream.IntStream;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.prune.Penalties;

/**
 * A face of the certain edges, with the candidates inside it, its chords.
 *
 * <p>Its boundary is one cycle around it and one around each island. Walk along each with the face
 * on the left. At each corner the chords that leave it, clockwise, and then the next side get
 * consecutive numbers, the slots. A lone point is a cycle of one corner and no side.
 */
final class Face {
  final Plane plane;
  private final Penalties penalties;

  /** The graph's half-edge in each slot. */
  final int[] halfEdges;

  final int[] tails;
  final int[] heads;

  /** The slot of the same chord in the other direction, or −1 for a side. */
  final int[] twins;

  /** The corner that each slot leaves. */
  final int[] corners;

  /** The first slot of each cycle, the outer one first, and then the number of slots. */
  final int[] cycleStarts;

  Face(
      Plane plane,
      Penalties penalties,
      int[] halfEdges,
      int[] tails,
      int[] heads,
      int[] twins,
      int[] cycleStarts) {
    this.plane = plane;
    this.penalties = penalties;
    this.halfEdges = halfEdges;
    this.tails = tails;
    this.heads = heads;
    this.twins = twins;
    this.cycleStarts = cycleStarts;
    corners = new int[twins.length];
    for (int cycle = 0, corner = -1; cycle < cycles(); cycle++) {
      for (int slot = cycleStarts[cycle]; slot < cycleStarts[cycle + 1]; slot++) {
        corner += slot == cycleStarts[cycle] || isSide(slot - 1) ? 1 : 0;
        corners[slot] = corner;
      }
    }
  }

  /** Returns this face with its own slots for half-edges, so that its parts refer to those. */
  Face numberedBySlots() {
    return new Face(
        plane, penalties, IntStream.range(0, slots()).toArray(), tails, heads, twins, cycleStarts);
  }

  /** Returns the face of some of these slots. */
  Face select(int[] slots, int[] newTwins, int[] newStarts) {
    return new Face(
        plane,
        penalties,
        select(halfEdges, slots),
        select(tails, slots),
        select(heads, slots),
        newTwins,
        newStarts);
  }

  private static int[] select(int[] values, int[] slots) {
    int[] selected = new int[slots.length];
    for (int i = 0; i < slots.length; i++) {
      selected[i] = values[slots[i]];
    }
    return selected;
  }

  int slots() {
    return twins.length;
  }

  int cycles() {
    return cycleStarts.length - 1;
  }

  int cornerCount() {
    return corners[slots() - 1] + 1;
  }

  int cornerCount(int cycle) {
    return corners[cycleStarts[cycle + 1] - 1] - corners[cycleStarts[cycle]] + 1;
  }

  boolean isSide(int slot) {
    return twins[slot] < 0;
  }

  /** Returns the slot after which the walk goes on when it has followed this one. */
  int arrival(int slot) {
    return isSide(slot) ? slot : twins[slot];
  }

  /** Returns, for each slot, its cycle. */
  int[] cycleOfSlots() {
    int[] cycles = new int[slots()];
    for (int cycle = 0; cycle < cycles(); cycle++) {
      for (int slot = cycleStarts[cycle]; slot < cycleStarts[cycle + 1]; slot++) {
        cycles[slot] = cycle;
      }
    }
    return cycles;
  }

  double weight(int slot) {
    return penalties.weight(tails[slot], heads[slot]);
  }

  /** Compares the weights of two lists of slots exactly. */
  int compare(int[] first, int[] second) {
    return LengthSum.compare(plane, ends(first), ends(second), penalties::doublings);
  }

  /** Returns some slots as pairs of points. */
  int[] ends(int[] slots) {
    int[] ends = new int[2 * slots.length];
    for (int i = 0; i < slots.length; i++) {
      ends[2 * i] = tails[slots[i]];
      ends[2 * i + 1] = heads[slots[i]];
    }
    return ends;
  }

  boolean cross(int a, int b) {
    return plane.cross(tails[a], heads[a], tails[b], heads[b]);
  }

  /** Returns how many chords a triangulation of the face has. */
  int chordsNeeded() {
    int sides = 0;
    for (int slot = 0; slot < slots(); slot++) {
      sides += isSide(slot) ? 1 : 0;
    }
    return sides - 3 + 3 * (cycles() - 1);
  }
}
