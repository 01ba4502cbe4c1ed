package org.mwt.engine.io.points;

import java.math.BigDecimal;
import java.util.function.IntSupplier;
import org.mwt.engine.LimitException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.Numerals;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.ExactPoints;

/** Collects coordinates from text, exactly. */
final class Coordinates {
  static final int MOST_POINTS = 50_000_000;

  private static final int LONG_DIGITS = 18;

  private final InputText source;
  private final ExactPoints.Builder points = new ExactPoints.Builder();

  /** The last number with a decimal point, and the first with a comma, as offsets. */
  private int withPoint = -1;

  private int withComma = -1;
  private String commaExample = "";
  private boolean commaMayGroup = true;

  /** The decimal mark that was given, and that which a number such as 1,234.5 proves; or 0. */
  private final char mark;

  private final boolean tabular;
  private char proven;

  Coordinates(InputText source) {
    this.source = source;
    mark = 0;
    tabular = false;
  }

  /** Collects the numbers of a table, which may have thousands separators. */
  Coordinates(InputText source, char mark) {
    tabular = true;
    this.source = source;
    this.mark = mark;
  }

  int size() {
    return points.size();
  }

  /** Adds a field of the current row. */
  void add(Fields rows, int field) {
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
      } else if (bytes[at] == '.' && point < 0 && mark != ',') {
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
      throw source.limit(source.lineAt(from), e.reason());
    }
  }

  /** Adds a number that was read elsewhere. */
  void add(BigDecimal value, IntSupplier line) {
    try {
      points.add(value);
      checkSize();
    } catch (LimitException e) {
      throw source.limit(line.getAsInt(), e.reason());
    }
  }

  private void checkSize() {
    if (points.size() > MOST_POINTS) {
      throw new LimitException("there are more than " + Decimals.grouped(MOST_POINTS) + " points");
    }
  }

  private BigDecimal unusual(int from, int to) {
    String text = source.text(from, to);
    char own = mark != 0 ? mark : markOf(text, from);
    if (own == ',' && text.indexOf('.') >= 0 && !Numerals.isGrouped(text, own)) {
      throw source.fault(
          source.lineAt(from),
          InputText.quote(text) + " has a point, but the decimal mark is a comma");
    }
    return source.decimal(Numerals.plain(text, own), new Line(source, from));
  }

  /** A line is counted only for an error. A lambda here would slow the start of every run. */
  private record Line(InputText source, int offset) implements IntSupplier {
    @Override
    public int getAsInt() {
      return source.lineAt(offset);
    }
  }

  /** Returns the decimal mark that a number seems to have, and keeps what it says of the others. */
  private char markOf(String text, int from) {
    int comma = text.indexOf(',');
    int point = text.indexOf('.');
    if ((comma >= 0 && (point >= 0 || comma != text.lastIndexOf(',')))
        || point != text.lastIndexOf('.')) {
      char own = Numerals.isGrouped(text, ',') ? ',' : '.';
      if (!tabular) {
        throw source.fault(
            source.lineAt(from), InputText.quote(text) + " is not a finite decimal number");
      }
      proven = proven == 0 ? own : proven;
      return own;
    } else if (comma >= 0 && Numerals.isNumeric(text)) {
      if (withComma < 0) {
        withComma = from;
        commaExample = text;
      }
      commaMayGroup = commaMayGroup && Numerals.isGrouped(text, '.');
      return ',';
    }
    withPoint = point >= 0 ? from : withPoint;
    return '.';
  }

  /**
   * Returns the decimal mark if a number has shown that the other one groups thousands, else 0. All
   * numbers must then be read again with it.
   */
  char provenMark() {
    return proven;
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
          InputText.quote(commaExample)
              + doubt
              + "; say which mark is meant with --decimal point or --decimal comma");
    }
    return points.build();
  }
}
