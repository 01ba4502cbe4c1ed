package org.mwt.dsl.ide;

import java.util.regex.Pattern;
import org.mwt.dsl.source.Range;

/**
 * One way to complete the text.
 *
 * @param range what it replaces
 * @param text what it writes. In a template, <code>${name}</code> marks a field with its first
 *     value, and lines are indented relative to the first.
 */
public record Proposal(
    Kind kind, String label, String detail, String doc, Range range, String text) {
  /** Matches a field of a template, and captures its first value. */
  public static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

  /** The kinds of proposal, in the order in which they are listed. */
  public enum Kind {
    STATE,
    PORT,
    PART,
    DECLARATION,
    MODULE,
    KEYWORD,
    TEMPLATE
  }

  /** Returns the text with each field replaced by its first value. */
  public String plain() {
    return FIELD.matcher(text).replaceAll("$1");
  }
}
