package org.mwt.engine.solve.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mwt.engine.solve.graph.Job;

/**
 * Raises the bound of a network by shifting costs between the tables that share a variable.
 *
 * <p>Each row has the weight exp(−cost / temperature). A step shifts the costs of one variable's
 * values until its tables agree on their weights. As the temperature falls, the bound tends to that
 * of the linear relaxation. Doubles only propose the shifts. They are rounded to whole numbers that
 * add up to zero for each value, so every solution keeps its cost exactly.
 */
public final class DualAscent {
  /** Steps overshoot by this factor, which carries a shift along a chain much faster. */
  private static final double OVERSHOOT = 1.8;

  /** A row that costs so many temperatures more than its table's best is left out for a while. */
  private static final double NEGLIGIBLE = 30;

  private static final double LEAST_WEIGHT = StrictMath.exp(-NEGLIGIBLE);
  private static final int SWEEPS_PER_WEIGHING = 16;

  private final CostNetwork network;
  private final CostRows[] tables;

  /** For each table, what is added to the rows with each value at each place of its scope. */
  private final double[][][] shifts;

  // For each table, the rows that are not negligible, their weights and their number.
  private final int[][] heavy;
  private final double[][] weights;
  private final int[] counts;

  private final double[][] logarithms;
  private final double[] factors = new double[Integer.SIZE];
  private final double[] means = new double[Integer.SIZE];

  private DualAscent(CostNetwork network) {
    this.network = network;
    tables = network.tables;
    shifts = new double[tables.length][][];
    Arrays.setAll(
        shifts,
        t ->
            Arrays.stream(tables[t].scope)
                .mapToObj(v -> new double[network.sizes[v]])
                .toArray(double[][]::new));
    heavy = Arrays.stream(tables).map(table -> new int[table.rows()]).toArray(int[][]::new);
    weights = Arrays.stream(tables).map(table -> new double[table.rows()]).toArray(double[][]::new);
    counts = new int[tables.length];
    int most = Arrays.stream(network.tablesOf).mapToInt(of -> of.length).max().orElse(0);
    logarithms = new double[most][Integer.SIZE];
  }

  /**
   * Returns the same problem with the best bound that was met before the time ran out. The
   * temperature is halved from hot to cold, with so many sweeps over the variables at each.
   */
  public static CostNetwork raise(
      CostNetwork network, double hot, double cold, int sweeps, Job job) {
    DualAscent ascent = new DualAscent(network);
    CostNetwork best = network;
    for (double temperature = hot; temperature > cold && !job.expired(); temperature /= 2) {
      job.report("bounds", Math.log(hot / temperature) / Math.log(hot / cold));
      for (int sweep = 0; sweep < sweeps && !job.expired(); sweep++) {
        if (sweep % SWEEPS_PER_WEIGHING == 0) {
          ascent.weigh(temperature);
        }
        for (int variable = 0; variable < network.sizes.length; variable++) {
          ascent.balance(variable, temperature);
        }
      }
      CostNetwork shifted = ascent.shifted();
      best = shifted.bound() > best.bound() ? shifted : best;
    }
    return best;
  }

  private void weigh(double temperature) {
    for (int t = 0; t < tables.length; t++) {
      CostRows table = tables[t];
      double[] own = weights[t];
      double least = Double.POSITIVE_INFINITY;
      for (int row = 0; row < own.length; row++) {
        double cost = (double) (table.costs[row] - table.costs[0]);
        for (int place = 0; place < table.scope.length; place++) {
          cost += shifts[t][place][table.value(row, place)];
        }
        own[row] = cost;
        least = Math.min(least, cost);
      }
      int count = 0;
      for (int row = 0; row < own.length; row++) {
        double excess = (own[row] - least) / temperature;
        if (excess < NEGLIGIBLE) {
          heavy[t][count] = row;
          own[count++] = StrictMath.exp(-excess);
        }
      }
      counts[t] = count;
    }
  }

  /** Gives each value, in each of a variable's tables, the geometric mean of its shares. */
  private void balance(int variable, double temperature) {
    int[] own = network.tablesOf[variable];
    int[] places = network.placesOf[variable];
    int size = network.sizes[variable];
    Arrays.fill(means, 0, size, 0);
    for (int i = 0; i < own.length; i++) {
      double[] shares = logarithms[i];
      double total = addWeights(own[i], places[i], shares, size);
      for (int value = 0; value < size; value++) {
        shares[value] = StrictMath.log(shares[value] / total + LEAST_WEIGHT);
        means[value] += shares[value] / own.length;
      }
    }
    for (int i = 0; i < own.length; i++) {
      for (int value = 0; value < size; value++) {
        double step = logarithms[i][value] - means[value];
        step *= Math.abs(step) < 1 ? OVERSHOOT : 1;
        shifts[own[i]][places[i]][value] += step * temperature;
        factors[value] = StrictMath.exp(-step);
      }
      scaleWeights(own[i], places[i]);
    }
  }

  private double addWeights(int t, int place, double[] sums, int size) {
    Arrays.fill(sums, 0, size, 0);
    double total = Double.MIN_NORMAL;
    for (int k = 0; k < counts[t]; k++) {
      sums[tables[t].value(heavy[t][k], place)] += weights[t][k];
      total += weights[t][k];
    }
    return total;
  }

  private void scaleWeights(int t, int place) {
    for (int k = 0; k < counts[t]; k++) {
      weights[t][k] *= factors[tables[t].value(heavy[t][k], place)];
    }
  }

  /** A variable's last table takes back exactly what the others get, whatever the doubles say. */
  private CostNetwork shifted() {
    long[][] costs = Arrays.stream(tables).map(table -> table.costs.clone()).toArray(long[][]::new);
    for (int variable = 0; variable < network.sizes.length; variable++) {
      int[] own = network.tablesOf[variable];
      long[] given = new long[network.sizes[variable]];
      long[] shift = new long[given.length];
      for (int i = 0; i < own.length; i++) {
        int place = network.placesOf[variable][i];
        for (int value = 0; value < given.length; value++) {
          long wish = (long) shifts[own[i]][place][value];
          wish = Math.max(-CostNetwork.MOST_COST, Math.min(CostNetwork.MOST_COST, wish));
          shift[value] = i + 1 < own.length ? wish : -given[value];
          given[value] = Math.addExact(given[value], shift[value]);
        }
        long[] rows = costs[own[i]];
        for (int row = 0; row < rows.length; row++) {
          rows[row] = Math.addExact(rows[row], shift[tables[own[i]].value(row, place)]);
        }
      }
    }
    List<CostRows> result = new ArrayList<>();
    for (int t = 0; t < tables.length; t++) {
      result.add(tables[t].costing(costs[t]));
    }
    return new CostNetwork(network.sizes, result);
  }
}
