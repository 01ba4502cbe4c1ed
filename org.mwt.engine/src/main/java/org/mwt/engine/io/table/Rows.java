package org.mwt.engine.io.table;

import java.util.Arrays;
import org.mwt.engine.io.file.InputText;

/** A cursor over the lines of a file that hold anything, each split into fields. */
public final class Rows extends Fields {
  /** Stands for any run of spaces and tabs as the separator. */
  public static final char BLANKS = ' ';

  /** Stands for any run of blanks, brackets and punctuation, as in "A: (1, 2)". */
  static final char PUNCTUATION = '(';

  /** As {@link #PUNCTUATION}, with the dashes and arrows of "0-1" and "0 -> 1". */
  static final char LINKS = '-';

  private static final String MARKS = "()[]{},;:=\"'&\\";

  final char separator;
  private final boolean runs;
  private final int first;
  private int end;
  private int at;
  private int cells;

  /** Whether a label may have several words, and how many fields a row then has. */
  private int labelled;

  private NumberSign numberSign = NumberSign.COMMENTS;

  /** A header that may come again, as where files were joined. */
  private byte[] header = {};

  /** What a # at the start of a row begins. */
  enum NumberSign {
    /** A comment, but for a spreadsheet's error values, such as #N/A. */
    COMMENTS,
    /** A label if it is a number or a colour, such as #4, and numbers follow. */
    NUMBERS,
    LABELS
  }

  /** Stands before the row that begins at an offset. */
  public Rows(InputText source, int offset, char separator) {
    super(source);
    this.separator = separator;
    runs = separator == BLANKS || separator == PUNCTUATION || separator == LINKS;
    first = offset;
    at = offset;
    end = bytes.length;
  }

  /** Returns a cursor like this one, over the rows that begin between two offsets. */
  Rows between(int from, int to, char newSeparator) {
    Rows rows = new Rows(source, from, newSeparator);
    rows.end = Math.min(to, bytes.length);
    rows.labelled = labelled;
    rows.numberSign = numberSign;
    rows.header = header;
    return rows;
  }

  /** Returns a cursor like this one that stands on the row at an offset, or on none. */
  Rows at(int offset, char newSeparator) {
    Rows row = between(offset, offset + 1, newSeparator);
    row.next();
    return row;
  }

  /** Joins the words of labels from now on, to make rows of a width if that is above 1. */
  void joinWords(int width) {
    labelled = width;
  }

  void takeNumberSignFor(NumberSign meaning) {
    numberSign = meaning;
  }

  void skipRepeats(Rows row) {
    header = Arrays.copyOfRange(bytes, row.start, row.lineEnd(row.start));
  }

  @Override
  Rows again() {
    return between(first, end, separator);
  }

  @Override
  Fields slice(int firstRow, int endRow) {
    Rows rows = again();
    int from = end;
    int row = 0;
    for (; rows.next() && row < endRow; row++) {
      if (row == firstRow && endRow == Integer.MAX_VALUE) {
        return between(rows.start, end, separator);
      }
      from = row == firstRow ? rows.start : from;
    }
    return between(from, rows.count > 0 ? rows.start : end, separator);
  }

  /** Counts the lines with a digit outside a comment: the rows of any usual table, but quickly. */
  int estimate() {
    int rows = 0;
    for (int i = first; i < end; i++) {
      if (Numerals.isDigit(bytes[i]) || bytes[i] == '#') {
        rows += bytes[i] == '#' ? 0 : 1;
        i = lineEnd(i);
      }
    }
    return rows;
  }

  /** Moves to the next row that is neither empty, a rule nor a comment. */
  @Override
  public boolean next() {
    count = 0;
    while (count == 0 && at < end) {
      start = at;
      split();
      if (count > 0 && !Numerals.isDigit(bytes[to(count - 1) - 1]) && isDecoration()) {
        count = 0;
      }
    }
    if (labelled > 0 && count > labelled) {
      join();
    }
    return count > 0;
  }

  private boolean isDecoration() {
    int stop = lineEnd(start);
    if (Arrays.equals(bytes, start, stop, header, 0, header.length)) {
      return true;
    }
    int strokes = 0;
    for (int i = start; i < stop; i++) {
      if ("-=_`*".indexOf(bytes[i]) >= 0) {
        strokes += i > start && bytes[i - 1] == bytes[i] ? 1 : 0;
      } else if (!isBlank(bytes[i]) && "+|:".indexOf(bytes[i]) < 0) {
        return false;
      }
    }
    return strokes >= 2 || (strokes > 0 && bytes[start] == '|');
  }

