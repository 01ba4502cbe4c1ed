package org.mwt.engine.solve.graph;

import java.util.Arrays;

/** An immutable set of undirected edges. */
public final class EdgeSet {
  public static final EdgeSet EMPTY = new EdgeSet(new int[0]);

  private final long[] keys;

  /** Makes the set of some pairs of points. */
  public EdgeSet(int[] pairs) {
    this(sortedKeys(pairs));
  }

  private EdgeSet(long[] keys) {
    this.keys = keys;
  }

  /** Returns the edges that occur an odd number of times. */
  public static EdgeSet odd(int[] pairs) {
    long[] keys = sortedKeys(pairs);
    int count = 0;
    for (long key : keys) {
      if (count > 0 && keys[count - 1] == key) {
        count--;
      } else {
        keys[count++] = key;
      }
    }
    return new EdgeSet(Arrays.copyOf(keys, count));
  }

  private static long[] sortedKeys(int[] pairs) {
    long[] keys = new long[pairs.length / 2];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(pairs[2 * i], pairs[2 * i + 1]);
    }
    Arrays.sort(keys);
    return keys;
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
