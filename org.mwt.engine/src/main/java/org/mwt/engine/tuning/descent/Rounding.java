package org.mwt.engine.tuning.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.tuning.draft.Draft;

/**
 * Puts a settled draft on the grid so that its intended optima keep their levels.
 *
 * <p>A step of one variable changes the differences between the intended optima almost linearly. So
 * each variable is a lattice vector: its step, followed by those changes in units of their
 * tolerances. A lattice point near the present error is a few steps that cancel it. The steps' own
 * length keeps them few where the cost is flat; what is not linear is left to repeated tries.
 */
public final class Rounding {
  private static final int MOST_TRIES = 40_000;

  /** An error of a whole tolerance counts as so many steps. */
  private static final double WEIGHT = 25;

  /** Two rows may err in opposite directions, so each gets under half of the tolerance. */
  private static final double SHARE = 0.49;

  private final Descent descent;
  private final Ring ring;
  private final double step;
  private final List<CostDifference> ties = new ArrayList<>();
  private final List<Double> tolerances = new ArrayList<>();
  private final List<double[]> gradients = new ArrayList<>();

  private Draft best;
  private double least = Double.POSITIVE_INFINITY;

  private Rounding(Descent descent) {
    this.descent = descent;
    ring = descent.ring;
    best = ring.draft();
    step = (double) ring.space.step() / Grid.ONE;
    TargetCosts targets = descent.targets;
    int base =
        IntStream.range(0, targets.optima())
            .boxed()
            .min(Comparator.comparingDouble(targets::level).thenComparingDouble(targets::tolerance))
            .orElseThrow();
    for (int optimum = 0; optimum < targets.optima(); optimum++) {
      CostDifference tie = descent.optima.between(optimum, base);
      Gradient gradient = new Gradient(descent.variables);
      tie.linearise(ring, 1, gradient);
      if (!gradient.vanishes()) {
        ties.add(tie);
        tolerances.add(Math.max(1e-12, targets.tolerance(optimum)));
        gradients.add(gradient.values);
      }
    }
  }

  /** Returns the best draft on the grid that was found. The descent's ring is left as it was. */
  public static Draft round(Descent descent, Random random, Cancellation cancellation) {
    Ring ring = descent.ring;
    double[] x = ring.x.clone();
    double[] y = ring.y.clone();
    Draft draft = new Rounding(descent).search(random, cancellation);
    ring.restore(x, y);
    return draft;
  }

  private Draft search(Random random, Cancellation cancellation) {
    snap();
    double[] x = ring.x.clone();
    double[] y = ring.y.clone();
    best = ring.draft();
    consider();
    if (least <= SHARE || ties.isEmpty()) {
      return best;
    }
    int[] chosen = strongest(16 + 8 * ties.size());
    Lattice lattice =
        new Lattice(
            Arrays.stream(chosen)
                .mapToObj(variable -> vector(chosen, variable))
                .toArray(double[][]::new));
    double[] away = new double[chosen.length];
    double[] move = new double[descent.variables.count()];
    for (int tries = 0; tries < MOST_TRIES && least > SHARE && !cancellation.requested(); tries++) {
      double[] offset = new double[chosen.length + ties.size()];
      double jitter = tries % 2 == 0 ? 0.3 + tries * 2.0 / MOST_TRIES : 0;
      Arrays.setAll(
          offset,
          i ->
              i >= chosen.length
                  ? WEIGHT * error(i - chosen.length)
                  : jitter == 0 ? 0 : away[i] + jitter * random.nextGaussian());
      double[] rest = offset.clone();
      lattice.shorten(rest);
      for (int i = 0; i < chosen.length; i++) {
        move[chosen[i]] = Math.rint(rest[i] - offset[i]);
        away[i] += move[chosen[i]];
      }
      descent.variables.move(move, step);
      snap();
      consider();
    }
    if (ties.size() == 1 && chosen.length > 1) {
      ring.restore(x, y);
      walk(chosen[0], chosen[1], cancellation);
    }
    return best;
  }

  /** A rounding that puts a rival too low is kept only until a better one turns up. */
  private void consider() {
    double error = error();
    if (error <= SHARE && descent.undercut()) {
      error = Math.nextUp(SHARE);
    }
    if (error < least) {
      least = error;
      best = ring.draft();
    }
  }

  /**
   * A difference that hangs on one point alone is small at few places of the grid, too far apart
   * for a linear guess. This follows its level curve in both directions, the nearest places first.
   */
  private void walk(int steering, int driving, Cancellation cancellation) {
    double[] x = ring.x.clone();
    double[] y = ring.y.clone();
    double[] move = new double[descent.variables.count()];
    double[] steered = new double[2];
    double slope = step * gradients.get(0)[steering] / tolerances.get(0);
    for (int tries = 0; tries < MOST_TRIES && least > SHARE && !cancellation.requested(); tries++) {
      int side = tries % 2;
      int far = tries / 2;
      move[driving] = side == 0 ? far : -far;
      for (int pass = 0; pass < 2; pass++) {
        move[steering] = Math.rint(steered[side]);
        ring.restore(x, y);
        descent.variables.move(move, step);
        snap();
        consider();
        steered[side] = move[steering] - error(0) / slope;
      }
    }
  }

  /** Returns the variables with the most effect, so that the other points need not move. */
  private int[] strongest(int count) {
    return IntStream.range(0, descent.variables.count())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                variable ->
                    -gradients.stream()
                        .mapToDouble(gradient -> Math.abs(gradient[variable]))
                        .sum()))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double[] vector(int[] chosen, int variable) {
    double[] vector = new double[chosen.length + ties.size()];
    Arrays.setAll(
        vector,
        i ->
            i < chosen.length
                ? (chosen[i] == variable ? 1 : 0)
                : WEIGHT
                    * step
                    * gradients.get(i - chosen.length)[variable]
                    / tolerances.get(i - chosen.length));
    return vector;
  }

  private void snap() {
    for (int point : ring.free) {
      ring.x[point] = Math.rint(ring.x[point] / step) * step;
      ring.y[point] = Math.rint(ring.y[point] / step) * step;
    }
  }

  private double error(int tie) {
    return ties.get(tie).value(ring) / tolerances.get(tie);
  }

  private double error() {
    double worst = 0;
    for (int tie = 0; tie < ties.size(); tie++) {
      worst = Math.max(worst, Math.abs(error(tie)));
    }
    return worst;
  }
}
