package org.mwt.engine.io.file;

import java.util.regex.Pattern;
import org.mwt.engine.finding.Code;

/** Screens XML for the JDK's parser, which prints to standard error if a DOCTYPE is cut off. */
public final class DocumentType {
  private static final Pattern PLAIN =
      Pattern.compile("<!DOCTYPE[\\w\\s]*+(\"[^\"]*+\"\\s*+|'[^']*+'\\s*+){0,2}>\\s*+<");

  private DocumentType() {}

  /** Throws if a file's DOCTYPE is cut off, or declares anything itself. */
  public static void check(String file, String text) {
    int start = text.indexOf("<!DOCTYPE");
    if (start >= 0 && !PLAIN.matcher(text).region(start, text.length()).lookingAt()) {
      long line = text.substring(0, start + 1).lines().count();
      throw new InputException(file, line, Code.SYNTAX, "the DOCTYPE is cut off, or is not Ipe's");
    }
  }
}
