package org.mwt.engine.number;

import java.math.BigInteger;

/** Integer square roots. {@link BigInteger#sqrt} of Java 17 starts from a far worse guess. */
final class SquareRoots {
  private static final int BITS_IN_LONG = 62;

  private SquareRoots() {}

  /** Returns ⌊√n⌋, by Newton's steps from a start above it. They fall until they reach it. */
  static BigInteger floor(BigInteger n) {
    if (n.bitLength() <= BITS_IN_LONG) {
      return BigInteger.valueOf(floor(n.longValueExact()));
    }
    int half = (n.bitLength() - BITS_IN_LONG + 1) / 2;
    BigInteger root =
        BigInteger.valueOf(floor(n.shiftRight(2 * half).longValueExact()) + 1).shiftLeft(half);
    while (root.multiply(root).compareTo(n) > 0) {
      root = root.add(n.divide(root)).shiftRight(1);
    }
    return root;
  }

  private static long floor(long n) {
    long root = (long) Math.sqrt((double) n) + 1;
    while (root * root > n) {
      root--;
    }
    return root;
  }
}
