package org.mwt.dsl.ui.sources;

import org.mwt.dsl.source.Range;

/** Finds the word at a cursor. */
public final class Word {
  private Word() {}

  /** Returns the letters and digits around an offset; there may be none. */
  public static Range at(String text, int offset) {
    int start = Math.min(offset, text.length());
    int end = start;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return Range.between(start, end);
  }
}
