package org.mwt.engine.solve.graph;

import java.util.Arrays;

/** Disjoint sets of the numbers below a size. Each set is named by its least member. */
public final class Partition {
  private final int[] parents;

  public Partition(int size) {
    parents = new int[size];
    Arrays.setAll(parents, i -> i);
  }

  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  public void join(int a, int b) {
    int first = find(a);
    int second = find(b);
    parents[Math.max(first, second)] = Math.min(first, second);
  }
}
