package org.mwt.engine.geometry;

import java.util.Arrays;

/** An immutable set of undirected edges between numbered points. */
public final class EdgeSet {
  public static final EdgeSet EMPTY = new EdgeSet();

  private final long[] keys;

  /** Unites lists of edges, each given as pairs of points. */
  public EdgeSet(int[]... lists) {
    this(lists, false);
  }

  private EdgeSet(int[][] lists, boolean cancelPairs) {
    int size = 0;
    for (int[] ends : lists) {
      size += ends.length / 2;
    }
    long[] all = new long[size];
    int count = 0;
    for (int[] ends : lists) {
      for (int i = 1; i < ends.length; i += 2) {
        all[count++] = key(ends[i - 1], ends[i]);
      }
    }
    Arrays.sort(all);
    count = 0;
    for (long key : all) {
      if (count == 0 || all[count - 1] != key) {
        all[count++] = key;
      } else if (cancelPairs) {
        count--;
      }
    }
    keys = Arrays.copyOf(all, count);
  }

  /** Returns the edges that occur an odd number of times. */
  public static EdgeSet odd(int[] pairs) {
    return new EdgeSet(new int[][] {pairs}, true);
  }

  private static long key(int a, int b) {
    return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
  }

  public boolean isEmpty() {
    return keys.length == 0;
  }

  public boolean contains(int a, int b) {
    return keys.length > 0 && Arrays.binarySearch(keys, key(a, b)) >= 0;
  }

  /** Returns the edges in order, as pairs of points with the lesser first. */
  public int[] edges() {
    int[] ends = new int[2 * keys.length];
    Arrays.setAll(ends, i -> (int) (i % 2 == 0 ? keys[i / 2] >> Integer.SIZE : keys[i / 2]));
    return ends;
  }
}
