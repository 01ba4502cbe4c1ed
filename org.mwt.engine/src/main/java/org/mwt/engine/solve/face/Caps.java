package org.mwt.engine.solve.face;

import java.util.Arrays;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/**
 * The dynamic program of Gilbert and Klincsek, along one cycle of a face.
 *
 * <p>The places are the cycle's corners from some first one, and may go around more than once. An
 * entry is a chord or side from place i to a later place j, with the least weight of it and its
 * cap: the part that it cuts off. Entries are ordered by j, their column, and then by falling i.
 * Chords that leave the face do no harm: counterclockwise triangles that fit together tile it.
 */
final class Caps {
  /** A dense table is filled in squares of this side, which fit in the cache and go to threads. */
  private static final int TILE = 64;

  /** A search in a column takes as long as so many steps of a scan. */
  private static final int SEARCH_STEPS = 16;

  private final Face face;
  private final Plane plane;
  private final int[] points;

  /** The first entry that ends at each place. */
  private final int[] columns;

  private final int[] lows;
  private final int[] slots;
  private final double[] values;

  // The entries again, by their start and then their end, and where each start's row begins.
  private final int[] rowEntries;
  private final int[] rowHighs;
  private final int[] rows;

  /** The node of {@link Choices} of each entry that has one, plus 1. */
  private int[] nodes = {};

  /** Lists the entries. If the cycle is the whole boundary, its last side closes the last cap. */
  Caps(Face face, int cycle, int firstCorner, int size) {
    this.face = face;
    plane = face.plane;
    points = new int[size];
    columns = new int[size + 1];
    rows = new int[size + 1];
    int[] firstSlots = new int[size];
    int start = face.cycleStarts[cycle];
    int end = face.cycleStarts[cycle + 1];
    int count = face.cornerCount(cycle);
    int slot = start;
    while (face.corners[slot] != firstCorner) {
      slot++;
    }
    for (int i = 0; i < size; i++) {
      firstSlots[i] = slot;
      points[i] = face.tails[slot];
      for (boolean more = true; more; slot = slot + 1 == end ? start : slot + 1) {
        int j = high(i, slot, cycle, count);
        if (j < size) {
          columns[j + 1]++;
          rows[i + 1]++;
        }
        more = !face.isSide(slot) && slot + 1 < end;
      }
    }
    boolean closed = face.cycles() == 1;
    columns[size] += closed ? 1 : 0;
    rows[1] += closed ? 1 : 0;
    for (int i = 0; i < size; i++) {
      columns[i + 1] += columns[i];
      rows[i + 1] += rows[i];
    }
    lows = new int[columns[size]];
    slots = new int[lows.length];
    values = new double[lows.length];
    rowEntries = new int[lows.length];
    rowHighs = new int[lows.length];
    listColumns(firstSlots, cycle, count);
    if (closed) {
      slots[slots.length - 1] = end - 1;
    }
    listRows();
  }

  /** Returns the place at the head of a slot that leaves place i, or one past all. */
  private int high(int i, int slot, int cycle, int count) {
    int twin = face.twins[slot];
    if (twin < 0) {
      return i + 1;
    }
    int steps = face.corners[twin] - face.corners[slot];
    boolean here = twin >= face.cycleStarts[cycle] && twin < face.cycleStarts[cycle + 1];
    return here ? i + (steps < 0 ? steps + count : steps) : Integer.MAX_VALUE;
  }

  private void listColumns(int[] firstSlots, int cycle, int count) {
    int[] ends = columns.clone();
    for (int i = points.length - 1; i >= 0; i--) {
      int corner = face.corners[firstSlots[i]];
      for (int slot = firstSlots[i]; slot < face.slots() && face.corners[slot] == corner; slot++) {
        int j = high(i, slot, cycle, count);
        if (j < points.length) {
          lows[ends[j]] = i;
          slots[ends[j]++] = slot;
        }
      }
    }
  }

