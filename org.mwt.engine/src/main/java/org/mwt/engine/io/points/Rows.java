package org.mwt.engine.io.points;

import java.util.Arrays;
import org.mwt.engine.io.file.InputException;

/** A cursor over the lines of a file that hold anything, each split into fields. */
final class Rows {
  /** Stands for any run of spaces and tabs as the separator. */
  static final char BLANKS = ' ';

  final InputText source;
  private final byte[] bytes;
  private char separator;
  private int at;
  private int start;
  private int count;
  private int cells;
  private int[] bounds = new int[16];

  /** Stands before the row that begins at an offset. */
  Rows(InputText source, int offset, char separator) {
    this.source = source;
    this.bytes = source.bytes;
    this.at = offset;
    this.separator = separator;
  }

  /** Splits the current row again, and all later ones, at another separator. */
  void splitAt(char other) {
    separator = other;
    at = start;
    split();
  }

  /** Moves to the next row that is neither empty nor a comment. Returns false at the end. */
  boolean next() {
    count = 0;
    while (count == 0 && at < bytes.length) {
      start = at;
      split();
    }
    return count > 0;
  }

  private void split() {
    count = 0;
    int filled = 0;
    boolean more = true;
    while (more) {
      skipBlanks();
      if (at == bytes.length || endsLine(bytes[at]) || startsComment()) {
        break;
      }
      if (2 * count == bounds.length) {
        bounds = Arrays.copyOf(bounds, 4 * count);
      }
      if (bytes[at] != '"' || !readQuoted()) {
        readBare();
      }
      filled = from(count) < to(count) ? count + 1 : filled;
      count++;
      if (separator != BLANKS) {
        more = at < bytes.length && bytes[at] == separator;
        at += more ? 1 : 0;
      }
    }
    while (at < bytes.length && !endsLine(bytes[at])) {
      at++;
    }
    at = Math.min(bytes.length, at + 1);
    cells = more && separator != BLANKS ? count + 1 : count;
    count = filled;
  }

  /** In a table with separators, # begins a comment only at the start of a line. */
  private boolean startsComment() {
    return bytes[at] == '#' && (count == 0 || separator == BLANKS);
  }

  private void skipBlanks() {
    while (at < bytes.length
        && isBlank(bytes[at])
        && (bytes[at] != separator || separator == BLANKS)) {
      at++;
    }
  }

  private void readBare() {
    int from = at;
    int to = at;
    if (separator == BLANKS) {
      while (to < bytes.length && (bytes[to] & 0xFF) > ' ' && bytes[to] != '#') {
        to++;
      }
      at = to;
    } else {
      while (to < bytes.length && bytes[to] != separator && !endsLine(bytes[to])) {
        to++;
      }
      at = to;
    }
    setField(from, to);
  }

  /** Reads a field in quotes, which may span lines. Returns false if they never close. */
  private boolean readQuoted() {
    for (int end = at + 1; end < bytes.length; end++) {
      if (bytes[end] == '"' && end + 1 < bytes.length && bytes[end + 1] == '"') {
        end++;
      } else if (bytes[end] == '"') {
        int from = at;
        at = end + 1;
        skipBlanks();
        if (separator == BLANKS
            || at == bytes.length
            || bytes[at] == separator
            || endsLine(bytes[at])) {
          setField(from + 1, end);
          return true;
        }
        at = from;
        return false;
      }
    }
    return false;
  }

  private void setField(int first, int end) {
    int from = first;
    int to = end;
    while (from < to && isBlank(bytes[from])) {
      from++;
    }
    while (from < to && isBlank(bytes[to - 1])) {
      to--;
    }
    bounds[2 * count] = from;
    bounds[2 * count + 1] = to;
  }

  private static boolean endsLine(byte b) {
    return b == '\n' || b == '\r';
  }

  private static boolean isBlank(byte b) {
    return (b & 0xFF) <= ' ' && !endsLine(b);
  }

  /** Returns the number of fields, without empty ones at the end. */
  int count() {
    return count;
  }

  /** Returns the number of fields, with empty ones at the end. */
  int cells() {
    return cells;
  }

  char separator() {
    return separator;
  }

  int from(int field) {
    return bounds[2 * field];
  }

  int to(int field) {
    return bounds[2 * field + 1];
  }

  /** Returns the offset of the row. */
  int start() {
    return start;
  }

  int line() {
    return source.lineAt(start);
  }

  /** Returns a field, or nothing if the row is shorter. */
  String text(int field) {
    return field < count ? source.text(from(field), to(field)) : "";
  }

  /** Returns the row from its first field to its last. */
  String text() {
    return source.text(from(0), to(count - 1));
  }

  /** Returns a field's value if it is a count or an index, else −1. */
  int natural(int field) {
    if (field >= count || from(field) == to(field)) {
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

  InputException fault(String reason) {
    return source.fault(line(), reason);
  }

  /** Reports a row with the wrong number of fields. */
  InputException ragged(String expected) {
    String found = count == 1 ? "1 field" : count + " fields";
    String hint = at == bytes.length ? "; the file may be cut off" : "";
    return fault(
        "expected " + expected + ", but " + InputText.quote(text()) + " has " + found + hint);
  }
}
