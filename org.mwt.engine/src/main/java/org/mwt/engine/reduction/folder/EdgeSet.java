package org.mwt.engine.reduction.folder;

import java.util.Arrays;
import java.util.stream.Stream;

/** Edges between numbered points, each once and in order. */
public final class EdgeSet {
  private final long[] keys;

  /** Unites lists of edges, each given as pairs of points. */
  public EdgeSet(int[]... lists) {
    long[] all = new long[Stream.of(lists).mapToInt(ends -> ends.length / 2).sum()];
    int size = 0;
    for (int[] ends : lists) {
      for (int i = 0; i < ends.length; i += 2) {
        all[size++] = key(ends[i], ends[i + 1]);
      }
    }
    Arrays.sort(all);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || all[i] != all[i - 1]) {
        all[distinct++] = all[i];
      }
    }
    keys = Arrays.copyOf(all, distinct);
  }

  private static long key(int a, int b) {
    return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
  }

  boolean contains(int a, int b) {
    return Arrays.binarySearch(keys, key(a, b)) >= 0;
  }

  /** Returns the edges as pairs of points, the lesser first. */
  public int[] edges() {
    int[] ends = new int[2 * keys.length];
    Arrays.setAll(ends, i -> (int) (i % 2 == 0 ? keys[i / 2] >> Integer.SIZE : keys[i / 2]));
    return ends;
  }
}
