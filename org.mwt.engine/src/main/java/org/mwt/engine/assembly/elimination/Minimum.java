package org.mwt.engine.assembly.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.number.RootSum;

/**
 * The least cost of a network for each row of states of its kept variables, found by bucket
 * elimination.
 */
public final class Minimum {
  private final Atoms atoms;
  private final Schedule schedule;
  private final int[] kept;
  private final FactorEntry[] rows;
  private final Map<Cost, Integer> firstRows = new HashMap<>();

  /** For each step in turn, and each row over its neighbours, whether R is the state to take. */
  private final BitSet choices = new BitSet();

  /** Likewise, whether the other state costs the same. */
  private final BitSet ties = new BitSet();

  private int choiceCount;

  Minimum(
      Atoms atoms, List<Factor> factors, Schedule schedule, int[] kept, Cancellation cancellation) {
    this.atoms = atoms;
    this.schedule = schedule;
    this.kept = kept;
    int steps = schedule.order.length;
    int[] stepOf = new int[schedule.neighbours.length];
    Arrays.fill(stepOf, steps);
    for (int step = 0; step < steps; step++) {
      stepOf[schedule.order[step]] = step;
    }
    List<List<Factor>> buckets = new ArrayList<>(steps + 1);
    for (int step = 0; step <= steps; step++) {
      buckets.add(new ArrayList<>(2));
    }
    Consumer<Factor> file =
        factor -> {
          int first = steps;
          for (int variable : factor.variables) {
            first = Math.min(first, stepOf[variable]);
          }
          buckets.get(first).add(factor);
        };
    factors.forEach(file);
    for (int step = 0; step < steps; step++) {
      cancellation.check();
      file.accept(eliminate(schedule.order[step], buckets.set(step, List.of())));
    }
    List<Factor> rest = buckets.get(steps);
    FactorEntry constant =
        Factor.product(
            rest.stream().filter(factor -> factor.variables.length == 0).toList(), new int[0])[0];
    rest.removeIf(factor -> factor.variables.length == 0);
    rest.add(new Factor(new int[0], new FactorEntry[] {constant}));
    rows = Factor.product(rest, kept);
    for (int row = 0; row < rows.length; row++) {
      firstRows.putIfAbsent(rows[row].cost(), row);
    }
  }

  /** Of two tied states it remembers a flagged one, so that {@link #states} shows the flag. */
  private Factor eliminate(int variable, List<Factor> bucket) {
    int[] neighbours = schedule.neighbours[variable];
    int[] scope = Arrays.copyOf(neighbours, neighbours.length + 1);
    scope[neighbours.length] = variable;
    FactorEntry[] product = Factor.product(bucket, scope);
    FactorEntry[] least = new FactorEntry[product.length / 2];
    for (int row = 0; row < least.length; row++) {
      FactorEntry left = product[2 * row];
      FactorEntry right = product[2 * row + 1];
      int order = atoms.compare(left.cost(), right.cost());
      least[row] = order < 0 ? left : order > 0 ? right : left.tiedWith(right);
      if (order > 0 || (order == 0 && right.flagged() && !left.flagged())) {
        choices.set(choiceCount + row);
      }
      ties.set(choiceCount + row, order == 0);
    }
    choiceCount += least.length;
    return new Factor(neighbours, least);
  }

  /** Returns the variables that are not kept, in the order of their elimination. */
  public int[] order() {
    return schedule.order.clone();
  }

  /** Returns the number of rows that the elimination has filled. */
  public long steps() {
    return schedule.steps();
  }

  public int rowCount() {
    return rows.length;
  }

  public RootSum cost(int row) {
    return atoms.value(rows[row].cost());
  }

  /** Returns the first row whose cost is made of the same values as this one's. */
  public int firstAlike(int row) {
    return firstRows.getOrDefault(rows[row].cost(), row);
  }

  /** Returns how much more a row costs than another. */
  public RootSum excess(int row, int other) {
    return compare(row, other) == 0
        ? RootSum.ZERO
        : atoms.value(rows[row].cost().minus(rows[other].cost()));
  }

  /** Compares the costs of two rows, exactly. */
  public int compare(int row, int other) {
    return atoms.compare(rows[row].cost(), rows[other].cost());
  }

  /** Returns the first row of the least cost. */
  public int cheapest() {
    return IntStream.range(0, rows.length)
        .reduce((best, row) -> compare(row, best) < 0 ? row : best)
        .orElseThrow();
  }

  /** Returns the sum, over a row's optima, of the products of the tables' counts. */
  public BigInteger count(int row) {
    return rows[row].count();
  }

  /** Whether any optimum of the row uses a flagged row of a table. */
  public boolean flagged(int row) {
    return rows[row].flagged();
  }

  /** Returns the variables that are R in one optimum of the row: a flagged one, if there is any. */
  public BitSet states(int row) {
    return follow(row, new BitSet()).states();
  }

  /** Returns the states of every optimum of the row, lazily, beginning with {@link #states}. */
  public Stream<BitSet> allStates(int row) {
    return Stream.iterate(
            Optional.of(follow(row, new BitSet())),
            Optional::isPresent,
            last -> last.orElseThrow().nextDepartures().map(next -> follow(row, next)))
        .map(trace -> trace.orElseThrow().states());
  }

  /**
   * One way back through the steps.
   *
   * @param departures the steps at which it takes the other of two tied states
   * @param lastTie the last step on the way at which it could do so and does not, or −1
   */
  private record Trace(BitSet states, BitSet departures, int lastTie) {
    Optional<BitSet> nextDepartures() {
      if (lastTie < 0) {
        return Optional.empty();
      }
      BitSet next = (BitSet) departures.clone();
      next.clear(0, lastTie);
      next.set(lastTie);
      return Optional.of(next);
    }
  }

  private Trace follow(int row, BitSet departures) {
    BitSet states = new BitSet();
    int lastTie = -1;
    for (int column = 0; column < kept.length; column++) {
      states.set(kept[column], States.right(row, column, kept.length));
    }
    int offset = choiceCount;
    for (int step = schedule.order.length - 1; step >= 0; step--) {
      int[] neighbours = schedule.neighbours[schedule.order[step]];
      offset -= 1 << neighbours.length;
      int choice = offset + row(states, neighbours);
      states.set(schedule.order[step], choices.get(choice) != departures.get(step));
      lastTie = ties.get(choice) && !departures.get(step) ? step : lastTie;
    }
    return new Trace(states, departures, lastTie);
  }

  /** Returns the number of the row that these states give to a table over some variables. */
  public static int row(BitSet states, int[] variables) {
    int row = 0;
    for (int variable : variables) {
      row = 2 * row + (states.get(variable) ? 1 : 0);
    }
    return row;
  }
}
