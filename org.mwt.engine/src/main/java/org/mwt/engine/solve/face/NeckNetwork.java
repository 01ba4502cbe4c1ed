package org.mwt.engine.solve.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.network.CostNetwork;
import org.mwt.engine.solve.network.CostRows;

/**
 * What is left to decide in a face: a chord at each of some necks. The weight is that of those
 * chords, of an entry from each table, and of a part that is settled. To eliminate a neck is to
 * replace its tables by one over their other necks. So the time is linear in the length of the
 * tubes, and exponential only in the number of them that must be cut at once.
 */
final class NeckNetwork {
  private final List<int[]> necks;
  private final Choices choices;
  private final StepBudget effort;
  private final int[] picks;
  private final boolean[] eliminated;

  /** The tables that depend on each neck. */
  private final List<List<NeckTable>> tablesOf = new ArrayList<>();

  /** The parts of the answer that depend on no neck. */
  private final IntList settled = new IntList();

  NeckNetwork(List<int[]> necks, Choices choices, StepBudget effort) {
    this.necks = necks;
    this.choices = choices;
    this.effort = effort;
    picks = new int[necks.size()];
    eliminated = new boolean[necks.size()];
    necks.forEach(neck -> tablesOf.add(new ArrayList<>()));
  }

  int size() {
    return necks.size();
  }

  /** Adds a table over some distinct necks. An entry is asked with the picks of all necks. */
  void add(int[] scope, ToIntFunction<int[]> entry) {
    NeckTable table = new NeckTable(scope, necks, picks, effort, entry);
    if (scope.length == 0) {
      settled.add(table.node(picks));
    }
    for (int neck : scope) {
      tablesOf.get(neck).add(table);
    }
  }

  private Set<NeckTable> tables() {
    Set<NeckTable> tables = new LinkedHashSet<>();
    tablesOf.forEach(tables::addAll);
    return tables;
  }

