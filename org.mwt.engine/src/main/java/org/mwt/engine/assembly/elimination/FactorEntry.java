package org.mwt.engine.assembly.elimination;

import java.math.BigInteger;

/**
 * The best that some tables can do together, for one combination of states.
 *
 * @param count in how many ways the cost is reached
 * @param flagged whether any of those ways uses a flagged row
 */
record FactorEntry(Cost cost, BigInteger count, boolean flagged) {
  static final FactorEntry NEUTRAL = new FactorEntry(Cost.ZERO, BigInteger.ONE, false);

  FactorEntry times(FactorEntry other) {
    BigInteger product =
        count.equals(BigInteger.ONE)
            ? other.count
            : other.count.equals(BigInteger.ONE) ? count : count.multiply(other.count);
    return new FactorEntry(cost.plus(other.cost), product, flagged || other.flagged);
  }

  /** Merges with an entry of equal cost. */
  FactorEntry tiedWith(FactorEntry other) {
    return new FactorEntry(cost, count.add(other.count), flagged || other.flagged);
  }
}
