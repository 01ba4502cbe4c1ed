package org.mwt.engine.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mwt.engine.io.file.InputException;

/** Finds where the rows of a table begin, what separates their fields, and what heads them. */
final class TableShape {
  private static final String SEPARATORS = " ;\t|,";
  private static final int MOST_TITLES = 20;

  /** The rows, standing on the first that holds data, if there is one. */
  final Rows rows;

  /** The names of the columns in lower case, or none. */
  final List<String> names = new ArrayList<>();

  /** The number of rows, if a line above them states it, else −1. */
  private int announced = -1;

  private int announcement;

  /** Looks at the start of a file. An example such as "x y" says in errors what a row holds. */
  TableShape(InputText source, String example) {
    rows = new Rows(source, 0, Rows.BLANKS);
    List<Integer> above = new ArrayList<>();
    while (rows.next()) {
      if (rows.text(0).equals("{") || rows.text(0).startsWith("{\"")) {
        throw rows.fault("JSON begins here; delete the text around it");
      } else if (chooseSeparator(above)) {
        break;
      }
      above.add(rows.start());
      if (above.size() > MOST_TITLES) {
        throw notData(above.get(0), example);
      }
    }
    char separator = rows.count() > 0 ? rows.separator() : Rows.BLANKS;
    for (int i = 0; i < above.size(); i++) {
      Rows row = new Rows(source, above.get(i), separator);
      if (row.next() && row.start() == above.get(i)) {
        interpret(row, i + 1 == above.size(), example);
      }
    }
  }

  /** Splits the row where that gives most numbers, and returns whether there are two. */
  private boolean chooseSeparator(List<Integer> above) {
    int start = rows.start();
    char best = 0;
    int bestScore = Integer.MIN_VALUE;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      Rows row = new Rows(rows.source, start, separator);
      int numbers = row.next() && row.start() == start ? numbers(row) : 0;
      int score = 2 * (2 * numbers - filled(row));
      if (separator == '\t' && !above.isEmpty()) {
        Rows header = new Rows(rows.source, above.get(above.size() - 1), separator);
        score += header.next() && header.count() >= row.count() ? 1 : 0;
      }
      if (numbers >= 2 && score > bestScore && !isSentence(row, numbers)) {
        best = separator;
        bestScore = score;
      }
    }
    if (best != 0) {
      rows.splitAt(best);
    }
    return best != 0;
  }

  /** A title may hold numbers, as "Run 3 of 12" does, but they are not side by side. */
  private static boolean isSentence(Rows row, int numbers) {
    for (int i = 1; i < row.count() && row.separator() == Rows.BLANKS; i++) {
      if (Coordinates.isNumeric(row.text(i - 1)) && Coordinates.isNumeric(row.text(i))) {
        return false;
      }
    }
    return row.separator() == Rows.BLANKS && numbers < row.count();
  }

  private static int numbers(Rows row) {
    int numbers = 0;
    for (int i = 0; i < row.count(); i++) {
      numbers += Coordinates.isNumeric(row.text(i)) ? 1 : 0;
    }
    return numbers;
  }

  private static int filled(Rows row) {
    int filled = 0;
    for (int i = 0; i < row.count(); i++) {
      filled += row.from(i) < row.to(i) ? 1 : 0;
    }
    return filled;
  }

  /** A line above the data that could be a damaged row is an error, and never a title. */
  private void interpret(Rows row, boolean last, String example) {
    boolean empty = rows.count() == 0;
    if (last && row.count() == 1 && row.natural(0) >= 0) {
      announced = row.natural(0);
      announcement = row.line();
    } else if (row.text().matches("[-+.,;(\\[]*\\d.*")
        || (numbers(row) > 0 && row.count() == rows.count())
        || (empty && !row.text().matches("(?i)\"?[xi]\\W+[yj]"))) {
      throw notData(row.start(), example);
    } else if (last && (empty || row.count() >= rows.count())) {
      for (int i = 0; i < row.count(); i++) {
        names.add(row.text(i).toLowerCase(Locale.ROOT));
      }
    } else if (!row.text().startsWith("sep=")) {
      row.source.warn(row.line(), "title", InputText.quote(row.text()) + " is skipped as a title");
    }
  }

  private InputException notData(int offset, String example) {
    // No text holds this separator, so the whole line is one field.
    Rows row = new Rows(rows.source, offset, '\0');
    row.next();
    return row.fault(
        "expected two numbers, '" + example + "', but found " + InputText.quote(row.text()));
  }

  /** Throws unless the number of rows is what the file announced, if it did. */
  void checkCount(int found) {
    if (announced >= 0 && announced != found) {
      throw rows.source.fault(
          announcement,
          "this line has one number, "
              + announced
              + ", which is not the number of rows below it, "
              + found
              + "; the file may be cut off");
    }
  }
}
