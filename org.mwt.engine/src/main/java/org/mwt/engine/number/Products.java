package org.mwt.engine.number;

import java.math.BigInteger;

/** Exact signs of sums of two products of longs, in 128 bits. */
public final class Products {
  private Products() {}

  /** Returns the sign of a·b − c·d. */
  public static int compare(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Integer.signum(Long.compareUnsigned(a * b, c * d));
  }

  /** Returns a·b + c·d. */
  public static BigInteger sum(long a, long b, long c, long d) {
    if ((Math.abs(a) | Math.abs(b) | Math.abs(c) | Math.abs(d)) >>> 31 == 0) {
      return BigInteger.valueOf(a * b + c * d);
    }
    return BigInteger.valueOf(a)
        .multiply(BigInteger.valueOf(b))
        .add(BigInteger.valueOf(c).multiply(BigInteger.valueOf(d)));
  }
}
