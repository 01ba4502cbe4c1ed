package org.mwt.engine.io.table;

import java.util.regex.Pattern;

/** The ways in which programs and people spell a decimal number. */
public final class Numerals {
  private Numerals() {}

  /** A plain file needs none of these, and does not pay for them. */
  private static final class Patterns {
    static final String EXPONENT = "(?:(?:[eEdD]|\\*\\^)[-+]?\\d++)?°?";
    static final Pattern SIMPLE =
        Pattern.compile("[-+]?(?:\\d++(?:\\.\\d*+|,\\d++)?|\\.\\d++)" + EXPONENT);
    static final Pattern WITH_POINT = grouped(",", "\\.");
    static final Pattern WITH_COMMA = grouped("\\.", ",");
    static final Pattern ABSENT =
        Pattern.compile(
            "(?i)[-+]?(?:nan|inf|infinity)|na|n/a|<na>|null|none|#n/a|#[a-z/0]++[!?]|####++");

    /** India groups by two digits above the last three. */
    private static Pattern grouped(String group, String mark) {
      String gap = "[ '\u2019" + group + "]";
      return Pattern.compile(
          "[-+]?[1-9]\\d{0,2}(?:(?:,\\d\\d){1,9}(?=,\\d{3}))?(?:"
              + gap
              + "\\d{3}){1,50}(?:"
              + mark
              + "\\d++)?");
    }
  }

  /** Whether text is meant as a number, even as one that is refused, such as NaN. */
  public static boolean isNumeric(String text) {
    int digits = 0;
    int points = 0;
    int start = text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      digits += isDigit(text.charAt(i)) ? 1 : 0;
      points += text.charAt(i) == '.' ? 1 : 0;
    }
    if (digits + points == text.length() - start && points <= 1) {
      return digits > 0;
    } else if (digits == 0 && text.length() < 2) {
      return false;
    }
    // A row that is split at the wrong separator has a point in each of its numbers.
    return !hasInnerGap(text)
        && (Patterns.SIMPLE.matcher(text).matches()
            || isGrouped(text, '.')
            || isGrouped(text, ',')
            || isAbsent(text));
  }

  private static boolean hasInnerGap(String text) {
    int point = text.indexOf('.');
    return point >= 0 && text.indexOf(' ', point) >= 0;
  }

  /** Whether text stands for a missing or an infinite number. */
  static boolean isAbsent(String text) {
    return Patterns.ABSENT.matcher(text).matches();
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Whether a number has thousands separators, if this is its decimal mark. */
  public static boolean isGrouped(String text, char mark) {
    return (mark == '.' ? Patterns.WITH_POINT : Patterns.WITH_COMMA).matcher(text).matches();
  }

  /** Respells a number with this decimal mark as Java reads it. Other text stays as it is. */
  public static String plain(String text, char mark) {
    char other = mark == '.' ? ',' : '.';
    boolean usual = true;
    for (int i = 0; i < text.length() && usual; i++) {
      usual = isDigit(text.charAt(i)) || "-+eE.".indexOf(text.charAt(i)) >= 0;
    }
    if (usual && mark == '.') {
      return text;
    } else if (isGrouped(text, mark)) {
      return text.replaceAll("[^-0-9" + mark + "]", "").replace(',', '.');
    } else if (text.indexOf(other) >= 0 || !Patterns.SIMPLE.matcher(text).matches()) {
      return text;
    }
    return text.replace(',', '.')
        .replace('d', 'e')
        .replace('D', 'e')
        .replace("*^", "e")
        .replace("°", "");
  }
}
