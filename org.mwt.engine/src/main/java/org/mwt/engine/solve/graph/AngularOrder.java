package org.mwt.engine.solve.graph;

import java.util.Arrays;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;

/** Sorts the neighbours of a point counterclockwise, from just after straight down. */
final class AngularOrder {
  private static final int BUCKETS = 64;

  private final Plane plane;
  private final int[] starts = new int[BUCKETS + 1];
  private long[] keys = new long[BUCKETS];
  private final long[] spread = new long[BUCKETS];

  AngularOrder(Plane plane) {
    this.plane = plane;
  }

  /** Compares the directions from a centre to two points exactly. */
  static int compare(Plane plane, int centre, int a, int b) {
    int halves = plane.compare(centre, a) - plane.compare(centre, b);
    return halves != 0 ? halves : plane.orientation(centre, b, a);
  }

  void sort(int centre, int[] points, int from, int to) {
    int count = to - from;
    if (count > keys.length) {
      keys = new long[2 * count];
    }
    for (int i = 0; i < count; i++) {
      int point = points[from + i];
      double direction = Exclusion.direction(plane.dx(centre, point), plane.dy(centre, point));
      // Keys wrap around at 2^30, so that straight down comes last.
      long key = ((long) Math.ceil(direction * 0x1p28) + (1 << 28) - 1) & ((1 << 30) - 1);
      keys[i] = key << 32 | point;
    }
    long[] sorted = count > BUCKETS ? sortMany(count) : sortFew(count);
    int run = 0;
    for (int i = 0; i < count; i++) {
      points[from + i] = (int) sorted[i];
      if (i + 1 == count || (sorted[i + 1] >> 32) - (sorted[i] >> 32) > 1) {
        if (i > run) {
          sortExactly(centre, points, from + run, from + i + 1);
        }
        run = i + 1;
      }
    }
  }

  private long[] sortMany(int count) {
    Arrays.sort(keys, 0, count);
    return keys;
  }

  private long[] sortFew(int count) {
    Arrays.fill(starts, 0);
    for (int i = 0; i < count; i++) {
      starts[(int) (keys[i] >> 56) + 1]++;
    }
    for (int bucket = 0, total = 0; bucket <= BUCKETS; bucket++) {
      total += starts[bucket];
      starts[bucket] = total;
    }
    for (int i = 0; i < count; i++) {
      spread[starts[(int) (keys[i] >> 56)]++] = keys[i];
    }
    for (int i = 1; i < count; i++) {
      long key = spread[i];
      int at = i;
      for (; at > 0 && spread[at - 1] > key; at--) {
        spread[at] = spread[at - 1];
      }
      spread[at] = key;
    }
    return spread;
  }

  /** Orders a run whose keys are too close to trust. */
  private void sortExactly(int centre, int[] points, int from, int to) {
    int[] run = Arrays.copyOfRange(points, from, to);
    int[] order = IntList.order(run.length, (a, b) -> compare(plane, centre, run[a], run[b]));
    for (int i = 0; i < run.length; i++) {
      points[from + i] = run[order[i]];
    }
  }
}
