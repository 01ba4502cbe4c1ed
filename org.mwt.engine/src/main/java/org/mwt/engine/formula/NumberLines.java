package org.mwt.engine.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntSupplier;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.number.Decimals;

/** The lines of a file in the style of DIMACS, split into words, without blanks and comments. */
final class NumberLines {
  static final int MOST_BYTES = 64 << 20;

  private final InputText source;
  private final String separators;
  private final Iterator<String> lines;
  private List<String> words = List.of();
  private int number;

  /** Blanks, commas, semicolons and quotes part the words, and so do some more marks. */
  NumberLines(InputText source, String more) {
    this.source = source;
    separators = ",;\"\u001a" + more;
    lines = source.text().lines().iterator();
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
  private List<String> split(String line) {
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

  private boolean separates(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || separators.indexOf(c) >= 0;
  }

  List<String> words() {
    return words;
  }

  int number() {
    return number;
  }

  /** Reads a word of the current line as a literal, or as the 0 that ends a list of them. */
  int literal(String word) {
    return literal(word, () -> number);
  }

  /** Reads a word of any line as a literal. */
  int literal(String word, IntSupplier line) {
    boolean negative = word.startsWith("-");
    String digits = negative || word.startsWith("+") ? word.substring(1) : word;
    // NumPy writes its integers as floats.
    long value = count(digits.indexOf('.') < 0 ? digits : whole(digits));
    if (value < 0 || (negative && value == 0)) {
      throw source.fault(
          line.getAsInt(),
          InputText.quote(word) + " is not a literal; expected a whole number such as 3 or -3");
    }
    if (value > Formula.MOST_VARIABLES) {
      throw tooMany(word, line.getAsInt());
    }
    return (int) (negative ? -value : value);
  }

  private static String whole(String decimal) {
    return decimal.matches("\\d++\\.\\d{0,30}(e\\+\\d\\d)?")
        ? new BigDecimal(decimal).stripTrailingZeros().toPlainString()
        : decimal;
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

  InputException tooMany(String word, int line) {
    return source.limit(
        line,
        InputText.quote(word)
            + " is too large; variables are numbered up to "
            + Decimals.grouped(Formula.MOST_VARIABLES));
  }

  InputException fault(String reason) {
    return source.fault(number, reason);
  }
}
