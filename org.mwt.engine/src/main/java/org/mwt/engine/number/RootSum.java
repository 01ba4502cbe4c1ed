package org.mwt.engine.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An exact real number: a sum of decimal multiples of square roots of integers. Immutable.
 *
 * <p>One number has many such forms, so {@link #compareTo} is the test of equality, and {@code
 * equals} is identity.
 */
public final class RootSum implements Comparable<RootSum> {
  public static final RootSum ZERO = new Builder().build();

  private static final int FIRST_DIGITS = 24;
  private static final double LEAST_SAFE = 1e-140;
  private static final double GREATEST_SAFE = 1e140;

  private final Map<BigInteger, BigDecimal> terms;
  private final double estimate;
  private final double error;

  /** Kept once they are known, since near ties come up again and again. Races are benign. */
  private @Nullable Integer sign;

  private @Nullable Interval firstEnclosure;

  /**
   * A term's estimate takes two conversions, a root and a product, and errs by under 4u while
   * nothing overflows or underflows. Adding n terms errs by under n·u times the sum of their
   * magnitudes. The bound is doubled, to cover its own rounding and that of its uses.
   */
  private RootSum(Map<BigInteger, BigDecimal> terms) {
    this.terms = terms;
    double sum = 0;
    double magnitude = 0;
    for (Map.Entry<BigInteger, BigDecimal> term : terms.entrySet()) {
      double coefficient = term.getValue().doubleValue();
      double value = coefficient * Math.sqrt(term.getKey().doubleValue());
      boolean safe = Math.abs(coefficient) > LEAST_SAFE && Math.abs(value) < GREATEST_SAFE;
      sum += value;
      magnitude += safe ? Math.abs(value) : Double.POSITIVE_INFINITY;
    }
    this.estimate = sum;
    this.error = 2 * (terms.size() + 4.0) * Estimates.ROUNDOFF * magnitude;
  }

  public static RootSum of(BigDecimal value) {
    return new Builder().add(value).build();
  }

  public static RootSum sqrt(BigInteger radicand) {
    return new Builder().addRoot(radicand, BigDecimal.ONE).build();
  }

  public RootSum plus(RootSum other) {
    return new Builder().add(this).add(other).build();
  }

  public RootSum minus(RootSum other) {
    return new Builder().add(this).add(other, BigDecimal.ONE.negate()).build();
  }

  public RootSum times(BigDecimal factor) {
    return new Builder().add(this, factor).build();
  }

  public RootSum times(long factor) {
    return times(BigDecimal.valueOf(factor));
  }

  /** Returns an estimate, for drawing and for search. No verdict may rest on it. */
  public double estimate() {
    return estimate;
  }

  public int signum() {
    if (terms.isEmpty()) {
      return 0;
    }
    if (Math.abs(estimate) > error) {
      return estimate > 0 ? 1 : -1;
    }
    Integer known = sign;
    if (known == null) {
      known = exactSign();
      sign = known;
    }
    return known;
  }

  private int exactSign() {
    if (RootClasses.isZero(terms)) {
      return 0;
    }
    Interval bounds = firstEnclosure();
    for (int digits = 2 * FIRST_DIGITS; bounds.containsZero(); digits *= 2) {
      bounds = enclose(digits);
    }
    return bounds.low().signum();
  }

  private Interval firstEnclosure() {
    Interval known = firstEnclosure;
    if (known == null) {
      known = enclose(FIRST_DIGITS);
      firstEnclosure = known;
    }
    return known;
  }

  @Override
  public int compareTo(RootSum other) {
    if (Math.abs(estimate - other.estimate) > error + other.error) {
      return estimate > other.estimate ? 1 : -1;
    }
    return terms.equals(other.terms) ? 0 : minus(other).signum();
  }

  /**
   * Compares like {@link #compareTo}, but keeps what it learns for numbers that will meet again.
   */
  public int compareOften(RootSum other) {
    if (Math.abs(estimate - other.estimate) <= error + other.error && !terms.equals(other.terms)) {
      Interval own = firstEnclosure();
      Interval others = other.firstEnclosure();
      if (own.high().compareTo(others.low()) < 0) {
        return -1;
      }
      if (own.low().compareTo(others.high()) > 0) {
        return 1;
      }
    }
    return compareTo(other);
  }

  /** Returns an interval that holds this number and is at most 10<sup>−digits</sup> wide. */
  public Interval enclose(int digits) {
    BigDecimal weight = BigDecimal.ONE;
    for (BigDecimal coefficient : terms.values()) {
      weight = weight.add(coefficient.abs());
    }
    int scale = Math.max(0, digits + weight.precision() - weight.scale());
    BigInteger shift = BigInteger.TEN.pow(2 * scale);
    BigDecimal low = BigDecimal.ZERO;
    BigDecimal high = BigDecimal.ZERO;
    for (Map.Entry<BigInteger, BigDecimal> term : terms.entrySet()) {
      BigInteger floor = SquareRoots.floor(term.getKey().multiply(shift));
      BigDecimal below = term.getValue().multiply(new BigDecimal(floor, scale));
      BigDecimal above = below.add(term.getValue().scaleByPowerOfTen(-scale));
      low = low.add(below.min(above));
      high = high.add(below.max(above));
    }
    return new Interval(low, high);
  }

  /** Returns the nearest number with so many decimals. */
  public BigDecimal round(int decimals) {
    return round(decimals, RoundingMode.HALF_EVEN);
  }

  /** Rounds the exact value: every digit of the result is certain. */
  public BigDecimal round(int decimals, RoundingMode mode) {
    if (Double.isFinite(error)) {
      BigDecimal low = new BigDecimal(estimate - error).setScale(decimals, mode);
      if (low.compareTo(new BigDecimal(estimate + error).setScale(decimals, mode)) == 0) {
        return low;
      }
    }
    Interval bounds = enclose(decimals + 6);
    BigDecimal low = bounds.low().setScale(decimals, mode);
    BigDecimal high = bounds.high().setScale(decimals, mode);
    if (low.compareTo(high) == 0) {
      return low;
    }
    // Rounding jumps only at numbers with one more decimal, and the interval holds just one.
    BigDecimal jump = bounds.low().setScale(decimals + 1, RoundingMode.CEILING);
    int side = compareTo(of(jump));
    return side < 0 ? low : side > 0 ? high : jump.setScale(decimals, mode);
  }

  /** Returns the value to nine decimals, as in a cost table. */
  @Override
  public String toString() {
    return round(9).toPlainString();
  }

  /** Adds up many terms in linear time. */
  public static final class Builder {
    private final Map<BigInteger, BigDecimal> terms = new HashMap<>();

    /** Adds coefficient·√radicand. */
    public Builder addRoot(BigInteger radicand, BigDecimal coefficient) {
      if (radicand.signum() < 0) {
        throw new IllegalArgumentException("negative radicand " + radicand);
      }
      if (radicand.signum() > 0) {
        terms.merge(radicand, coefficient, BigDecimal::add);
      }
      return this;
    }

    public Builder add(BigDecimal value) {
      return addRoot(BigInteger.ONE, value);
    }

    public Builder add(RootSum value) {
      value.terms.forEach(this::addRoot);
      return this;
    }

    public Builder add(RootSum value, BigDecimal factor) {
      value.terms.forEach((radicand, multiple) -> addRoot(radicand, multiple.multiply(factor)));
      return this;
    }

    public RootSum build() {
      terms.values().removeIf(coefficient -> coefficient.signum() == 0);
      return new RootSum(new HashMap<>(terms));
    }
  }
}
