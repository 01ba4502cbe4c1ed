package org.mwt.engine.tuning.descent;

import org.mwt.engine.tuning.draft.DoubleGeometry;

/**
 * A difference of two costs: a constant, plus the lengths of some diagonals, less those of others.
 */
final class CostDifference {
  private final int[] diagonals;
  private final int added;
  private final double constant;

  /** The first {@code added} diagonals are added, and the others subtracted. */
  CostDifference(int[] diagonals, int added, double constant) {
    this.diagonals = diagonals;
    this.added = added;
    this.constant = constant;
  }

  double constant() {
    return constant;
  }

  double value(Ring ring) {
    double sum = constant;
    for (int i = 0; i < diagonals.length; i++) {
      double length =
          DoubleGeometry.length(
              ring.x, ring.y, Triangulation.from(diagonals[i]), Triangulation.to(diagonals[i]));
      sum += i < added ? length : -length;
    }
    return sum;
  }

  /** Adds a multiple of the gradient, and returns that multiple of the value. */
  double linearise(Ring ring, double times, Gradient gradient) {
    double sum = times * constant;
    for (int i = 0; i < diagonals.length; i++) {
      sum +=
          gradient.addLength(
              ring,
              Triangulation.from(diagonals[i]),
              Triangulation.to(diagonals[i]),
              i < added ? times : -times);
    }
    return sum;
  }
}
