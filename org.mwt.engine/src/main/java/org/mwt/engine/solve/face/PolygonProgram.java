package org.mwt.engine.solve.face;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/**
 * The dynamic program of Gilbert and Klincsek, on the chords of a face without islands.
 *
 * <p>An entry is a chord or side from corner i to a later corner j, with the least weight of it and
 * the part of the polygon that it cuts off. Entries are ordered by j and then by falling i. Chords
 * that leave the face do no harm: counterclockwise triangles that fit together tile it.
 */
final class PolygonProgram {
  private static final int CHECK_FROM = 256;

  private final Face face;
  private final Job job;
  private final int size;
  private final int[] points;

  /** The first entry that ends at each corner. */
  private final int[] columns;

  private final int[] lows;
  private final int[] slots;
  private final double[] values;

  private PolygonProgram(Face face, Job job) {
    this.face = face;
    this.job = job;
    size = face.cornerCount();
    points = new int[size];
    columns = new int[size + 1];
    int entries = size + (face.slots() - size) / 2;
    lows = new int[entries];
    slots = new int[entries];
    values = new double[entries];
    for (int slot = 0; slot < face.slots(); slot++) {
      points[face.corners[slot]] = face.tails[slot];
      if (high(slot) > face.corners[slot]) {
        columns[high(slot) + 1]++;
      }
    }
    columns[size]++;
    for (int corner = 0; corner < size; corner++) {
      columns[corner + 1] += columns[corner];
    }
  }

  /** Returns the slots of an optimal triangulation's chords, or null if there is none. */
  static int @Nullable [] solve(Face face, Job job) {
    if (face.cornerCount() <= 3) {
      return new int[0];
    }
    if (face.cornerCount() == 4) {
      return shorterDiagonal(face);
    }
    PolygonProgram program = new PolygonProgram(face, job);
    program.fill();
    return program.values[program.values.length - 1] < Double.POSITIVE_INFINITY
        ? program.trace()
        : null;
  }

  private static int @Nullable [] shorterDiagonal(Face face) {
    int best = -1;
    for (int slot = 0; slot < face.slots(); slot++) {
      if (face.twins[slot] > slot
          && (best < 0
              || face.plane.compareLengths(
                      face.tails[slot], face.heads[slot], face.tails[best], face.heads[best])
                  < 0)) {
        best = slot;
      }
    }
    return best < 0 ? null : new int[] {best};
  }

  /** Returns the corner at a slot's head; for the last side, corner 0. */
  private int high(int slot) {
    if (face.isSide(slot)) {
      return slot + 1 == face.slots() ? 0 : face.corners[slot] + 1;
    }
    return face.corners[face.twins[slot]];
  }

  private void fill() {
    int[] ends = Arrays.copyOf(columns, size);
    double[] row = new double[size];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    long[] order = new long[8];
    for (int i = size - 1, slot = face.slots() - 1; i >= 0; i--) {
      int count = 0;
      for (; slot >= 0 && face.corners[slot] == i; slot--) {
        order = count + 2 > order.length ? Arrays.copyOf(order, 2 * order.length) : order;
        if (high(slot) > i) {
          order[count++] = (long) high(slot) << 32 | slot;
        }
      }
      if (i == 0) {
        order[count++] = (long) (size - 1) << 32 | (face.slots() - 1);
      }
      Arrays.sort(order, 0, count);
      if (size > CHECK_FROM) {
        job.check();
      }
      for (int k = 0; k < count; k++) {
        int j = (int) (order[k] >> 32);
        int entry = ends[j]++;
        int chord = (int) order[k];
        lows[entry] = i;
        slots[entry] = chord;
        double own = face.isSide(chord) ? 0 : face.length(chord);
        values[entry] = j == i + 1 ? 0 : own + least(i, j, entry, row);
        row[j] = values[entry];
      }
      for (int k = 0; k < count; k++) {
        row[(int) (order[k] >> 32)] = Double.POSITIVE_INFINITY;
      }
    }
  }

  private double least(int i, int j, int entry, double[] row) {
    double least = Double.POSITIVE_INFINITY;
    for (int right = columns[j]; right < entry; right++) {
      double sum = row[lows[right]] + values[right];
      if (sum < least && turnsLeft(i, lows[right], j)) {
        least = sum;
      }
    }
    return least;
  }

  private boolean turnsLeft(int i, int k, int j) {
    return face.plane.orientation(points[i], points[k], points[j]) > 0;
  }

  /** Returns the entry from i to j, or −1. */
  private int find(int i, int j) {
    int low = columns[j];
    int high = columns[j + 1] - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lows[middle] > i) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == high && lows[low] == i ? low : -1;
  }

  /** Goes back from the last entry. Nearly always, rounding leaves one way at each step. */
  private int[] trace() {
    int[] chords = new int[size - 3];
    double separation = LengthSum.separation(chords.length);
    IntList splits = new IntList();
    IntList open = new IntList();
    open.add(values.length - 1, size - 1);
    for (int found = 0; !open.isEmpty(); splits.clear()) {
      int j = open.pop();
      addSplits(open.pop(), j, separation, splits);
      if (splits.size() > 3) {
        return traceTies();
      }
      for (int part = 1; part <= 2; part++) {
        if (!face.isSide(slots[splits.get(part)])) {
          chords[found++] = slots[splits.get(part)];
          open.add(splits.get(part), part == 1 ? lows[splits.get(2)] : j);
        }
      }
    }
    return chords;
  }

  /** Goes back from the last entry through all that may be optimal, and settles them exactly. */
  private int[] traceTies() {
    Choices choices = new Choices(face);
    int[] nodes = new int[values.length];
    nodes[values.length - 1] = 1;
    IntList splits = new IntList();
    for (int j = size - 1; j > 0; j--) {
      for (int entry = columns[j + 1] - 1; entry > columns[j]; entry--) {
        if (nodes[entry] != 0) {
          int at = splits.size();
          for (addSplits(entry, j, choices.separation(), splits); at < splits.size(); at++) {
            nodes[splits.get(at)] = 1;
          }
        }
      }
    }
    int root = Choices.NONE;
    for (int at = splits.size() - 3; at >= 0; at -= 3) {
      int entry = splits.get(at);
      choices.option();
      for (int part = at + 1; part <= at + 2; part++) {
        if (!face.isSide(slots[splits.get(part)])) {
          choices.add(nodes[splits.get(part)]);
          choices.add(~slots[splits.get(part)]);
        }
      }
      if (at == 0 || splits.get(at - 3) != entry) {
        root = choices.node();
        nodes[entry] = root;
      }
    }
    return choices.resolve(root, job);
  }

  private void addSplits(int entry, int j, double separation, IntList splits) {
    int i = lows[entry];
    double own = face.isSide(slots[entry]) ? 0 : face.length(slots[entry]);
    for (int right = columns[j]; right < entry; right++) {
      int left = find(i, lows[right]);
      if (left >= 0
          && own + (values[left] + values[right]) <= values[entry] * separation
          && turnsLeft(i, lows[right], j)) {
        splits.add(entry);
        splits.add(left, right);
      }
    }
  }
}
