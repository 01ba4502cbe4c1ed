package org.mwt.engine.solve.face;

import java.util.Arrays;
import java.util.List;
import org.mwt.engine.solve.graph.Heap;
import org.mwt.engine.solve.graph.IntList;

/**
 * An order in which to eliminate necks: the smallest table first. It is made before any table, so
 * that its price is known in advance.
 */
final class EliminationOrder {
  private final List<int[]> necks;

  /** The necks that share a table with each, in order. */
  private final int[][] neighbours;

  private final boolean[] done;
  private final IntList order = new IntList();
  private double entries;

  /** Plans for as long as there is a neck that leaves a table of at most so many entries. */
  EliminationOrder(List<int[]> necks, int[][] neighbours, double largest) {
    this.necks = necks;
    this.neighbours = neighbours.clone();
    done = new boolean[neighbours.length];
    takeSmallest(largest);
  }

  int[] necks() {
    return order.toArray();
  }

  /** Returns the entries of all tables that it takes to eliminate every neck, or infinity. */
  double entries() {
    return order.size() == done.length ? entries : Double.POSITIVE_INFINITY;
  }

  /** Of necks with equal tables the widest goes first, so that the narrowest stay to the end. */
  private double cost(int neck) {
    int width = necks.get(neck).length;
    return NeckTable.size(neighbours[neck], necks) / (width * width);
  }

  private void takeSmallest(double largest) {
    Heap heap = new Heap();
    for (int neck = 0; neck < done.length; neck++) {
      heap.add(cost(neck), neck);
    }
    while (!heap.isEmpty()) {
      double cost = heap.leastKey();
      int neck = heap.pop();
      double size = NeckTable.size(neighbours[neck], necks);
      if (!done[neck] && cost == cost(neck) && size <= largest) {
        entries += size;
        eliminate(neck);
        for (int other : neighbours[neck]) {
          heap.add(cost(other), other);
        }
      }
    }
  }

  private void eliminate(int neck) {
    done[neck] = true;
    order.add(neck);
    for (int other : neighbours[neck]) {
      neighbours[other] = merge(neighbours[other], neighbours[neck], other);
    }
  }

  /** Returns the union of two ordered lists, without one neck and those that are done. */
  private int[] merge(int[] a, int[] b, int except) {
    int[] union = new int[a.length + b.length];
    int count = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
      if (next != except && !done[next] && (count == 0 || union[count - 1] != next)) {
        union[count++] = next;
      }
    }
    return Arrays.copyOf(union, count);
  }
}
