package org.mwt.dsl.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, counted from 0. A line ends with LF, CR LF or CR. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    this.starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  private boolean startsLine(int offset) {
    return offset == 0
        || text.charAt(offset - 1) == '\n'
        || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset));
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int column(int offset) {
    return offset - starts[line(offset)];
  }

  /** Returns a line without its line end. */
  public Range range(int line) {
    int end = line + 1 < starts.length ? starts[line + 1] : text.length();
    while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return Range.between(starts[line], end);
  }

  /** Returns the offset of a position, or the nearest one that exists. */
  public int offset(int line, int column) {
    if (line >= starts.length) {
      return text.length();
    }
    Range range = range(Math.max(0, line));
    return range.offset() + Math.max(0, Math.min(column, range.length()));
  }

  /** Returns the line end that the text uses first. */
  public String separator() {
    return starts.length > 1 ? text.substring(range(0).end(), starts[1]) : "\n";
  }

  /** Returns the spaces and tabs that begin the line of an offset. */
  public String indentation(int offset) {
    int start = starts[line(offset)];
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }
}
