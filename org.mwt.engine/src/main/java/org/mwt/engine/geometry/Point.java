package org.mwt.engine.geometry;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.number.Estimates;
import org.mwt.engine.number.Products;

/** A point or vector in {@link Grid} units. Ordered by x, then y. */
public record Point(long x, long y) implements Position, Comparable<Point> {
  public static final Point ORIGIN = new Point(0, 0);

  /** Returns the point with these decimal coordinates, which must be on the grid. */
  public static Point of(String x, String y) {
    return new Point(
        Grid.units(new BigDecimal(x)).orElseThrow(), Grid.units(new BigDecimal(y)).orElseThrow());
  }

  /** Returns 1 if a, b, c turn left, −1 if they turn right, and 0 if they are collinear. */
  public static int orientation(Point a, Point b, Point c) {
    return Products.compare(b.x - a.x, c.y - a.y, b.y - a.y, c.x - a.x);
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(long factor) {
    return new Point(Math.multiplyExact(x, factor), Math.multiplyExact(y, factor));
  }

  /** Reflects in the y axis. */
  public Point mirrored() {
    return new Point(-x, y);
  }

  public BigInteger squaredDistance(Point other) {
    return Products.sum(x - other.x, x - other.x, y - other.y, y - other.y);
  }

  /** Estimates the distance in units, as {@link Estimates#length} does. */
  public double estimateDistance(Point other) {
    return Estimates.length(x - other.x, y - other.y);
  }

  @Override
  public BigDecimal exactX() {
    return Grid.decimal(x);
  }

  @Override
  public BigDecimal exactY() {
    return Grid.decimal(y);
  }

  @Override
  public double drawX() {
    return (double) x / Grid.ONE;
  }

  @Override
  public double drawY() {
    return (double) y / Grid.ONE;
  }

  @Override
  public int compareTo(Point other) {
    return x != other.x ? Long.compare(x, other.x) : Long.compare(y, other.y);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && x == point.x && y == point.y;
  }

  /** Mixes well, since lattice points collide under a record's own hash. */
  @Override
  public int hashCode() {
    return (int) ((x * 0x9E3779B97F4A7C15L + y * 0xC2B2AE3D27D4EB4FL) >>> 32);
  }

  /** Returns the point as the language writes it. */
  @Override
  public String toString() {
    return "(" + Grid.text(x) + ", " + Grid.text(y) + ")";
  }
}
