package org.mwt.engine.assembly.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;

/** Tables that share variables. A variable is a terminal, and its states are L (0) and R (1). */
public final class Network {
  /** The most variables that one step of the elimination may leave tied together. */
  public static final int MOST_WIDTH = 16;

  /** The most rows that all steps together may fill: a few seconds. */
  public static final long MOST_STEPS = 20_000_000;

  private static final int MOST_TABLES = (1 << 22) - 1;

  private final Atoms atoms = new Atoms();
  private final List<Factor> factors = new ArrayList<>();
  private int variables;

  /** Rows made ready for the network that made them, to be added any number of times. */
  public static final class Table {
    private final FactorEntry[] entries;

    private Table(FactorEntry[] entries) {
      this.entries = entries;
    }
  }

  /** Starts with the variables from 0 to below this number. */
  public Network(int variables) {
    this.variables = variables;
  }

  /** Adds a variable, and returns its number. */
  public int variable() {
    return variables++;
  }

  /**
   * Prepares a table. The functions take a row's number, in which the first column is the highest
   * bit.
   */
  public Table table(
      int columns, IntFunction<RootSum> cost, IntFunction<BigInteger> count, IntPredicate flagged) {
    FactorEntry[] entries = new FactorEntry[1 << columns];
    Arrays.setAll(
        entries,
        row -> new FactorEntry(atoms.cost(cost.apply(row)), count.apply(row), flagged.test(row)));
    return new Table(entries);
  }

  /** Adds a table, with a variable for each of its columns. */
  public void add(Table table, int... columns) {
    if (table.entries.length != 1 << columns.length) {
      throw new IllegalArgumentException(
          columns.length + " columns for " + table.entries.length + " rows");
    }
    if (factors.size() == MOST_TABLES) {
      throw new LimitException(
          "a table is computed from at most " + Decimals.grouped(MOST_TABLES) + " parts");
    }
    factors.add(new Factor(columns.clone(), table.entries));
  }

  /**
   * Minimises the sum of the tables over all variables but these, which are distinct.
   *
   * @throws LimitException before any cost is added, if the network is too wide
   */
  public Minimum minimise(int[] kept, Cancellation cancellation) {
    if (kept.length > MOST_WIDTH) {
      throw new LimitException("a table has at most " + MOST_WIDTH + " columns");
    }
    BitSet keep = new BitSet();
    Arrays.stream(kept).forEach(keep::set);
    return new Minimum(
        atoms,
        factors,
        new Schedule(variables, factors, keep, cancellation),
        kept.clone(),
        cancellation);
  }
}
