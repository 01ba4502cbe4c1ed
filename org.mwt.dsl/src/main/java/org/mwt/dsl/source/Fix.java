package org.mwt.dsl.source;

import java.util.List;

/** Edits to the file of a problem that mend it. */
public record Fix(String title, List<TextEdit> edits) {
  public static Fix of(String title, TextEdit edit) {
    return new Fix(title, List.of(edit));
  }
}
