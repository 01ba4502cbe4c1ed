package org.mwt.engine.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RootSumTest {
  private static RootSum root(long radicand) {
    return RootSum.sqrt(BigInteger.valueOf(radicand));
  }

  private static RootSum decimal(String text) {
    return RootSum.of(new BigDecimal(text));
  }

  @Test
  void equalSumsInDifferentFormsAreEqual() {
    assertEquals(0, root(2).plus(root(8)).compareTo(root(18)));
    assertEquals(0, root(49).compareTo(decimal("7")));
    assertEquals(0, root(200).times(new BigDecimal("0.1")).compareTo(root(2)));
  }

  @Test
  void randomRegroupingsAreEqualAndTinyChangesAreNot() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      RootSum split = RootSum.ZERO;
      RootSum whole = RootSum.ZERO;
      for (int term = 0; term < 6; term++) {
        long base = 1 + random.nextInt(1_000_000);
        long a = 1 + random.nextInt(5000);
        long b = 1 + random.nextInt(5000);
        split = split.plus(root(a * a * base)).plus(root(b * b * base));
        whole = whole.plus(root((a + b) * (a + b) * base));
      }
      assertEquals(0, split.compareTo(whole));
      RootSum tiny = decimal("1e-" + (31 + random.nextInt(100)));
      assertEquals(1, split.plus(tiny).compareTo(whole));
      assertEquals(-1, split.minus(tiny).compareTo(whole));
    }
  }

  @Test
  void sumsThatDifferPastTheThirtiethDigitAreOrdered() {
    // The root is concave, and its third differences are positive: here they are near 1e-45.
    long n = 1_000_000_000_000_000_000L;
    assertEquals(-1, root(n - 1).plus(root(n + 1)).compareTo(root(n).times(2)));
    RootSum upper = root(n + 3).plus(root(n + 1).times(3));
    RootSum lower = root(n + 2).times(3).plus(root(n));
    assertEquals(1, upper.compareTo(lower));
    assertEquals(upper.round(40), lower.round(40));
  }

  @Test
  void roundingIsCertainAtAndBesideATie() {
    RootSum zero = root(2).plus(root(8)).minus(root(18));
    RootSum tie = zero.plus(decimal("0.0000000025"));
    assertEquals("0.000000002", tie.toString());
    assertEquals("0.000000003", tie.plus(decimal("1e-60")).toString());
    assertEquals("0.000000000", zero.toString());
    assertEquals(new BigDecimal("0.00"), zero.round(2, RoundingMode.FLOOR));
    assertEquals(
        new BigDecimal("-0.01"), zero.minus(decimal("1e-60")).round(2, RoundingMode.FLOOR));
  }

  @Test
  void digitsAgreeWithBigDecimalRoots() {
    Random random = new Random(2);
    for (int round = 0; round < 300; round++) {
      RootSum sum = RootSum.ZERO;
      BigDecimal slow = BigDecimal.ZERO;
      for (int term = 0; term < 8; term++) {
        long radicand = random.nextLong(1L << 50);
        BigDecimal factor = BigDecimal.valueOf(random.nextInt(2001) - 1000, 4);
        sum = sum.plus(root(radicand).times(factor));
        slow = slow.add(BigDecimal.valueOf(radicand).sqrt(new MathContext(70)).multiply(factor));
      }
      int decimals = random.nextInt(35);
      assertEquals(slow.setScale(decimals, RoundingMode.HALF_EVEN), sum.round(decimals));
    }
  }

  @Test
  void keptEnclosuresOrderNearTies() {
    RootSum zero = root(2).plus(root(8)).minus(root(18));
    List<RootSum> rising =
        Stream.of("-1e-18", "-1e-60", "0", "1e-60", "1e-18")
            .map(offset -> zero.plus(decimal(offset)))
            .toList();
    for (int i = 0; i < rising.size(); i++) {
      for (int j = 0; j < rising.size(); j++) {
        assertEquals(Integer.compare(i, j), rising.get(i).compareOften(rising.get(j)));
      }
      assertEquals(Integer.compare(i, 2), rising.get(i).compareOften(RootSum.ZERO));
      assertEquals(Integer.compare(i, 2), rising.get(i).signum());
    }
  }

  @Test
  void valuesBeyondTheRangeOfDoublesCompare() {
    RootSum huge = RootSum.sqrt(BigInteger.TEN.pow(800).add(BigInteger.ONE));
    assertEquals(1, huge.compareTo(decimal("1e400")));
    assertEquals(1, decimal("1e-400").signum());
    assertEquals(-1, decimal("1e-400").compareTo(root(2).times(new BigDecimal("1e-400"))));
  }

  @Test
  void productsAgreeWithBigIntegers() {
    Random random = new Random(3);
    for (int round = 0; round < 5000; round++) {
      long a = random.nextLong() >> random.nextInt(2, 60);
      long b = random.nextLong() >> random.nextInt(2, 60);
      long c = a + random.nextInt(3) - 1;
      long d = b + random.nextInt(3) - 1;
      BigInteger slow =
          BigInteger.valueOf(a)
              .multiply(BigInteger.valueOf(b))
              .subtract(BigInteger.valueOf(c).multiply(BigInteger.valueOf(d)));
      assertEquals(slow.signum(), Products.compare(a, b, c, d));
      assertEquals(slow, Products.sum(a, b, -c, d));
    }
  }
}
