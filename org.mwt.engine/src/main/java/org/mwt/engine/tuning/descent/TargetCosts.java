package org.mwt.engine.tuning.descent;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.States;

/**
 * The claims as numbers to aim at. A row that is allowed or costed is a <em>aimed row</em> with a
 * level of its own. Every triangulation but the intended optima must cost at least its row's floor.
 */
public final class TargetCosts {
  /** How much dearer than they must be the rivals are to be, so that rounding breaks no claim. */
  public static final double GAP = 0.003;

  /** The shortfall below which a draft is worth rounding. */
  static final double ACCURACY = GAP / 8;

  /** The breach aimed at where any positive one would do. */
  private static final double LEAST_BREACH = 0.01;

  /** Within a wide range of costs, levels are drawn from a part this long at the low end. */
  private static final double USUAL_RANGE = 0.1;

  private final int[] aimedRows;
  private final double[] levels;
  private final double[] tolerances;
  private final double[] least;

  private final double breach;

  /**
   * Aims at a breach, which the terminals must allow.
   *
   * @param cap the dearest breach that the terminals allow
   * @param level chooses each costed row's level, which is then clamped to the inside of its range
   */
  public TargetCosts(
      Claims claims, int columns, double breach, double cap, ToDoubleFunction<Claims.Cost> level) {
    int rows = 1 << columns;
    this.breach = Math.max(breach, Math.min(LEAST_BREACH, cap / 2));

    aimedRows =
        IntStream.range(0, rows)
            .filter(row -> !claims.isBreach(States.word(row, columns)))
            .toArray();
    levels = new double[rows];
    tolerances = new double[rows];
    Arrays.fill(tolerances, claims.spread().orElse(BigDecimal.ZERO).doubleValue());
    for (Claims.Cost cost : claims.costs()) {
      int row = States.row(cost.state());
      double low = cost.low().doubleValue();
      double high = cost.high().doubleValue();
      if (claims.allowed().contains(cost.state())) {
        high = Math.min(high, tolerances[row]);
      }
      double inset = Math.min((high - low) / 4, GAP);
      levels[row] =
          low <= 0 ? 0 : Math.max(low + inset, Math.min(high - inset, level.applyAsDouble(cost)));
      tolerances[row] = low <= 0 ? high : Math.min(levels[row] - low, high - levels[row]);
    }
    least = leastCosts();
  }

  private TargetCosts(TargetCosts other, double breach) {
    this.breach = breach;
    aimedRows = other.aimedRows;
    levels = other.levels;
    tolerances = other.tolerances;
    least = leastCosts();
  }

  private double[] leastCosts() {
    double[] costs = new double[levels.length];
    Arrays.fill(costs, breach);
    for (int row : aimedRows) {
      costs[row] = levels[row];
    }
    return costs;
  }

  public TargetCosts withBreach(double newBreach) {
    return new TargetCosts(this, newBreach);
  }

  public static boolean inside(Claims.Cost cost, double level) {
    return cost.low().doubleValue() <= level && level <= cost.high().doubleValue();
  }

  /** Returns a level for a costed row, at a fraction of the usual part of its range. */
  public static double within(Claims.Cost cost, double fraction) {
    double low = cost.low().doubleValue();
    return low + fraction * Math.min(USUAL_RANGE, cost.high().doubleValue() - low);
  }

  int rows() {
    return levels.length;
  }

  public int optima() {
    return aimedRows.length;
  }

  int row(int optimum) {
    return aimedRows[optimum];
  }

  double level(int optimum) {
    return levels[aimedRows[optimum]];
  }

  /** Returns how far an intended optimum may end from its level. */
  double tolerance(int optimum) {
    return tolerances[aimedRows[optimum]];
  }

  /** Returns how far two intended optima may be from their levels' difference before rounding. */
  double slack(int one, int other) {
    return Math.max(0, 0.4 * Math.min(tolerance(one), tolerance(other)) - GAP);
  }

  /** Returns what a row's optimum must cost at least. */
  double least(int row) {
    return least[row];
  }

  double floor(int row) {
    return least[row] + GAP;
  }

  double highestFloor() {
    return Arrays.stream(least).max().orElseThrow() + GAP;
  }

  public double breach() {
    return breach;
  }

  /**
   * Whether two intended optima must not share a diagonal that parts these ports from the others:
   * their halves would recombine into two rows that cost too little.
   */
  boolean clash(int one, int other, int ports) {
    int traded = (row(one) ^ row(other)) & ports;
    return least[row(one) ^ traded] + least[row(other) ^ traded] > level(one) + level(other) + 1e-9;
  }
}
