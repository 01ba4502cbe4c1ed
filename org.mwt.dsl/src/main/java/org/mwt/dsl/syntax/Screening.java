package org.mwt.dsl.syntax;

import java.util.Optional;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.engine.finding.Code;
import org.mwt.engine.number.Decimals;

/** Finds, in one pass, what would overflow the parser's stack or make it slow. */
final class Screening {
  static final int DEEPEST = 16;

  /** Each term of an expression takes a kilobyte in the model. */
  private static final int MOST_OPERATORS = 500_000;

  private Screening() {}

  /** Returns the first such fault. The text before it is safe to parse. */
  static Optional<LocatedFinding> firstFault(SourceText source) {
    String text = source.text();
    if (source.tooLong()) {
      return fault(
          source,
          Code.LIMIT,
          0,
          0,
          "a file has at most "
              + Decimals.grouped(SourceText.LIMIT)
              + " bytes; split it into modules");
    }
    if (text.indexOf(0) >= 0) {
      return fault(
          source,
          Code.SYNTAX,
          0,
          0,
          "this is not a text file: it holds a zero byte, at position " + text.indexOf(0));
    }
    int depth = 0;
    int operators = 0;
    boolean afterOperand = false;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int next = at + 1;
      if (c == '/' && text.startsWith("*", next)) {
        next = text.indexOf("*/", at + 2) + 2;
        if (next < at + 2) {
          return fault(source, Code.SYNTAX, at, 2, "this comment is never closed; end it with */");
        }
      } else if (c == '/' && text.startsWith("/", next)) {
        next = until(text, next, "\r\n");
      } else if (c == '"') {
        next = until(text, next, "\r\n\"") + 1;
        if (!text.startsWith("\"", next - 1)) {
          return fault(source, Code.SYNTAX, at, 1, "this quotation mark is not closed on its line");
        }
      } else if ((c == '(' || c == '[') && ++depth > DEEPEST) {
        return fault(
            source,
            Code.LIMIT,
            at,
            1,
            "parentheses nest at most " + DEEPEST + " deep; name the inner value with const");
      } else if ((c == ')' || c == ']') && depth > 0) {
        depth--;
      } else if (afterOperand && "+-−–*/".indexOf(c) >= 0 && ++operators > MOST_OPERATORS) {
        return fault(
            source,
            Code.LIMIT,
            0,
            0,
            "a file has at most "
                + Decimals.grouped(MOST_OPERATORS)
                + " operators; split it into modules");
      }
      afterOperand =
          c == ')'
              || c == '_'
              || Character.isLetterOrDigit(c)
              || (afterOperand && "(,+-−–*".indexOf(c) < 0);
      at = next;
    }
    return Optional.empty();
  }

  /** Returns the text before a fault. */
  static String safePart(SourceText source, Optional<LocatedFinding> fault) {
    return fault
        .map(at -> source.text().substring(0, at.location().range().offset()))
        .orElse(source.text());
  }

  private static int until(String text, int from, String stops) {
    int at = from;
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  private static Optional<LocatedFinding> fault(
      SourceText source, Code code, int offset, int length, String message) {
    return Optional.of(
        LocatedFinding.error(code, new Location(source, new Range(offset, length)), message));
  }
}
