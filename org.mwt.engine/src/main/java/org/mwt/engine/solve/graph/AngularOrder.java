package org.mwt.engine.solve.graph;

import java.util.Arrays;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;

/** Sorts the earlier neighbours of a point counterclockwise. One instance serves one thread. */
final class AngularOrder {
  private static final int FEW = 32;

  private final Plane plane;
  private int[] keys = new int[FEW];
  private int[] copy = new int[FEW];

  AngularOrder(Plane plane) {
    this.plane = plane;
  }

  /** Compares the directions from a centre to two points exactly, from just after straight down. */
  static int compare(Plane plane, int centre, int a, int b) {
    int halves = plane.compare(centre, a) - plane.compare(centre, b);
    return halves != 0 ? halves : plane.orientation(centre, b, a);
  }

  /** Sorts by keys, and then exactly where those are too close to trust. */
  void sort(int centre, int[] targets, int from, int to) {
    int count = to - from;
    if (count > keys.length) {
      keys = new int[2 * count];
      copy = new int[2 * count];
    }
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
    double scale = 1 << 29 >> indexBits;
    for (int i = 0; i < count; i++) {
      copy[i] = targets[from + i];
      int point = copy[i] & ~Graph.CERTAIN;
      double slope = Exclusion.slope(plane.dx(point, centre), plane.dy(point, centre));
      keys[i] = (int) ((slope + 1) * scale) << indexBits | i;
    }
    sortKeys(count);
    int run = 0;
    for (int i = 0; i < count; i++) {
      targets[from + i] = copy[keys[i] & ((1 << indexBits) - 1)];
      if (i + 1 == count || (keys[i + 1] >> indexBits) - (keys[i] >> indexBits) > 1) {
        if (i > run) {
          sortExactly(centre, targets, from + run, from + i + 1);
        }
        run = i + 1;
      }
    }
  }

  /** Insertion by minimum and maximum has no branch that depends on the keys. */
  private void sortKeys(int count) {
    if (count > FEW) {
      Arrays.sort(keys, 0, count);
      return;
    }
    for (int i = 1; i < count; i++) {
      int key = keys[i];
      for (int at = 0; at < i; at++) {
        int other = keys[at];
        keys[at] = Math.min(other, key);
        key = Math.max(other, key);
      }
      keys[i] = key;
    }
  }

  private void sortExactly(int centre, int[] targets, int from, int to) {
    int[] run = Arrays.copyOfRange(targets, from, to);
    int[] order =
        IntList.order(
            run.length,
            (a, b) -> plane.orientation(centre, run[b] & ~Graph.CERTAIN, run[a] & ~Graph.CERTAIN));
    for (int i = 0; i < run.length; i++) {
      targets[from + i] = run[order[i]];
    }
  }
}
