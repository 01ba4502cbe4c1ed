package org.mwt.engine.io.file;

import java.util.Locale;
import java.util.Map;

/** Keeps users' text as text in LaTeX. */
public final class Tex {
  private static final Map<Integer, String> COMMANDS =
      Map.ofEntries(
          command('\\', "\\textbackslash{}"),
          command('^', "\\textasciicircum{}"),
          command('~', "\\textasciitilde{}"),
          command('<', "\\textless{}"),
          command('>', "\\textgreater{}"),
          command('|', "\\textbar{}"),
          command('β', "$\\beta$"),
          command('δ', "$\\delta$"),
          command('ε', "$\\varepsilon$"),
          command('≥', "$\\ge$"),
          command('≤', "$\\le$"),
          command('−', "$-$"),
          command('′', "$'$"),
          command('·', "$\\cdot$"),
          command('¬', "$\\neg$"),
          command('∨', "$\\vee$"),
          command('∧', "$\\wedge$"));

  private Tex() {}

  private static Map.Entry<Integer, String> command(int character, String command) {
    return Map.entry(character, command);
  }

  /** Escapes text. A character that plain LaTeX may not know is written as its code point. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(c -> out.append(escape(c)));
    return out.toString();
  }

  private static String escape(int c) {
    if ("#$%&_{}".indexOf(c) >= 0) {
      return "\\" + (char) c;
    }
    String plain =
        c < ' ' ? " " : c < 0x7F ? Character.toString(c) : String.format(Locale.ROOT, "U+%04X", c);
    return COMMANDS.getOrDefault(c, plain);
  }
}
