package org.mwt.engine.number;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes exact decimals the same way everywhere. */
public final class Decimals {
  private Decimals() {}

  /** Returns the value with no exponent and no trailing zeros. */
  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Returns a count with commas between its thousands, in every locale. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