  /** A whole number, as in "Pier 39", joins a label only if the row ends in fractions. */
  private void join() {
    boolean fractions = natural(count - 1) < 0 && natural(count - 2) < 0;
    int surplus = count - labelled;
    int kept = 1;
    boolean open = !isNumeric(0);
    for (int i = 1; i < count; i++) {
      boolean word = !isNumeric(i);
      if (open && surplus > 0 && (word || (labelled > 1 && fractions && natural(i) >= 0))) {
        surplus--;
      } else {
        bounds[2 * kept++] = from(i);
        open = word;
      }
      bounds[2 * kept - 1] = to(i);
    }
    count = kept;
    cells = kept;
  }

  private void split() {
    count = 0;
    int filled = 0;
    boolean more = true;
    while (more) {
      skipGap();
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
      if (!runs) {
        more = at < bytes.length && bytes[at] == separator;
        at += more ? 1 : 0;
      }
    }
    at = Math.min(bytes.length, lineEnd(at) + 1);
    cells = more && !runs ? count + 1 : count;
    count = filled;
  }

  int lineEnd(int offset) {
    int i = offset;
    while (i < bytes.length && !endsLine(bytes[i])) {
      i++;
    }
    return i;
  }

  /** In a table with separators, a comment must have the whole line. So must % and // anywhere. */
  private boolean startsComment() {
    byte b = bytes[at];
    if (b > '/' && b != '`') {
      return false;
    } else if (numberSign == NumberSign.LABELS || count > 0) {
      return b == '#' && runs && numberSign != NumberSign.LABELS;
    } else if (b != '#') {
      return b == '%' || ((b == '/' || b == '`') && at + 1 < bytes.length && bytes[at + 1] == b);
    }
    String line = source.text(at, lineEnd(at));
    return !line.matches("#(N/A|[A-Z/0]{3,}[!?])[,;\t].*")
        && !(numberSign == NumberSign.NUMBERS
            && line.matches("#(\\d\\w*+|\\p{XDigit}{6})(?:[ ,;|\t]++[-+]?[\\d.]++){2}.*"));
  }

  private void skipGap() {
    while (at < bytes.length && (runs ? isGap(bytes[at]) : isPadding(bytes[at]))) {
      at++;
    }
  }

  private boolean isPadding(byte b) {
    return isBlank(b) && b != separator;
  }

  private boolean isGap(byte b) {
    return isBlank(b) || (separator != BLANKS && isMark(b));
  }

  private boolean isMark(byte b) {
    return MARKS.indexOf(b) >= 0 || (separator == LINKS && (b == '-' || b == '>'));
  }

  private void readBare() {
    int from = at;
    int to = at + (runs ? 1 : 0);
    if (separator == BLANKS) {
      while (to < bytes.length && (bytes[to] & 0xFF) > ' ' && bytes[to] != '#') {
        to++;
      }
    } else if (runs) {
      while (to < bytes.length && (bytes[to] & 0xFF) > ' ' && !isMark(bytes[to])) {
        to++;
      }
    } else {
      while (to < bytes.length && bytes[to] != separator && !endsLine(bytes[to])) {
        to++;
      }
    }
    at = to;
    setField(from, to);
  }

  /** Reads a field in quotes, which may span lines. Returns false if they never close. */
  private boolean readQuoted() {
    for (int to = at + 1; to < bytes.length; to++) {
      if (bytes[to] == '"' && to + 1 < bytes.length && bytes[to + 1] == '"') {
        to++;
      } else if (bytes[to] == '"') {
        int from = at;
        at = to + 1;
        skipGap();
        if (runs || at == bytes.length || bytes[at] == separator || endsLine(bytes[at])) {
          setField(from + 1, to);
          return true;
        }
        at = from;
        return false;
      }
    }
    return false;
  }

  private void setField(int begin, int stop) {
    int from = begin;
    int to = stop;
    while (from < to && isBlank(bytes[from])) {
      from++;
    }
    while (from < to && isBlank(bytes[to - 1])) {
      to--;
    }
    bounds[2 * count] = from;
    bounds[2 * count + 1] = to;
  }

  static boolean endsLine(byte b) {
    return b == '\n' || b == '\r';
  }

  private static boolean isBlank(byte b) {
    return (b & 0xFF) <= ' ' && !endsLine(b);
  }

  /** Returns the number of fields, with empty ones at the end. */
  int cells() {
    return cells;
  }

  boolean splitsAtRuns() {
    return runs;
  }

  /** Between separators, the cells after the needed ones may be empty. */
  @Override
  public boolean fits(int width, int needed) {
    return count == width || (!runs && count < width && count >= needed && cells >= width);
  }

  @Override
  boolean isLast() {
    return at == bytes.length || (at + 1 == bytes.length && bytes[at] == '\n');
  }
}
