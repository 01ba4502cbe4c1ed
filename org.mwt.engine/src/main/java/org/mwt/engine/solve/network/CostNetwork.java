package org.mwt.engine.solve.network;

import java.util.Arrays;
import java.util.List;

/**
 * A weighted constraint problem: give each variable a value so that each table has a row for them,
 * and the rows cost least. All sums are exact, in longs.
 */
public final class CostNetwork {
  /** The greatest sum of costs that a network may be given. Shifts have the other bits. */
  public static final long MOST_COST = 1L << 50;

  /** The number of values of each variable, below 32. */
  final int[] sizes;

  final CostRows[] tables;

  /** The tables of each variable, and its place in the scope of each. */
  final int[][] tablesOf;

  final int[][] placesOf;

  /** Takes tables in which each variable occurs. */
  public CostNetwork(int[] sizes, List<CostRows> tables) {
    this.sizes = sizes;
    this.tables = tables.toArray(CostRows[]::new);
    int[] counts = new int[sizes.length];
    tables.forEach(table -> Arrays.stream(table.scope).forEach(variable -> counts[variable]++));
    tablesOf = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    placesOf = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int table = 0; table < this.tables.length; table++) {
      int[] scope = this.tables[table].scope;
      for (int place = 0; place < scope.length; place++) {
        int at = --counts[scope[place]];
        tablesOf[scope[place]][at] = table;
        placesOf[scope[place]][at] = place;
      }
    }
  }

  public int tableCount() {
    return tables.length;
  }

  /** Returns the number of values in all rows, which is the work of one pass over them. */
  public long size() {
    return Arrays.stream(tables).mapToLong(table -> table.values.length).sum();
  }

  /** Returns the sum of each table's least cost. No solution costs less. */
  public long bound() {
    return Arrays.stream(tables).mapToLong(CostRows::least).reduce(0, Math::addExact);
  }
}
