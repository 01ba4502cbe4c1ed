package org.mwt.engine.reduction;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.number.Interval;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.RootSum;

/** The exact weight of the edges outside the parts, and the costs inside them. */
record Weights(LengthSum frame, PartCosts costs) {
  private static final int DIGITS = 40;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** Returns the bounds for Euclidean weight, with coordinates times 10<sup>scale</sup>. */
  Bounds euclidean(int scale) {
    RootSum halfway = costs.least().plus(costs.gap().times(HALF));
    return bounds(scale, false, round(halfway, scale, Bounds.DECIMALS, RoundingMode.HALF_EVEN));
  }

  /**
   * Rounding up adds less than 1 to each edge and takes from none. So the points are scaled until
   * the edges' number, and 1 for rounding the threshold down, fit between spread and threshold.
   */
  Bounds roundedUp(long points) {
    RootSum room = costs.gap().times(HALF).minus(costs.spread());
    RootSum need = RootSum.of(BigDecimal.valueOf(3 * points + 1));
    int scale = Grid.DECIMALS;
    while (room.times(power(scale)).compareTo(need) < 0) {
      scale++;
    }
    RootSum halfway = costs.least().plus(costs.gap().times(HALF));
    return bounds(scale, true, round(halfway, scale, 0, RoundingMode.FLOOR));
  }

  private Bounds bounds(int scale, boolean roundedUp, BigDecimal threshold) {
    return new Bounds(
        scale,
        roundedUp,
        round(costs.least(), scale, Bounds.DECIMALS, RoundingMode.HALF_EVEN),
        threshold,
        costs.gap().times(power(scale)).round(Bounds.DECIMALS),
        costs.spread().times(power(scale)).round(Bounds.DECIMALS, RoundingMode.CEILING));
  }

  /** Rounds the scaled sum of the frame and a number: by an enclosure, and if need be exactly. */
  private BigDecimal round(RootSum inside, int scale, int decimals, RoundingMode mode) {
    Interval own = inside.enclose(DIGITS);
    BigDecimal low = frame.bounds().low().add(own.low()).scaleByPowerOfTen(scale);
    BigDecimal high = frame.bounds().high().add(own.high()).scaleByPowerOfTen(scale);
    return low.setScale(decimals, mode).compareTo(high.setScale(decimals, mode)) == 0
        ? low.setScale(decimals, mode)
        : frame.exact().plus(inside).times(power(scale)).round(decimals, mode);
  }

  private static BigDecimal power(int scale) {
    return BigDecimal.TEN.pow(scale);
  }
}
