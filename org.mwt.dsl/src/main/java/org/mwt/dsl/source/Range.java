package org.mwt.dsl.source;

/** A stretch of text, in UTF-16 units. */
public record Range(int offset, int length) {
  public static Range between(int start, int end) {
    return new Range(start, end - start);
  }

  public int end() {
    return offset + length;
  }

  /** Whether a cursor at this offset is in the range or at one of its ends. */
  public boolean touches(int cursor) {
    return offset <= cursor && cursor <= end();
  }

  public boolean meets(Range other) {
    return offset <= other.end() && other.offset <= end();
  }

  public String of(String text) {
    return text.substring(offset, end());
  }
}
