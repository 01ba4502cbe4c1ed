package org.mwt.engine.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.IntBinaryOperator;

/** The exact total length of some edges. Millions of them are rounded in a fraction of a second. */
public final class LengthSum {
  private static final int CHUNK = 4096;

  /**
   * A length in two doubles errs by under 2<sup>−100</sup> of itself, and each addition by under
   * 2<sup>−103</sup> of the chunk's sum: under 2<sup>−90</sup> for 2<sup>12</sup> edges. Chunks are
   * added exactly.
   */
  private static final BigDecimal RELATIVE = new BigDecimal(Math.scalb(1.0, -89));

  /** Where points have fractions of a cell, each offset errs by 2u more, and a length by 3u. */
  private static final double FRACTIONS = 4 * Estimates.ROUNDOFF;

  private static final int LEAST_DECIMALS = 9;
  private static final int LEAST_DIGITS = 10;

  private final Plane plane;
  private final int[] edges;
  private final Interval bounds;

  /** Sums the edges, given as pairs of points. The array must not change afterwards. */
  public LengthSum(Plane plane, int[] edges) {
    this.plane = plane;
    this.edges = edges;
    BigDecimal sum = BigDecimal.ZERO;
    for (int from = 0; from < edges.length; from += 2 * CHUNK) {
      sum = sum.add(chunk(plane, edges, from, Math.min(edges.length, from + 2 * CHUNK)));
    }
    BigDecimal error =
        sum.multiply(RELATIVE).add(new BigDecimal(plane.slack() * FRACTIONS * edges.length));
    bounds =
        new Interval(
            sum.subtract(error).multiply(plane.unit()), sum.add(error).multiply(plane.unit()));
  }

  /** Adds lengths as unevaluated sums of two doubles, by Knuth's two-sum and one Newton step. */
  private static BigDecimal chunk(Plane plane, int[] edges, int from, int to) {
    double high = 0;
    double low = 0;
    for (int i = from; i < to; i += 2) {
      int a = edges[i];
      int b = edges[i + 1];
      double wholeX = plane.cell(b, 0) - plane.cell(a, 0);
      double wholeY = plane.cell(b, 1) - plane.cell(a, 1);
      double partX = plane.fraction(a, b, 0);
      double partY = plane.fraction(a, b, 1);
      double x = wholeX + partX;
      double y = wholeY + partY;
      double xx = x * x;
      double yy = y * y;
      double square = xx + yy;
      if (square < 0x1p-200) {
        continue; // Only with fractions, whose bound covers it.
      }
      double rest = lost(xx, yy, square) + Math.fma(x, x, -xx) + Math.fma(y, y, -yy);
      rest += 2 * (x * lost(wholeX, partX, x) + y * lost(wholeY, partY, y));
      double root = Math.sqrt(square);
      double sum = high + root;
      low += lost(high, root, sum) + (Math.fma(-root, root, square) + rest) / (2 * root);
      high = sum + low;
      low -= high - sum;
    }
    return new BigDecimal(high).add(new BigDecimal(low));
  }

  /** Returns exactly what rounding took from sum = a + b. */
  private static double lost(double a, double b, double sum) {
    double taken = sum - a;
    return (a - (sum - taken)) + (b - taken);
  }

  /** Returns a factor f such that s &gt; f·t proves an order, for sums of {@link Plane#length}. */
  public static double separation(int terms) {
    // Those lengths err by 4u more than Estimates assumes.
    return Estimates.separation(terms + 4);
  }

  /** Compares the total lengths of two lists of edges exactly. */
  public static int compare(Plane plane, int[] first, int[] second) {
    return compare(plane, first, second, (a, b) -> 0);
  }

  /** The same, where each length is doubled as often as a function of its ends says. */
  public static int compare(Plane plane, int[] first, int[] second, IntBinaryOperator doublings) {
    if (first.length == 2
        && second.length == 2
        && doublings.applyAsInt(first[0], first[1]) == doublings.applyAsInt(second[0], second[1])) {
      return plane.compareLengths(first[0], first[1], second[0], second[1]);
    }
    RootSum.Builder difference = new RootSum.Builder();
    add(plane, first, doublings, BigDecimal.ONE, difference);
    add(plane, second, doublings, BigDecimal.ONE.negate(), difference);
    return difference.build().signum();
  }

  private static void add(
      Plane plane,
      int[] edges,
      IntBinaryOperator doublings,
      BigDecimal factor,
      RootSum.Builder sum) {
    for (int i = 0; i < edges.length; i += 2) {
      BigInteger square = plane.exactSquare(edges[i], edges[i + 1]);
      sum.addRoot(square.shiftLeft(2 * doublings.applyAsInt(edges[i], edges[i + 1])), factor);
    }
  }

  /** Returns the sum with one term for each distinct length. This is the slow way. */
  public RootSum exact() {
    RootSum.Builder sum = new RootSum.Builder();
    add(plane, edges, (a, b) -> 0, plane.lastDigit(), sum);
    return sum.build();
  }

  /** Returns the sum of the lengths after each is rounded up to an integer. */
  public BigInteger roundedUp() {
    double unit = plane.unit().doubleValue();
    BigDecimal squareUnit = plane.lastDigit().pow(2);
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < edges.length; i += 2) {
      // The length errs by 7u, and the unit and the products by 3u more.
      double length = plane.length(edges[i], edges[i + 1]) * unit;
      double above = Math.ceil(length * (1 + 16 * Estimates.ROUNDOFF));
      if (above >= 1 && above < 0x1p52 && length * (1 - 16 * Estimates.ROUNDOFF) > above - 1) {
        sum = sum.add(BigInteger.valueOf((long) above));
      } else {
        BigDecimal square =
            squareUnit.multiply(new BigDecimal(plane.exactSquare(edges[i], edges[i + 1])));
        sum = sum.add(rootRoundedUp(square.setScale(0, RoundingMode.CEILING).toBigInteger()));
      }
    }
    return sum;
  }

  private static BigInteger rootRoundedUp(BigInteger square) {
    BigInteger root = square.sqrt();
    return root.pow(2).equals(square) ? root : root.add(BigInteger.ONE);
  }

  /** Returns an interval that holds the sum. */
  public Interval bounds() {
    return bounds;
  }

  /** Returns the nearest number with so many decimals. */
  public BigDecimal round(int decimals) {
    return round(decimals, RoundingMode.HALF_EVEN);
  }

  /** Rounds the exact value: every digit of the result is certain. */
  public BigDecimal round(int decimals, RoundingMode mode) {
    BigDecimal low = bounds.low().setScale(decimals, mode);
    BigDecimal high = bounds.high().setScale(decimals, mode);
    return low.compareTo(high) == 0 ? low : exact().round(decimals, mode);
  }

  /** Compares the exact sum with a number. */
  public int compareTo(BigDecimal value) {
    if (bounds.low().compareTo(value) > 0) {
      return 1;
    }
    return bounds.high().compareTo(value) < 0 ? -1 : exact().compareTo(RootSum.of(value));
  }

  /** Returns how many decimals to print: nine, or enough for ten digits of a sum below 1. */
  public int decimals() {
    BigDecimal size = bounds.high();
    int before = size.signum() == 0 ? 1 : size.precision() - size.scale();
    return Math.max(LEAST_DECIMALS, LEAST_DIGITS - before);
  }

  @Override
  public String toString() {
    return round(decimals()).toPlainString();
  }
}