  private void listRows() {
    int[] ends = rows.clone();
    for (int j = 0; j < points.length; j++) {
      for (int entry = columns[j]; entry < columns[j + 1]; entry++) {
        int at = ends[lows[entry]]++;
        rowEntries[at] = entry;
        rowHighs[at] = j;
      }
    }
  }

  /** Computes all entries, or throws {@link Job.Exhausted}. */
  void fill(Job job) {
    int size = points.length;
    if (lows.length < (long) TILE * size) {
      fill(0, size, 0, size, emptyRow(), job);
      return;
    }
    int tiles = (size + TILE - 1) / TILE;
    for (int gap = 0; gap < tiles; gap++) {
      int offset = gap * TILE;
      job.run(
          "polygons",
          tiles - gap,
          () -> {
            double[] row = emptyRow();
            return tile ->
                fill(
                    tile * TILE,
                    Math.min(size, (tile + 1) * TILE),
                    tile * TILE + offset,
                    (tile + 1) * TILE + offset,
                    row,
                    job);
          });
    }
  }

  /** Returns a value for each place, all infinite. */
  double[] emptyRow() {
    double[] row = new double[points.length];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    return row;
  }

  /** Computes the entries that start in one range of places and end in another. */
  private void fill(int firstLow, int endLow, int firstHigh, int endHigh, double[] row, Job job) {
    for (int i = endLow - 1; i >= firstLow; i--) {
      if (points.length > TILE) {
        job.check(i);
      }
      if (rows[i] == rows[i + 1] || rowHighs[rows[i + 1] - 1] < firstHigh) {
        continue;
      }
      int at = rows[i];
      for (; rowHighs[at] < firstHigh; at++) {
        row[rowHighs[at]] = values[rowEntries[at]];
      }
      for (int hint = -1; at < rows[i + 1] && rowHighs[at] < endHigh; at++) {
        int j = rowHighs[at];
        int entry = rowEntries[at];
        if (j > i + 1) {
          int right =
              isShort(at - rows[i], entry - columns[j])
                  ? bestByRow(i, j)
                  : best(j, entry, row, points[i], hint);
          values[entry] =
              right < 0
                  ? Double.POSITIVE_INFINITY
                  : own(entry) + (row[lows[right]] + values[right]);
          hint = right < 0 ? -1 : lows[right];
        }
        row[j] = values[entry];
      }
      while (at > rows[i]) {
        row[rowHighs[--at]] = Double.POSITIVE_INFINITY;
      }
    }
  }

  private static boolean isShort(int inRow, int inColumn) {
    return inRow < inColumn / SEARCH_STEPS;
  }

  private double own(int entry) {
    return face.isSide(slots[entry]) ? 0 : face.weight(slots[entry]);
  }

  /**
   * Returns the entry of column j, before some end, whose value and that of its start in a row add
   * up to the least, or −1. It must have the apex on its left. The hint is a start to try first.
   */
  int best(int j, int end, double[] row, int apex, int hint) {
    int first = columns[j];
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int guess = first + j - 1 - hint;
    if (hint >= 0 && guess < end && guess >= first && faces(guess, j, apex)) {
      least = row[lows[guess]] + values[guess];
      best = least < Double.POSITIVE_INFINITY ? guess : -1;
    }
    boolean gapless = end > first && lows[end - 1] == j - (end - first);
    for (int entry = first; ; entry++) {
      entry =
          gapless
              ? nextBelow(least, row, j - 1 + first, values, entry, end)
              : nextBelow(least, row, entry, end);
      if (entry == end) {
        return best;
      }
      if (faces(entry, j, apex)) {
        least = row[lows[entry]] + values[entry];
        best = entry;
      }
    }
  }

  private int nextBelow(double least, double[] row, int from, int end) {
    int entry = from;
    while (entry < end && row[lows[entry]] + values[entry] >= least) {
      entry++;
    }
    return entry;
  }

  /** The same where no start is missing, so that a start is some sum less its entry. */
  private static int nextBelow(
      double least, double[] row, int sum, double[] values, int from, int end) {
    for (int entry = from; entry < end; entry++) {
      if (row[sum - entry] + values[entry] < least) {
        return entry;
      }
    }
    return end;
  }

