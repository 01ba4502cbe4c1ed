package org.mwt.engine.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides whether a sum of square roots is zero.
 *
 * <p>Two roots are commensurable if the product of their radicands is a square. Roots of different
 * classes are linearly independent over the rationals (Besicovitch), so the sum is zero only if it
 * is zero within each class. Nothing is factored.
 */
final class RootClasses {
  private static final int[] PRIMES = {3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59};

  private RootClasses() {}

  /** A class, as the multiple of 1/√leader that its roots add up to. */
  private static final class RootClass {
    final BigInteger leader;
    BigDecimal multiple = BigDecimal.ZERO;

    RootClass(BigInteger leader) {
      this.leader = leader;
    }

    /** Adds c·√radicand = c·√(radicand·leader) / √leader, if it belongs here. */
    boolean add(BigInteger radicand, BigDecimal coefficient) {
      BigInteger product = radicand.multiply(leader);
      BigInteger root = radicand.equals(leader) ? leader : SquareRoots.floor(product);
      if (!root.multiply(root).equals(product)) {
        return false;
      }
      multiple = multiple.add(coefficient.multiply(new BigDecimal(root)));
      return true;
    }
  }

  /** The terms map positive radicands to coefficients. */
  static boolean isZero(Map<BigInteger, BigDecimal> terms) {
    Map<Long, List<RootClass>> buckets = new HashMap<>();
    terms.forEach(
        (radicand, coefficient) -> {
          List<RootClass> bucket =
              buckets.computeIfAbsent(signature(radicand), key -> new ArrayList<>());
          for (RootClass known : bucket) {
            if (known.add(radicand, coefficient)) {
              return;
            }
          }
          RootClass fresh = new RootClass(radicand);
          fresh.add(radicand, coefficient);
          bucket.add(fresh);
        });
    return buckets.values().stream().flatMap(List::stream).allMatch(c -> c.multiple.signum() == 0);
  }

  /**
   * Returns a number that a square factor does not change, so that few pairs need the exact test:
   * for each small prime, the parity of its exponent and whether the rest is a square modulo it.
   */
  private static long signature(BigInteger radicand) {
    long signature = radicand.getLowestSetBit() & 1;
    for (int prime : PRIMES) {
      BigInteger rest = radicand;
      int residue = residue(rest, prime);
      int parity = 0;
      while (residue == 0) {
        parity ^= 1;
        rest = rest.divide(BigInteger.valueOf(prime));
        residue = residue(rest, prime);
      }
      signature = signature * 4 + parity * 2L + (isSquare(residue, prime) ? 1 : 0);
    }
    return signature;
  }

  private static int residue(BigInteger n, int prime) {
    return n.bitLength() < Long.SIZE
        ? (int) (n.longValue() % prime)
        : n.mod(BigInteger.valueOf(prime)).intValue();
  }

  private static boolean isSquare(int residue, int prime) {
    for (int root = 1; 2 * root < prime; root++) {
      if (root * root % prime == residue) {
        return true;
      }
    }
    return false;
  }
}
