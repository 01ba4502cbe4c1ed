package org.mwt.dsl.ide;

import java.util.List;
import org.mwt.dsl.formatting2.MwtFormatter;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.ParsedFile;

/** The editors' way to the formatter. */
public final class Formatter {
  private Formatter() {}

  public static List<TextEdit> edits(ParsedFile file) {
    return MwtFormatter.edits(file);
  }
}
