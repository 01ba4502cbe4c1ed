package org.mwt.engine.elimination;

import java.math.BigInteger;

/**
 * The best that some tables can do together, for one combination of states.
 *
 * @param count in how many ways the cost is reached
 * @param flagged whether any of those ways uses a flagged row
 */
record Entry(Cost cost, BigInteger count, boolean flagged) {
  static final Entry NEUTRAL = new Entry(Cost.ZERO, BigInteger.ONE, false);

  Entry times(Entry other) {
    BigInteger product =
        count.equals(BigInteger.ONE)
            ? other.count
            : other.count.equals(BigInteger.ONE) ? count : count.multiply(other.count);
    return new Entry(cost.plus(other.cost), product, flagged || other.flagged);
  }

  /** Merges with an entry of equal cost. */
  Entry tiedWith(Entry other) {
    return new Entry(cost, count.add(other.count), flagged || other.flagged);
  }
}
