package org.mwt.engine.io.points;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.mwt.engine.LimitException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.ExactPoints;

/** Collects coordinates from text, exactly. */
final class Coordinates {
  static final int MOST_POINTS = 50_000_000;

  private static final int LONG_DIGITS = 18;
  private static final int MOST_LENGTH = 2 * ExactPoints.MOST_EXPONENT + 20;

  private final InputText source;
  private final ExactPoints.Builder points = new ExactPoints.Builder();

  /** The last number with a decimal point, and the first with a comma, as offsets. */
  private int withPoint = -1;

  private int withComma = -1;
  private String commaExample = "";
  private boolean commaMayGroup = true;

  Coordinates(InputText source) {
    this.source = source;
  }

  int size() {
    return points.size();
  }

  /** Adds a field of the current row. */
  void add(Rows rows, int field) {
    add(rows.from(field), rows.to(field));
  }

  /** Adds the number between two offsets. */
  void add(int from, int to) {
    byte[] bytes = source.bytes;
    boolean negative = from < to && bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int point = -1;
    long digits = 0;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (bytes[at] == '.' && point < 0) {
        point = at;
        withPoint = from;
      } else {
        break;
      }
    }
    int length = at - first - (point < 0 ? 0 : 1);
    try {
      if (at == to && length > 0 && length <= LONG_DIGITS) {
        points.add(negative ? -digits : digits, point < 0 ? 0 : to - point - 1);
      } else {
        points.add(unusual(from, to));
      }
      checkSize();
    } catch (LimitException e) {
      throw new InputException(source.name, source.lineAt(from), Code.LIMIT, e.reason());
    }
  }

  /** Adds a number that was read elsewhere. */
  void add(BigDecimal value, IntSupplier line) {
    try {
      points.add(value);
      checkSize();
    } catch (LimitException e) {
      throw new InputException(source.name, line.getAsInt(), Code.LIMIT, e.reason());
    }
  }

  private void checkSize() {
    if (points.size() > MOST_POINTS) {
      throw new LimitException("there are more than " + Decimals.grouped(MOST_POINTS) + " points");
    }
  }

  private BigDecimal unusual(int from, int to) {
    String text = source.text(from, to);
    if (text.indexOf('.') >= 0) {
      withPoint = from;
    } else if (text.indexOf(',') >= 0 && isNumeric(text)) {
      if (withComma < 0) {
        withComma = from;
        commaExample = text;
      }
      commaMayGroup = commaMayGroup && text.matches("[-+]?[1-9]\\d{0,2},\\d{3}");
      text = text.replace(',', '.');
    }
    try {
      return parse(text);
    } catch (NumberFormatException e) {
      throw source.fault(source.lineAt(from), complaint(source.text(from, to)));
    }
  }

  /** Reads a decimal, or throws an error that names the line. */
  static BigDecimal parse(InputText source, String text, IntSupplier line) {
    try {
      return parse(text);
    } catch (NumberFormatException e) {
      throw source.fault(line.getAsInt(), complaint(text));
    } catch (LimitException e) {
      throw new InputException(source.name, line.getAsInt(), Code.LIMIT, e.reason());
    }
  }

  private static BigDecimal parse(String text) {
    if (text.length() > MOST_LENGTH) {
      throw new LimitException("a number has more than " + MOST_LENGTH + " characters");
    }
    BigDecimal value = new BigDecimal(text);
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    } else if (Math.abs((long) value.scale()) > MOST_LENGTH) {
      throw ExactPoints.tooFar();
    }
    return value;
  }

  private static String complaint(String text) {
    if (text.isEmpty()) {
      return "a coordinate is missing";
    }
    String hint =
        text.matches("[-+]?\\d{1,3}([.,' ]\\d{3})+([.,]\\d+)?")
            ? "; write it without thousands separators"
            : "";
    return InputText.quote(text) + " is not a finite decimal number" + hint;
  }

  /** Whether text is meant as a number, even as one that is refused, such as NaN. */
  static boolean isNumeric(String text) {
    int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    String rest = text.substring(at).toLowerCase(Locale.ROOT);
    if (rest.equals("nan") || rest.equals("inf") || rest.equals("infinity")) {
      return true;
    }
    int digits = 0;
    for (int i = 0; i < rest.length(); i++) {
      char c = rest.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' && c != ',' && (digits == 0 || "e+-".indexOf(c) < 0)) {
        return false;
      }
    }
    return digits > 0 && !rest.endsWith(",") && !rest.startsWith(",");
  }

  /** Returns the points, unless it is unclear what a comma in them means. */
  ExactPoints build() {
    if (withComma >= 0 && (withPoint >= 0 || commaMayGroup)) {
      String doubt =
          withPoint >= 0
              ? " has a comma, but line " + source.lineAt(withPoint) + " has a decimal point"
              : " may have a decimal comma or a thousands separator";
      throw source.fault(
          source.lineAt(withComma),
          InputText.quote(commaExample) + doubt + "; write numbers as in 1234.5");
    }
    return points.build();
  }
}
