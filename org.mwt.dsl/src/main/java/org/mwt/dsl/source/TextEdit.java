package org.mwt.dsl.source;

import java.util.Comparator;
import java.util.List;

/** Replaces a range with a text. */
public record TextEdit(Range range, String text) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(new Range(offset, 0), text);
  }

  /** Applies edits that do not overlap. All their ranges refer to the text as it was. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (TextEdit edit :
        edits.stream()
            .sorted(
                Comparator.comparingInt((TextEdit e) -> e.range.offset())
                    .thenComparingInt(e -> e.range.length()))
            .toList()) {
      result.append(text, done, edit.range.offset()).append(edit.text);
      done = edit.range.end();
    }
    return result.append(text, done, text.length()).toString();
  }
}
