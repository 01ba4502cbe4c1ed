package org.mwt.engine.gadget.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.number.RootSum;

/**
 * The least cost of each combination of states.
 *
 * @param columns the names of the ports, in the order of the letters of a state
 * @param rows in alphabetical order, which is that of {@link States#row}
 */
public record CostTable(List<String> columns, List<Row> rows) {
  /**
   * One combination of states. An assembly's row adds up its costs only when they are asked for.
   */
  public interface Row {
    String state();

    /** Returns the number of optimal triangulations. */
    BigInteger multiplicity();

    /** Returns the length of their diagonals. */
    RootSum internal();

    /**
     * Returns the internal cost, less delta for each included triangle, plus delta for each other
     * one.
     */
    RootSum reduced();

    /** Returns the reduced cost, less the table's least. */
    RootSum relative();
  }

  private record Known(
      String state, BigInteger multiplicity, RootSum internal, RootSum reduced, RootSum relative)
      implements Row {}

  /** Completes a table from its internal costs. The ports are its first columns. */
  public static CostTable of(
      List<String> columns,
      List<Port> ports,
      List<RootSum> internal,
      List<BigInteger> multiplicities) {
    List<RootSum> reduced = new ArrayList<>();
    for (int row = 0; row < internal.size(); row++) {
      reduced.add(internal.get(row).plus(RootSum.of(reduction(ports, row, columns.size()))));
    }
    RootSum least = Collections.min(reduced);
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < internal.size(); row++) {
      RootSum relative = reduced.get(row).minus(least);
      rows.add(
          new Known(
              States.word(row, columns.size()),
              multiplicities.get(row),
              internal.get(row),
              reduced.get(row),
              relative.signum() == 0 ? RootSum.ZERO : relative));
    }
    return new CostTable(List.copyOf(columns), List.copyOf(rows));
  }

  /** Returns the reduced cost of a row less its internal cost. */
  public static BigDecimal reduction(List<Port> ports, int row, int columns) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int port = 0; port < ports.size(); port++) {
      sum = sum.add(ports.get(port).reduction(States.right(row, port, columns)));
    }
    return sum;
  }

  public Row row(String state) {
    return rows.get(States.row(state));
  }

  /** Returns the first row of relative cost 0. */
  public Row cheapest() {
    return rows.stream().filter(row -> row.relative().signum() == 0).findFirst().orElseThrow();
  }
}
