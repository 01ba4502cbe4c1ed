package org.mwt.engine.solve.face;

/**
 * When the search may stop: if the chords that are still to be chosen can weigh {@code enough} or
 * less, or must weigh more than {@code hopeless}. Both are in cells.
 */
public record StopWeights(double enough, double hopeless) {
  /** Only the optimum ends the search. */
  public static final StopWeights NONE =
      new StopWeights(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
}
