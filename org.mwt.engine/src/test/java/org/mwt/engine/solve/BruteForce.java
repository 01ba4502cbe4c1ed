package org.mwt.engine.solve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.RootSum;

/** The least weight over all triangulations, straight from the definition, in big integers. */
final class BruteForce {
  private final BigInteger[] x;
  private final BigInteger[] y;
  private final int decimals;
  private final List<int[]> segments = new ArrayList<>();
  private final long[] crossings;
  private final List<RootSum> lengths = new ArrayList<>();

  /** Takes at most 11 distinct points. */
  BruteForce(ExactPoints points) {
    int size = points.size();
    decimals =
        IntStream.range(0, size)
            .map(i -> Math.max(points.x(i).scale(), points.y(i).scale()))
            .max()
            .orElse(0);
    x = new BigInteger[size];
    y = new BigInteger[size];
    Arrays.setAll(x, i -> points.x(i).scaleByPowerOfTen(decimals).toBigIntegerExact());
    Arrays.setAll(y, i -> points.y(i).scaleByPowerOfTen(decimals).toBigIntegerExact());
    for (int a = 0; a < size; a++) {
      for (int b = a + 1; b < size; b++) {
        if (isEmpty(a, b)) {
          segments.add(new int[] {a, b});
          lengths.add(RootSum.sqrt(dot(a, b, b)).times(BigDecimal.valueOf(1, decimals)));
        }
      }
    }
    crossings = new long[segments.size()];
    for (int i = 0; i < crossings.length; i++) {
      for (int j = 0; j < crossings.length; j++) {
        crossings[i] |= cross(segments.get(i), segments.get(j)) ? 1L << j : 0;
      }
    }
  }

  private BigInteger dot(int o, int a, int b) {
    return x[a].subtract(x[o])
        .multiply(x[b].subtract(x[o]))
        .add(y[a].subtract(y[o]).multiply(y[b].subtract(y[o])));
  }

  int turn(int o, int a, int b) {
    return x[a].subtract(x[o])
        .multiply(y[b].subtract(y[o]))
        .compareTo(y[a].subtract(y[o]).multiply(x[b].subtract(x[o])));
  }

  private boolean isEmpty(int a, int b) {
    return IntStream.range(0, x.length)
        .noneMatch(c -> turn(a, b, c) == 0 && dot(c, a, b).signum() < 0);
  }

  private boolean cross(int[] s, int[] t) {
    return turn(s[0], s[1], t[0]) * turn(s[0], s[1], t[1]) < 0
        && turn(t[0], t[1], s[0]) * turn(t[0], t[1], s[1]) < 0;
  }

  /** Returns the segments that pass through no point. A set of them is a mask of their indices. */
  List<int[]> segments() {
    return segments;
  }

  int[] edges(long mask) {
    return members(mask).flatMap(i -> IntStream.of(segments.get(i))).toArray();
  }

  private IntStream members(long mask) {
    return IntStream.range(0, segments.size()).filter(i -> (mask >>> i & 1) != 0);
  }

  /** Returns the segments whose middles lie in a polygon or on its sides. */
  long within(int[] ring) {
    long inside = 0;
    for (int i = 0; i < segments.size(); i++) {
      int[] s = segments.get(i);
      BigInteger middleX = x[s[0]].add(x[s[1]]);
      BigInteger middleY = y[s[0]].add(y[s[1]]);
      boolean odd = false;
      boolean on = false;
      for (int k = 0; k < ring.length; k++) {
        int a = ring[k];
        int b = ring[(k + 1) % ring.length];
        on |= Math.min(a, b) == s[0] && Math.max(a, b) == s[1];
        BigInteger ax = x[a].shiftLeft(1).subtract(middleX);
        BigInteger ay = y[a].shiftLeft(1).subtract(middleY);
        BigInteger bx = x[b].shiftLeft(1).subtract(middleX);
        BigInteger by = y[b].shiftLeft(1).subtract(middleY);
        odd ^=
            (ay.signum() > 0) != (by.signum() > 0)
                && (ax.multiply(by).compareTo(ay.multiply(bx)) > 0) == (by.signum() > 0);
      }
      inside |= odd || on ? 1L << i : 0;
    }
    return inside;
  }

  /** Returns every triangulation: every maximal set of segments that do not cross. */
  List<Long> triangulations() {
    List<Long> found = new ArrayList<>();
    extend(0, (1L << segments.size()) - 1, 0, found);
    return found;
  }

  /** Bron and Kerbosch: one segment, or one that crosses it, comes next. */
  private void extend(long chosen, long candidates, long passed, List<Long> found) {
    if ((candidates | passed) == 0) {
      found.add(chosen);
      return;
    }
    int pivot = Long.numberOfTrailingZeros(passed != 0 ? passed : candidates);
    long open = candidates;
    long done = passed;
    for (long rest = open & (crossings[pivot] | 1L << pivot); rest != 0; rest &= rest - 1) {
      long next = Long.lowestOneBit(rest);
      long apart = ~crossings[Long.numberOfTrailingZeros(next)] & ~next;
      extend(chosen | next, open & apart, done & apart, found);
      open &= ~next;
      done |= next;
    }
  }

  RootSum weight(long mask) {
    RootSum.Builder sum = new RootSum.Builder();
    members(mask).forEach(i -> sum.add(lengths.get(i)));
    return sum.build();
  }

  /** Returns the least weight of some sets of segments. Sixty digits sort out the hopeless. */
  Optional<RootSum> least(List<Long> masks) {
    BigInteger[] floors = new BigInteger[segments.size()];
    Arrays.setAll(
        floors,
        i -> dot(segments.get(i)[0], segments.get(i)[1], segments.get(i)[1]).shiftLeft(400).sqrt());
    List<BigInteger> sums = new ArrayList<>();
    for (long mask : masks) {
      BigInteger sum = BigInteger.ZERO;
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        sum = sum.add(floors[Long.numberOfTrailingZeros(rest)]);
      }
      sums.add(sum);
    }
    BigInteger limit =
        sums.stream()
            .min(BigInteger::compareTo)
            .orElse(BigInteger.ZERO)
            .add(BigInteger.valueOf(64));
    return IntStream.range(0, masks.size())
        .filter(i -> sums.get(i).compareTo(limit) <= 0)
        .mapToObj(i -> weight(masks.get(i)))
        .min(RootSum::compareTo);
  }
}
