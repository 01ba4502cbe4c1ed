package org.mwt.engine.geometry.skeleton;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.Products;

/** An exact value of β, held as the fraction that is its square. A zero denominator is infinity. */
public final class Beta implements Comparable<Beta> {
  /** From here up, the skeleton is part of every MWT (Cheng and Xu). */
  public static final Beta REQUIRED = of(new BigDecimal("1.17682"));

  /** Below this, an edge gets a warning. */
  public static final Beta COMFORTABLE = of(new BigDecimal("1.18"));

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Beta(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The value has no negative scale. */
  public static Beta of(BigDecimal value) {
    return new Beta(value.unscaledValue().pow(2), BigInteger.TEN.pow(2 * value.scale()));
  }

  /**
   * Returns the largest β at which a point leaves an edge in the skeleton. If it sees the edge
   * under the angle α, that is 1/sin α for an acute angle, and sin α otherwise.
   */
  static Beta of(Edge edge, Point point) {
    Point p = edge.a().minus(point);
    Point q = edge.b().minus(point);
    BigInteger dot = Products.sum(p.x(), q.x(), p.y(), q.y());
    BigInteger cross = Products.sum(p.x(), q.y(), -p.y(), q.x());
    BigInteger sine = cross.multiply(cross);
    BigInteger whole = sine.add(dot.multiply(dot));
    return dot.signum() > 0 ? new Beta(whole, sine) : new Beta(sine, whole);
  }

  boolean finite() {
    return denominator.signum() != 0;
  }

  public boolean below(Beta other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Beta other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** Returns the value, correctly rounded to six decimals. */
  @Override
  public String toString() {
    BigInteger floor = numerator.multiply(BigInteger.TEN.pow(14)).divide(denominator).sqrt();
    return new BigDecimal(floor, 7).setScale(6, RoundingMode.HALF_UP).toPlainString();
  }
}
