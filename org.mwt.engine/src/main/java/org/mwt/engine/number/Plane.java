package org.mwt.engine.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Exact points, moved and scaled so that doubles decide nearly every question about them.
 *
 * <p>Each coordinate lies in a cell of an integer grid of side 2<sup>50</sup>. Usually it is the
 * cell's number exactly. If the points have too many digits for that, the fraction is kept too.
 * Either way {@link #dx} and {@link #dy} have the right sign and a relative error of at most 4u,
 * which is all that the bounds in this package assume. By {@link ExactPoints#MOST_DIGITS}, an
 * offset is zero or above 2<sup>−450</sup>, so that no product of two underflows.
 */
public final class Plane {
  private static final int GRID_BITS = 50;

  /** A product of two offsets errs by 9u, and their difference adds u of each. */
  private static final double PRODUCTS = 16 * Estimates.ROUNDOFF;

  /** A term of the circle test has four offsets and under ten operations: 26u. */
  private static final double CIRCLE = 64 * Estimates.ROUNDOFF;

  private final ExactPoints points;
  private final int[] positions;
  private final double[] cells;
  private final double @Nullable [] fractions;
  private final int shift;

  private Plane(
      ExactPoints points,
      int[] positions,
      double[] cells,
      double @Nullable [] fractions,
      int shift) {
    this.points = points;
    this.positions = positions;
    this.cells = cells;
    this.fractions = fractions;
    this.shift = shift;
  }

  /** Returns the plane whose point i is the point at position i. */
  public static Plane of(ExactPoints points) {
    int[] positions = new int[points.size()];
    Arrays.setAll(positions, i -> i);
    double[] cells = new double[2 * points.size()];
    if (fits(points, 0, cells) && fits(points, 1, cells)) {
      return new Plane(points, positions, cells, null, 0);
    }
    BigInteger[] least = new BigInteger[2];
    int bits = GRID_BITS;
    for (int axis = 0; axis < 2; axis++) {
      BigInteger low = integer(points, axis);
      BigInteger high = low;
      for (int i = axis; i < cells.length; i += 2) {
        BigInteger value = integer(points, i);
        low = low.min(value);
        high = high.max(value);
      }
      least[axis] = low;
      bits = Math.max(bits, high.subtract(low).bitLength());
    }
    int shift = bits - GRID_BITS;
    BigInteger mask = BigInteger.ONE.shiftLeft(shift).subtract(BigInteger.ONE);
    double[] fractions = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      BigInteger value = integer(points, i).subtract(least[i % 2]);
      cells[i] = value.shiftRight(shift).doubleValue();
      fractions[i] = Math.scalb(value.and(mask).doubleValue(), -shift);
    }
    return new Plane(points, positions, cells, shift == 0 ? null : fractions, shift);
  }

  private static boolean fits(ExactPoints points, int axis, double[] cells) {
    long origin = cells.length == 0 ? 0 : points.smallInteger(axis);
    double least = 0;
    double greatest = 0;
    for (int i = axis; i < cells.length; i += 2) {
      long value = points.smallInteger(i);
      if (value == Long.MIN_VALUE) {
        return false;
      }
      double cell = (double) (value - origin);
      cells[i] = cell;
      least = cell < least ? cell : least;
      greatest = cell > greatest ? cell : greatest;
    }
    for (int i = axis; i < cells.length; i += 2) {
      cells[i] -= least;
    }
    return greatest - least < 1L << GRID_BITS;
  }

  private static BigInteger integer(ExactPoints points, int index) {
    return points.coordinate(index).scaleByPowerOfTen(points.scale()).toBigInteger();
  }

  /** Returns the plane whose point i is this one's point {@code chosen[i]}. */
  public Plane select(int[] chosen) {
    int[] selected = new int[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      selected[i] = positions[chosen[i]];
    }
    double[] parts = fractions == null ? null : select(fractions, chosen);
    return new Plane(points, selected, select(cells, chosen), parts, shift);
  }

  private static double[] select(double[] pairs, int[] chosen) {
    double[] selected = new double[2 * chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      selected[2 * i] = pairs[2 * chosen[i]];
      selected[2 * i + 1] = pairs[2 * chosen[i] + 1];
    }
    return selected;
  }

  public int size() {
    return positions.length;
  }

  /** Returns where a point stands in the list that this plane was made from. */
  public int position(int point) {
    return positions[point];
  }

  /** Returns the number of the point's grid cell, on axis 0 (x) or 1 (y). */
  public double cell(int point, int axis) {
    return cells[2 * point + axis];
  }

  /** Returns how far a difference of cells can be from the true offset: 0 or 1. */
  public double slack() {
    return fractions == null ? 0 : 1;
  }

  /** Estimates x(b) − x(a), in cells. */
  public double dx(int a, int b) {
    double whole = cells[2 * b] - cells[2 * a];
    return fractions == null ? whole : refine(whole, fractions, a, b, 0);
  }

  /** Estimates y(b) − y(a), in cells. */
  public double dy(int a, int b) {
    double whole = cells[2 * b + 1] - cells[2 * a + 1];
    return fractions == null ? whole : refine(whole, fractions, a, b, 1);
  }

  /** Two fractions and their difference err by 2u of a cell, and the sum by u of itself. */
  private double refine(double whole, double[] parts, int a, int b, int axis) {
    double offset = whole + (parts[2 * b + axis] - parts[2 * a + axis]);
    if (Math.abs(offset) >= 1) {
      return offset;
    }
    return points.same(2 * positions[a] + axis, 2 * positions[b] + axis)
        ? 0
        : Math.scalb(offset(a, b, axis).doubleValue(), -shift);
  }

  /** Returns the part of an offset that a difference of cells leaves out, to within 2u. */
  double fraction(int a, int b, int axis) {
    return fractions == null ? 0 : fractions[2 * b + axis] - fractions[2 * a + axis];
  }

  /** Returns an exact offset, in units of the last digit. */
  private BigInteger offset(int a, int b, int axis) {
    if (fractions == null) {
      return BigInteger.valueOf((long) (cell(b, axis) - cell(a, axis)));
    }
    return integer(points, 2 * positions[b] + axis)
        .subtract(integer(points, 2 * positions[a] + axis));
  }

  /** Returns the unit of {@link #exactSquare}'s root. */
  BigDecimal lastDigit() {
    return BigDecimal.valueOf(1, points.scale());
  }

  /** Returns the side of a cell. */
  public BigDecimal unit() {
    return new BigDecimal(BigInteger.ONE.shiftLeft(shift), points.scale());
  }

  /** Estimates the squared distance, to within 11u. */
  public double square(int a, int b) {
    double x = dx(a, b);
    double y = dy(a, b);
    return x * x + y * y;
  }

  /** Estimates the distance, to within 7u. */
  public double length(int a, int b) {
    return Math.sqrt(square(a, b));
  }

  BigInteger exactSquare(int a, int b) {
    if (fractions == null) {
      long x = (long) dx(a, b);
      long y = (long) dy(a, b);
      return Products.sum(x, x, y, y);
    }
    return offset(a, b, 0).pow(2).add(offset(a, b, 1).pow(2));
  }

  /** Returns 1 if a number has the minus sign, else 0, without a branch. */
  public static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** Compares two points exactly: by x, then by y. */
  public int compare(int a, int b) {
    double x = dx(b, a);
    return (int) Math.signum(x != 0 ? x : dy(b, a));
  }

  /** Compares the lengths of ab and cd exactly. */
  public int compareLengths(int a, int b, int c, int d) {
    double first = square(a, b);
    double second = square(c, d);
    // Integers below 2^53 were computed without rounding.
    if (Math.abs(first - second) > PRODUCTS * (first + second)
        || (fractions == null && first + second < 0x1p53)) {
      return Double.compare(first, second);
    }
    return exactSquare(a, b).compareTo(exactSquare(c, d));
  }

  /** Returns 1 if c is left of the line from a to b, −1 if it is right of it, else 0. Exact. */
  public int orientation(int a, int b, int c) {
    return orientation(a, b, c, dx(a, b) * dy(a, c), dy(a, b) * dx(a, c));
  }

  /**
   * The same, from the products dx(a, b)·dy(a, c) and dy(a, b)·dx(a, c). The offset to b may have
   * been multiplied by a positive number, which adds u to the error.
   */
  public int orientation(int a, int b, int c, double left, double right) {
    double area = left - right;
    if (Math.abs(area) > PRODUCTS * (Math.abs(left) + Math.abs(right))) {
      return (int) (Double.doubleToRawLongBits(area) >> 63) | 1;
    }
    return exactOrientation(a, b, c);
  }

  private int exactOrientation(int a, int b, int c) {
    if (fractions == null) {
      return Products.compare((long) dx(a, b), (long) dy(a, c), (long) dy(a, b), (long) dx(a, c));
    }
    boolean onAxis = (dx(a, b) == 0 || dy(a, c) == 0) && (dy(a, b) == 0 || dx(a, c) == 0);
    return b == c || onAxis ? 0 : exactArea(a, b, c).signum();
  }

  private BigInteger exactArea(int a, int b, int c) {
    return offset(a, b, 0)
        .multiply(offset(a, c, 1))
        .subtract(offset(a, b, 1).multiply(offset(a, c, 0)));
  }

  /** Whether c lies on the segment ab and is neither end. Exact. */
  public boolean between(int a, int b, int c) {
    return compare(a, c) * compare(c, b) > 0 && orientation(a, b, c) == 0;
  }

  /** Whether ab and cd meet in one point that is an end of neither. Exact. */
  public boolean cross(int a, int b, int c, int d) {
    return a != c
        && a != d
        && b != c
        && b != d
        && orientation(a, b, c) * orientation(a, b, d) < 0
        && orientation(c, d, a) * orientation(c, d, b) < 0;
  }

  /** Whether d is strictly inside the circle through the counterclockwise a, b and c. Exact. */
  public boolean inCircle(int a, int b, int c, int d) {
    double ax = dx(d, a);
    double ay = dy(d, a);
    double bx = dx(d, b);
    double by = dy(d, b);
    double cx = dx(d, c);
    double cy = dy(d, c);
    double aa = ax * ax + ay * ay;
    double bb = bx * bx + by * by;
    double cc = cx * cx + cy * cy;
    double sum = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
    // Half of bb + cc is at least |bx·cy| + |by·cx|, and so on.
    double magnitude = aa * bb + bb * cc + cc * aa;
    // The least normal double covers terms that underflow.
    if (Math.abs(sum) > CIRCLE * magnitude + Double.MIN_NORMAL
        || (fractions == null && magnitude < 0x1p52)) {
      return sum > 0;
    }
    return exactlyInCircle(a, b, c, d);
  }

  private boolean exactlyInCircle(int a, int b, int c, int d) {
    return exactSquare(d, a)
            .multiply(exactArea(d, b, c))
            .add(exactSquare(d, b).multiply(exactArea(d, c, a)))
            .add(exactSquare(d, c).multiply(exactArea(d, a, b)))
            .signum()
        > 0;
  }
}
