package org.mwt.engine.geometry;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.mwt.engine.LimitException;
import org.mwt.engine.number.Decimals;

/** The grid of 0.0001 on which all gadgets lie. A unit is one step of it. */
public final class Grid {
  public static final int DECIMALS = 4;

  /** Units in a length of 1. */
  public static final long ONE = 10_000;

  /** Units in the coarser step of 0.01, on which ports lie. */
  public static final long PORT_STEP = 100;

  /** The greatest coordinate, 10<sup>9</sup>, in units. Differences stay exact as doubles. */
  public static final long LIMIT = 1_000_000_000L * ONE;

  private Grid() {}

  /** Returns the value in units, or nothing if it is off the grid. */
  public static OptionalLong units(BigDecimal value) {
    if (value.abs().compareTo(decimal(LIMIT)) > 0) {
      throw new LimitException("a coordinate must lie within ±" + Decimals.grouped(LIMIT / ONE));
    }
    BigDecimal units = value.scaleByPowerOfTen(DECIMALS);
    return units.scale() <= 0 || units.stripTrailingZeros().scale() <= 0
        ? OptionalLong.of(units.longValueExact())
        : OptionalLong.empty();
  }

  public static BigDecimal decimal(long units) {
    return BigDecimal.valueOf(units, DECIMALS);
  }

  /** Returns the shortest decimal for so many units. */
  public static String text(long units) {
    return append(new StringBuilder(), units).toString();
  }

  /** Appends {@link #text} without making a string. */
  public static StringBuilder append(StringBuilder out, long units) {
    if (units < 0) {
      out.append('-');
    }
    out.append(Math.abs(units) / ONE);
    long rest = Math.abs(units) % ONE;
    if (rest != 0) {
      out.append('.');
    }
    for (long place = ONE / 10; rest != 0; place /= 10) {
      out.append((char) ('0' + rest / place));
      rest %= place;
    }
    return out;
  }
}
