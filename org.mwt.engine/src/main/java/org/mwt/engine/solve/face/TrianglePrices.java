package org.mwt.engine.solve.face;

import java.util.Arrays;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.solve.graph.Job;

/**
 * A lower bound for a face, from the linear program over its triangles.
 *
 * <p>Each slot has a whole price. Those of a chord's two slots add up to its cost, which is its
 * weight times a scale, rounded down. A triangle costs the prices of its slots. So whatever the
 * prices, a triangulation costs what its triangles do, less the prices of the face's sides. Doubles
 * only propose them, by Sinkhorn's scaling: with the mass exp(−cost / temperature) for each
 * triangle, a chord should have equal masses on both sides, and a side the mass 1.
 */
final class TrianglePrices {
  private static final double OVERSHOOT = 1.7;

  /** A triangle that costs more temperatures than this is left out for a while. */
  private static final double NEGLIGIBLE = 30;

  private static final double LEAST_MASS = StrictMath.exp(-NEGLIGIBLE);
  private static final int SWEEPS_PER_WEIGHING = 8;
  private static final int COOLINGS = 14;
  private static final double MOST_COST = 0x1p48;

  private final Face face;
  private final Triangles triangles;
  private final double scale;
  private final double[] proposed;
  private final long[] prices;
  private final long bound;

  /** Finds prices with so many sweeps at each temperature, or throws {@link Job.Exhausted}. */
  TrianglePrices(SiftedFace part, int sweeps, Job job) {
    face = part.face();
    triangles = part.triangles();
    double longest = 0;
    double sum = 0;
    for (int slot = 0; slot < face.slots(); slot++) {
      longest = Math.max(longest, face.weight(slot));
      sum += face.weight(slot);
    }
    scale = Math.scalb(MOST_COST, -1 - Math.getExponent(longest * face.chordsNeeded()));
    proposed = new double[face.slots()];
    Arrays.setAll(proposed, slot -> face.isSide(slot) ? 0 : 0.5 * (double) cost(slot));
    double temperature = scale * sum / face.slots();
    for (int cooling = 0; cooling < COOLINGS; cooling++, temperature /= 2) {
      for (int sweep = 0; sweep < sweeps; sweep += SWEEPS_PER_WEIGHING) {
        balance(temperature, job);
      }
    }
    prices = new long[face.slots()];
    long total = 0;
    for (int slot = 0; slot < face.slots(); slot++) {
      int twin = face.twins[slot];
      prices[slot] =
          twin >= 0 && twin < slot
              ? cost(slot) - prices[twin]
              : (long) Math.max(-MOST_COST, Math.min(MOST_COST, proposed[slot]));
      total = add(total, twin < 0 ? -prices[slot] : 0);
    }
    for (int triangle = 0; triangle < triangles.count(); triangle++) {
      total = add(total, Math.min(0, price(triangle)));
    }
    bound = total;
  }

  /** Prices run away if the face has no triangulation. */
  private static long add(long total, long term) {
    if (Math.abs(total) > Long.MAX_VALUE / 16) {
      throw new Job.Exhausted();
    }
    return total + term;
  }

  private long cost(int slot) {
    return (long) (face.weight(slot) * scale);
  }

  private long price(int triangle) {
    return prices[triangles.slot(3 * triangle)]
        + prices[triangles.slot(3 * triangle + 1)]
        + prices[triangles.slot(3 * triangle + 2)];
  }

  private double proposedPrice(Triangles some, int triangle) {
    return proposed[some.slot(3 * triangle)]
        + proposed[some.slot(3 * triangle + 1)]
        + proposed[some.slot(3 * triangle + 2)];
  }

  private void balance(double temperature, Job job) {
    Triangles heavy = triangles.filter(t -> proposedPrice(triangles, t) < NEGLIGIBLE * temperature);
    double[] masses = new double[heavy.count()];
    Arrays.setAll(
        masses, t -> StrictMath.exp(Math.min(NEGLIGIBLE, -proposedPrice(heavy, t) / temperature)));
    for (int sweep = 0; sweep < SWEEPS_PER_WEIGHING; sweep++) {
      job.check();
      for (int slot = 0; slot < face.slots(); slot++) {
        int twin = face.twins[slot];
        if (twin < 0) {
          shift(
              slot,
              overshot(StrictMath.log(mass(slot, heavy, masses))),
              temperature,
              heavy,
              masses);
        } else if (twin > slot && (heavy.has(slot) || heavy.has(twin))) {
          double step =
              overshot(0.5 * StrictMath.log(mass(slot, heavy, masses) / mass(twin, heavy, masses)));
          shift(slot, step, temperature, heavy, masses);
          shift(twin, -step, temperature, heavy, masses);
        }
      }
    }
  }

  private static double overshot(double step) {
    return Math.abs(step) < 0.5 ? OVERSHOOT * step : step;
  }

  private static double mass(int slot, Triangles heavy, double[] masses) {
    double mass = LEAST_MASS;
    for (int i = heavy.from(slot); i < heavy.to(slot); i++) {
      mass += masses[heavy.side(i) / 3];
    }
    return mass;
  }

  private void shift(int slot, double step, double temperature, Triangles heavy, double[] masses) {
    proposed[slot] += step * temperature;
    double factor = StrictMath.exp(-step);
    for (int i = heavy.from(slot); i < heavy.to(slot); i++) {
      masses[heavy.side(i) / 3] *= factor;
    }
  }

  /** Returns a weight, in cells, that the chords of no triangulation are below. */
  double lowerBound() {
    return (double) bound / scale / LengthSum.separation(1);
  }

  /** Returns an allowance that is small, but above the noise of the last temperature. */
  long leastAllowance() {
    return 1
        + (long) (NEGLIGIBLE * Math.max(0, (double) bound) / face.chordsNeeded() / (1 << COOLINGS));
  }

  /** Returns an allowance within which are all triangles of each triangulation as light as this. */
  long allowanceFor(int[] chords) {
    long cost = Arrays.stream(chords).mapToLong(slot -> cost(slot) + 1).sum();
    return cost + (long) ((double) cost * (LengthSum.separation(1) - 1)) + 1 - bound;
  }

  /** Returns the triangles that cost no more than an allowance. */
  Triangles within(long allowance) {
    return triangles.filter(triangle -> price(triangle) <= allowance);
  }
}
