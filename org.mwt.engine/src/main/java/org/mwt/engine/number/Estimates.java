package org.mwt.engine.number;

/** Double estimates of lengths and of their sums, and the test of when they decide. */
public final class Estimates {
  /** The unit roundoff u: a correctly rounded operation has a relative error of at most this. */
  static final double ROUNDOFF = 0x1p-53;

  private Estimates() {}

  /**
   * Estimates the length of a vector whose components are below 2<sup>53</sup>, and so convert
   * exactly. Squaring and adding err by 2u, the root halves that and adds u: under 3u in all.
   */
  public static double length(long dx, long dy) {
    double x = (double) dx;
    double y = (double) dy;
    return Math.sqrt(x * x + y * y);
  }

  /**
   * Returns a factor f such that, for estimates s and t of sums of at most {@code terms} numbers, s
   * &gt; f·t proves that the first sum is the greater.
   *
   * <p>The numbers must not be negative, and each must be known to within 3u. Added in any order,
   * their sum errs by a factor within (1 ± u)<sup>terms + 3</sup>, and taking a minimum of such
   * sums keeps that bound. Two sums and the product f·t need 2·terms + 7 roundoffs, to first order;
   * twice as many cover the higher orders for any int.
   */
  public static double separation(int terms) {
    return 1 + (4.0 * terms + 16) * ROUNDOFF;
  }
}
