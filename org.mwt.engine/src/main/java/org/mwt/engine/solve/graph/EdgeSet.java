package org.mwt.engine.solve.graph;

import java.util.Arrays;

/** An immutable set of undirected edges. */
public final class EdgeSet {
  public static final EdgeSet EMPTY = new EdgeSet(new int[0]);

  private final long[] keys;

  /** Makes the set of some pairs of points. */
  public EdgeSet(int[] pairs) {
    keys = new long[pairs.length / 2];
    Arrays.setAll(keys, i -> key(pairs[2 * i], pairs[2 * i + 1]));
    Arrays.sort(keys);
  }

  private static long key(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  public boolean isEmpty() {
    return keys.length == 0;
  }

  public boolean contains(int a, int b) {
    return keys.length > 0 && Arrays.binarySearch(keys, key(a, b)) >= 0;
  }
}