  /** Does what {@link #best} does, for a short row and a long column. */
  private int bestByRow(int i, int j) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = rows[i]; rowHighs[at] < j; at++) {
      int right = find(rowHighs[at], j);
      if (right >= 0
          && values[rowEntries[at]] + values[right] < least
          && faces(right, j, points[i])) {
        least = values[rowEntries[at]] + values[right];
        best = right;
      }
    }
    return best;
  }

  /** Whether a point is to the left of an entry of column j. */
  boolean faces(int entry, int j, int apex) {
    return plane.orientation(points[lows[entry]], points[j], apex) > 0;
  }

  /** Returns the entry from i to j, or a negative number. */
  private int find(int i, int j) {
    int at = Arrays.binarySearch(rowHighs, rows[i], rows[i + 1], j);
    return at < 0 ? at : rowEntries[at];
  }

  int point(int place) {
    return points[place];
  }

  int entries() {
    return lows.length;
  }

  /** Returns the first entry that ends at a place. */
  int column(int j) {
    return columns[j];
  }

  /** Returns the first index, for {@link #entryAt} and {@link #highAt}, of a place's row. */
  int row(int i) {
    return rows[i];
  }

  int entryAt(int index) {
    return rowEntries[index];
  }

  int highAt(int index) {
    return rowHighs[index];
  }

  int low(int entry) {
    return lows[entry];
  }

  int slot(int entry) {
    return slots[entry];
  }

  double value(int entry) {
    return values[entry];
  }

  /** Lists the pairs of entries that may make up an entry of column j at its least weight. */
  void listSplits(int entry, int j, double separation, IntList splits) {
    int i = lows[entry];
    double own = own(entry);
    int inRow = Arrays.binarySearch(rowHighs, rows[i], rows[i + 1], j) - rows[i];
    boolean byRow = inRow < entry - columns[j];
    splits.clear();
    for (int k = 0; k < (byRow ? inRow : entry - columns[j]); k++) {
      int left = byRow ? rowEntries[rows[i] + k] : find(i, lows[columns[j] + k]);
      int right = byRow ? find(rowHighs[rows[i] + k], j) : columns[j] + k;
      if (left >= 0
          && right >= 0
          && own + (values[left] + values[right]) <= values[entry] * separation
          && faces(right, j, points[i])) {
        splits.add(left, right);
      }
    }
  }

  /** Makes the node of an entry of column j, with all that may be optimal, for {@link #addTo}. */
  void expand(int entry, int j, Choices choices, Job job) {
    nodes = nodes.length == 0 ? new int[lows.length] : nodes;
    IntList splits = new IntList();
    IntList open = new IntList();
    open.add(entry, j);
    for (int steps = 1; !open.isEmpty(); steps++) {
      job.check(steps);
      int top = open.size();
      int high = open.get(top - 1);
      int next = open.get(top - 2);
      if (!isExpanded(next, high)) {
        listSplits(next, high, choices.separation(), splits);
        for (int k = 0; k < splits.size(); k++) {
          int end = k % 2 == 0 ? lows[splits.get(k + 1)] : high;
          if (!isExpanded(splits.get(k), end)) {
            open.add(splits.get(k), end);
          }
        }
        if (open.size() > top) {
          continue;
        }
        for (int k = 0; k < splits.size(); k += 2) {
          choices.option();
          addTo(choices, splits.get(k));
          addTo(choices, splits.get(k + 1));
        }
        nodes[next] = choices.node() + 1;
      }
      open.truncate(top - 2);
    }
  }

  private boolean isExpanded(int entry, int j) {
    return lows[entry] + 1 == j || nodes[entry] != 0;
  }

  /** Adds an expanded entry's cap and chord to the option in hand. */
  void addTo(Choices choices, int entry) {
    if (nodes[entry] != 0) {
      choices.add(nodes[entry] - 1);
    }
    if (!face.isSide(slots[entry])) {
      choices.add(~slots[entry]);
    }
  }
}
