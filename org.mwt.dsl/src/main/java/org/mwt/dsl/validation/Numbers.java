package org.mwt.dsl.validation;

import java.math.BigDecimal;
import org.mwt.engine.LimitException;

/** Reads the numbers of a text exactly, within limits that keep arithmetic on them cheap. */
public final class Numbers {
  /** The most digits on each side of the decimal point. */
  public static final int MOST_DIGITS = 60;

  private Numbers() {}

  /** Reads a number as the grammar has it, or throws {@link LimitException}. */
  public static BigDecimal parse(String text) {
    if (text.length() > 4 * MOST_DIGITS) {
      throw tooLong();
    }
    try {
      return limited(new BigDecimal(text.replace('−', '-').replace('–', '-')));
    } catch (NumberFormatException | ArithmeticException hugeExponent) {
      throw tooLong();
    }
  }

  /** Returns a value without trailing zeros, or throws {@link LimitException}. */
  static BigDecimal limited(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    if (plain.scale() > MOST_DIGITS || (long) plain.precision() - plain.scale() > MOST_DIGITS) {
      throw tooLong();
    }
    return plain.scale() < 0 ? plain.setScale(0) : plain;
  }

  private static LimitException tooLong() {
    return new LimitException(
        "a number has at most " + MOST_DIGITS + " digits on each side of the point");
  }
}
