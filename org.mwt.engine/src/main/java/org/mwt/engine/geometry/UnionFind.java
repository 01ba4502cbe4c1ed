package org.mwt.engine.geometry;

import java.util.Arrays;

/** Disjoint sets of the numbers below a size. Each set is named by its least member. */
public final class UnionFind {
  private final int[] parents;

  public UnionFind(int size) {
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

  public void joinAll(int[] members) {
    for (int member : members) {
      join(members[0], member);
    }
  }
}