  private int[] neighbours(int neck) {
    IntList others = new IntList();
    for (NeckTable table : tablesOf.get(neck)) {
      for (int other : table.necks) {
        others.addIf(other, other == neck || others.contains(other) ? 0 : 1);
      }
    }
    int[] sorted = others.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Plans to eliminate what leaves tables of at most so many entries. */
  EliminationOrder plan(double largest) {
    return new EliminationOrder(
        necks,
        IntStream.range(0, size()).mapToObj(this::neighbours).toArray(int[][]::new),
        largest);
  }

  /** Plans the same for the network that {@link #within} would give, without making it. */
  EliminationOrder planWithin(int[] masks, double largest) {
    int[][] neighbours = new int[size()][];
    Arrays.setAll(
        neighbours,
        neck ->
            Integer.bitCount(masks[neck]) == 1 ? new int[0] : undecided(neighbours(neck), masks));
    return new EliminationOrder(chordsWithin(masks), neighbours, largest);
  }

  private static int[] undecided(int[] some, int[] masks) {
    return Arrays.stream(some).filter(neck -> Integer.bitCount(masks[neck]) > 1).toArray();
  }

  private List<int[]> chordsWithin(int[] masks) {
    List<int[]> kept = new ArrayList<>();
    for (int neck = 0; neck < size(); neck++) {
      int[] chords = new int[Integer.bitCount(masks[neck])];
      for (int pick = 0; pick < chords.length; pick++) {
        chords[pick] = necks.get(neck)[bit(masks[neck], pick)];
      }
      kept.add(chords);
    }
    return kept;
  }

  /** Returns where the bit of some rank stands in a mask. */
  private static int bit(int mask, int rank) {
    return rank == 0 ? Integer.numberOfTrailingZeros(mask) : bit(mask & (mask - 1), rank - 1);
  }

  /** Returns masks that leave out no chord. */
  int[] allChords() {
    return necks.stream().mapToInt(chords -> (1 << chords.length) - 1).toArray();
  }

  /** Returns the network in which each neck has only the chords of a mask. */
  NeckNetwork within(int[] masks, StepBudget budget) {
    NeckNetwork part = new NeckNetwork(chordsWithin(masks), choices, budget);
    part.settled.add(settledNode());
    for (NeckTable table : tables()) {
      part.add(
          undecided(table.necks, masks),
          own -> {
            for (int neck : table.necks) {
              picks[neck] = bit(masks[neck], own[neck]);
            }
            return table.node(picks);
          });
    }
    return part;
  }

  /** Follows a plan, and returns the network of the other necks. This one is used up. */
  NeckNetwork eliminate(EliminationOrder plan) {
    int[] order = plan.necks();
    for (int i = 0; i < order.length; i++) {
      effort.report("necks", i, order.length);
      eliminate(order[i]);
    }
    int[] left = IntStream.range(0, size()).filter(neck -> !eliminated[neck]).toArray();
    NeckNetwork rest =
        new NeckNetwork(Arrays.stream(left).mapToObj(necks::get).toList(), choices, effort);
    rest.settled.add(settledNode());
    for (NeckTable table : tables()) {
      int[] scope =
          Arrays.stream(table.necks).map(neck -> Arrays.binarySearch(left, neck)).toArray();
      rest.add(
          scope,
          own -> {
            for (int neck : scope) {
              picks[left[neck]] = own[neck];
            }
            return table.node(picks);
          });
    }
    return rest;
  }

  private void eliminate(int neck) {
    int[] scope = neighbours(neck);
    List<NeckTable> tables = tablesOf.get(neck);
    for (int other : scope) {
      tablesOf.get(other).removeAll(tables);
    }
    add(scope, own -> best(neck, tables));
    tables.clear();
    eliminated[neck] = true;
  }

  private int best(int neck, List<NeckTable> tables) {
    for (int pick = 0; pick < necks.get(neck).length; pick++) {
      picks[neck] = pick;
      choices.option();
      choices.add(~necks.get(neck)[pick]);
      for (NeckTable table : tables) {
        choices.add(table.node(picks));
      }
    }
    return choices.node();
  }

  /** Returns the node of all that is settled: of the whole face, once no neck is left. */
  int settledNode() {
    if (settled.size() != 1) {
      choices.option();
      while (!settled.isEmpty()) {
        choices.add(settled.pop());
      }
      settled.add(choices.node());
    }
    return settled.get(0);
  }

  /** Returns a weight that no choice of chords exceeds, apart from what is settled. */
  double heaviest() {
    double sum = 0;
    for (NeckTable table : tables()) {
      sum += Arrays.stream(weights(table)).filter(Double::isFinite).max().orElse(0);
    }
    return sum;
  }

  /** Returns the weight of each entry. A neck's chord counts in the first of its tables. */
  private double[] weights(NeckTable table) {
    double[] weights = new double[table.entries()];
    for (int entry = 0; entry < weights.length; entry++) {
      table.pick(entry, picks);
      weights[entry] = choices.value(table.node(picks));
      for (int neck : table.necks) {
        if (tablesOf.get(neck).get(0).equals(table)) {
          weights[entry] += choices.value(~necks.get(neck)[picks[neck]]);
        }
      }
    }
    return weights;
  }

  /** Returns the weights that are not settled, multiplied by a power of two and rounded down. */
  CostNetwork costs(double scale) {
    List<CostRows> tables = new ArrayList<>();
    for (NeckTable table : tables()) {
      double[] weights = weights(table);
      int[] rows =
          IntStream.range(0, weights.length).filter(row -> Double.isFinite(weights[row])).toArray();
      byte[] values = new byte[rows.length * table.necks.length];
      int at = 0;
      for (int row : rows) {
        table.pick(row, picks);
        for (int neck : table.necks) {
          values[at++] = (byte) picks[neck];
        }
      }
      long[] costs = Arrays.stream(rows).mapToLong(row -> (long) (weights[row] * scale)).toArray();
      tables.add(new CostRows(table.necks, values, costs));
    }
    return new CostNetwork(necks.stream().mapToInt(chords -> chords.length).toArray(), tables);
  }
}
