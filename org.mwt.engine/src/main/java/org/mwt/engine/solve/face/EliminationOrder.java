package org.mwt.engine.solve.face;

import java.util.Arrays;
import java.util.List;
import org.mwt.engine.solve.graph.Heap;
import org.mwt.engine.solve.graph.IntList;

/**
 * The order in which to eliminate necks: the smallest table first. It is made before any table, so
 * that a face that is too hard is given up at once.
 */
final class EliminationOrder {
  private final List<int[]> necks;

  /** The necks that share a table with each, in order. */
  private final int[][] neighbours;

  private final boolean[] done;
  private final IntList order = new IntList();

  private EliminationOrder(List<int[]> necks, int[][] neighbours) {
    this.necks = necks;
    this.neighbours = neighbours.clone();
    done = new boolean[neighbours.length];
  }

  /** Returns the order, or throws if its tables would take more than the effort that is left. */
  static int[] order(List<int[]> necks, int[][] neighbours, StepBudget effort) {
    EliminationOrder plan = new EliminationOrder(necks, neighbours);
    plan.takeSmallest(effort);
    return plan.order.toArray();
  }

  /** Of necks with equal tables the widest goes first, so that the narrowest stay to the end. */
  private double cost(int neck) {
    int width = necks.get(neck).length;
    return NeckTable.size(neighbours[neck], necks) / (width * width);
  }

  private void takeSmallest(StepBudget effort) {
    Heap heap = new Heap();
    for (int neck = 0; neck < done.length; neck++) {
      heap.add(cost(neck), neck);
    }
    double entries = 0;
    while (!heap.isEmpty()) {
      double cost = heap.leastKey();
      int neck = heap.pop();
      if (!done[neck] && cost == cost(neck)) {
        entries += NeckTable.size(neighbours[neck], necks);
        effort.require(entries);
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
