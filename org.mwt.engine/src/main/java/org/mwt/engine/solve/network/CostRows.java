package org.mwt.engine.solve.network;

import java.util.Arrays;
import org.mwt.engine.solve.graph.IntList;

/** The combinations of values that some variables may take, each a row with a whole cost. */
public final class CostRows {
  final int[] scope;

  /** The values of the scope, row after row. */
  final byte[] values;

  final long[] costs;

  /** Takes the arrays over. The variables must be distinct, and there must be at least one. */
  public CostRows(int[] scope, byte[] values, long[] costs) {
    this.scope = scope;
    this.values = values;
    this.costs = costs;
  }

  int rows() {
    return costs.length;
  }

  int value(int row, int place) {
    return values[row * scope.length + place];
  }

  long least() {
    return Arrays.stream(costs).min().orElse(0);
  }

  /** Returns the same rows at other costs. */
  CostRows costing(long[] others) {
    return new CostRows(scope, values, others);
  }

  /** Returns the same rows, the cheapest first. */
  CostRows sorted() {
    int[] order = IntList.order(rows(), (a, b) -> Long.compare(costs[a], costs[b]));
    byte[] moved = new byte[values.length];
    for (int row = 0; row < order.length; row++) {
      System.arraycopy(values, order[row] * scope.length, moved, row * scope.length, scope.length);
    }
    return new CostRows(scope, moved, Arrays.stream(order).mapToLong(row -> costs[row]).toArray());
  }
}
