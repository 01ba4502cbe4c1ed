package org.mwt.engine.formula;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0, which start apart and can be joined. */
public final class Partition {
  private final int[] parent;

  public Partition(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  /** Returns the number that stands for this one's set. */
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  public void join(int... members) {
    for (int member : members) {
      parent[find(member)] = find(members[0]);
    }
  }
}
