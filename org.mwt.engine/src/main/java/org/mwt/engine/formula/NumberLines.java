package org.mwt.engine.formula;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.TextFile;
import org.mwt.engine.number.Decimals;

/** The lines of a file in the style of DIMACS, split into words, without blanks and comments. */
final class NumberLines {
  private static final int MOST_BYTES = 64 << 20;
  private static final int LETTERS_SHOWN = 24;
  private static final String SEPARATORS = ",;\"\u001a\ufeff\u200b";

  private final String file;
  private final Iterator<String> lines;
  private List<String> words = List.of();
  private int number;

  NumberLines(String file, String text) {
    this.file = file;
    this.lines = text.lines().iterator();
    if (text.startsWith("\u001f") || text.startsWith("PK\u0003") || text.indexOf('\0') >= 0) {
      throw faultOfFile("this is not a text file; if it is compressed, unpack it first");
    }
  }

  static NumberLines read(Path file, String name) throws IOException {
    return new NumberLines(name, TextFile.read(file, MOST_BYTES).text());
  }

  /** Moves to the next line that has a word, if there is one. */
  boolean advance() {
    while (lines.hasNext()) {
      number++;
      words = split(lines.next());
      if (!words.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A comment starts with c or # at the start of a line, or as a word of its own later on. */
  private static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i < line.length() && !separates(line.charAt(i))) {
        continue;
      }
      if (i > start) {
        String word = line.substring(start, i);
        boolean letter = word.charAt(0) == 'c' || word.charAt(0) == 'C';
        if (word.charAt(0) == '#' || (letter && (words.isEmpty() || word.length() == 1))) {
          break;
        }
        words.add(word);
      }
      start = i + 1;
    }
    return words;
  }

  private static boolean separates(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || SEPARATORS.indexOf(c) >= 0;
  }

  List<String> words() {
    return words;
  }

  int number() {
    return number;
  }

  /** Reads a word of the current line as a literal, or as the 0 that ends a list of them. */
  int literal(String word) {
    boolean negative = "-\u2212\u2013".indexOf(word.charAt(0)) >= 0;
    String digits = negative || word.charAt(0) == '+' ? word.substring(1) : word;
    long value = count(digits);
    if (value < 0 || (negative && value == 0)) {
      throw fault(quoted(word) + " is not a literal; expected a whole number such as 3 or -3");
    }
    if (value > Formula.MOST_VARIABLES) {
      throw tooMany(word);
    }
    return (int) (negative ? -value : value);
  }

  /** Returns the value of digits, at most {@link Integer#MAX_VALUE}; −1 for any other word. */
  static long count(String word) {
    long value = word.isEmpty() ? -1 : 0;
    for (int i = 0; i < word.length(); i++) {
      char digit = word.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      value = Math.min(Integer.MAX_VALUE, 10 * value + digit - '0');
    }
    return value;
  }

  InputException tooMany(String word) {
    return new InputException(
        file,
        number,
        Code.LIMIT,
        quoted(word)
            + " is too large; variables are numbered up to "
            + Decimals.grouped(Formula.MOST_VARIABLES));
  }

  InputException fault(String reason) {
    return new InputException(file, number, Code.SYNTAX, reason);
  }

  InputException faultOfFile(String reason) {
    return new InputException(file, Code.SYNTAX, reason);
  }

  String warning(int line, String reason) {
    return file + ":" + line + ": warning[syntax]: " + reason;
  }

  private static String quoted(String word) {
    String shown = word.length() > LETTERS_SHOWN ? word.substring(0, LETTERS_SHOWN) + "..." : word;
    return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
  }
}
