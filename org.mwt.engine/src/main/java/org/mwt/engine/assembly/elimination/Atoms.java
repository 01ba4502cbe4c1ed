package org.mwt.engine.assembly.elimination;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.mwt.engine.number.RootSum;

/**
 * The distinct values of a network's tables. Sums of them are compared exactly, and mostly in
 * integers.
 */
final class Atoms {
  private static final int DECIMALS = 9;

  /** With fewer than 2^22 tables in a network, sums of rounded values below this fit in a long. */
  private static final long HUGE = 1L << 39;

  private final Map<RootSum, Cost> byValue = new TreeMap<>(RootSum::compareOften);
  private final List<RootSum> values = new ArrayList<>();
  private final Map<Cost, Integer> signs = new ConcurrentHashMap<>();
  private long[] rounded = new long[16];

  /** Equal values get the same atom, so that most ties cancel term by term. */
  Cost cost(RootSum value) {
    return value.signum() == 0 ? Cost.ZERO : byValue.computeIfAbsent(value, this::add);
  }

  private Cost add(RootSum value) {
    int atom = values.size();
    values.add(value);
    if (atom == rounded.length) {
      rounded = Arrays.copyOf(rounded, 2 * atom);
    }
    BigInteger units = value.round(DECIMALS).unscaledValue();
    rounded[atom] =
        units.abs().compareTo(BigInteger.valueOf(HUGE)) < 0 ? units.longValueExact() : HUGE;
    return Cost.of(atom);
  }

  /**
   * Each rounded value errs by less than one unit, so a sum errs by less than its number of atoms.
   */
  int compare(Cost one, Cost other) {
    Cost difference = one.minus(other);
    long sum = 0;
    long error = 0;
    boolean huge = false;
    for (int term = 0; term < difference.size(); term++) {
      long units = rounded[difference.atom(term)];
      huge |= units == HUGE;
      sum += units * difference.count(term);
      error += Math.abs(difference.count(term));
    }
    if (!huge && Math.abs(sum) >= error) {
      return Long.signum(sum);
    }
    return signs.computeIfAbsent(difference, key -> value(key).signum());
  }

  RootSum value(Cost cost) {
    RootSum.Builder sum = new RootSum.Builder();
    for (int term = 0; term < cost.size(); term++) {
      sum.add(values.get(cost.atom(term)), BigDecimal.valueOf(cost.count(term)));
    }
    return sum.build();
  }
}
