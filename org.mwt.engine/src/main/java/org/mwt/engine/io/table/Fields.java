package org.mwt.engine.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;

/** A cursor over rows whose fields are stretches of a file. */
public abstract sealed class Fields permits Rows, StoredRows {
  private static final int LONGEST_WHOLE = 40;

  public final InputText source;
  final byte[] bytes;

  // The row in hand: its offset, the offsets around each field, and how many fields it has.
  int start;
  int[] bounds = new int[16];
  int count;

  Fields(InputText source) {
    this.source = source;
    bytes = source.bytes;
  }

  /** Moves to the next row. Returns false at the end. */
  public abstract boolean next();

  /** Returns a new cursor before the first row. */
  abstract Fields again();

  /** Returns a new cursor over some of the rows, counted from 0. */
  abstract Fields slice(int first, int end);

  /** Whether a row has the fields of a table of this width, and the needed ones among them. */
  public boolean fits(int width, int needed) {
    return count == width;
  }

  /** Returns the number of fields, without empty ones at the end. */
  public final int count() {
    return count;
  }

  public final int from(int field) {
    return bounds[2 * field];
  }

  public final int to(int field) {
    return bounds[2 * field + 1];
  }

  /** Returns the offset of the row. */
  public final int start() {
    return start;
  }

  public final int line() {
    return source.lineAt(start);
  }

  /** Returns a field, or nothing if the row is shorter. */
  public final String text(int field) {
    return field < count ? source.text(from(field), to(field)) : "";
  }

  /** Returns the row from its first field to its last. */
  public final String text() {
    return count == 0 ? "" : source.text(from(0), Math.max(from(0), to(count - 1)));
  }

  public final boolean isEmpty(int field) {
    return field >= count || from(field) == to(field);
  }

  public final boolean isNumeric(int field) {
    return Numerals.isNumeric(text(field));
  }

  /** Returns a field's value if it is a count or an index in plain digits, else −1. */
  public final int natural(int field) {
    if (isEmpty(field)) {
      return -1;
    }
    long value = 0;
    for (int i = from(field); i < to(field); i++) {
      value = 10 * value + bytes[i] - '0';
      if (bytes[i] < '0' || bytes[i] > '9' || value > Integer.MAX_VALUE) {
        return -1;
      }
    }
    return (int) value;
  }

  /** As {@link #natural}, but takes 3.0 and 3e+00 too, as NumPy writes its integers. */
  public final int whole(int field) {
    int plain = natural(field);
    if (plain >= 0 || isEmpty(field) || to(field) - from(field) > LONGEST_WHOLE) {
      return plain;
    }
    try {
      return Math.max(-1, new BigDecimal(Numerals.plain(text(field), '.')).intValueExact());
    } catch (NumberFormatException | ArithmeticException notWhole) {
      return -1;
    }
  }

  /** Returns the row's values if they are all plain counts, and else none. */
  public final int[] naturals() {
    int[] values = new int[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (!isEmpty(i) && (values[found++] = natural(i)) < 0) {
        return new int[0];
      }
    }
    return Arrays.copyOf(values, found);
  }

  public final InputException fault(String reason) {
    return source.fault(line(), reason);
  }

  /** Reports a row with the wrong number of fields. */
  public final InputException ragged(String expected) {
    String found = count == 1 ? "1 field" : count + " fields";
    String hint =
        text().matches("(?s)(.*\\s)?(\\.\\.\\.?|\u2026)(\\s.*)?")
            ? "; the program that printed the table left rows out"
            : isLast() ? "; the file may be cut off" : "";
    return fault(
        "expected " + expected + ", but " + InputText.quote(text()) + " has " + found + hint);
  }

  boolean isLast() {
    return false;
  }
}
