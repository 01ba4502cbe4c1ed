package org.mwt.engine.io.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.ReadOptions.Answer;

/** Finds the table in delimited text: where its rows begin, and what the lines above them are. */
public final class TableShape {
  private static final int MOST_TITLES = 100;
  private static final int LOOKAHEAD = 5;
  private static final String COUNT_WORD = "(n|m|count|points?|vertices|nodes|edges|triangles)";

  public final Table table;

  /** The rows that may sum up the table, which are no part of it. */
  public final List<Fields> summaries = new ArrayList<>();

  private final InputText source;
  private final ReadOptions options;
  private final boolean edges;
  private final int begin;
  private final int end;
  private final Rows like;
  private final List<Integer> above = new ArrayList<>();
  private List<String> names = List.of();
  private int[] counts = {};
  private int countLine;

  /** Looks at both ends of a file of points, or of edges. */
  public TableShape(InputText source, ReadOptions options, boolean edges) {
    this.source = source;
    this.options = options;
    this.edges = edges;
    like = new Rows(source, 0, Rows.BLANKS);
    begin = offsetOf(options.firstLine());
    end = options.lastLine() > 0 ? offsetOf(options.lastLine() + 1L) : source.bytes.length;
    Rows first = firstRow();
    if (first == null) {
      if (!above.isEmpty() && !isEmptyTable(like.at(above.get(0), Rows.BLANKS))) {
        throw notData(above.get(0));
      }
      table = new Table(like.between(end, end, Rows.BLANKS), names);
      return;
    }
    Rows body = like.between(first.start(), end, first.separator);
    if (first.splitsAtRuns() && Separators.numbers(first) < first.count()) {
      body.joinWords(1);
      body.joinWords(Table.usualWidth(body));
    }
    int width = Table.usualWidth(body);
    readAbove(body, first, width);
    int stop =
        new TableEnd(body, width, options.firstLine() == 0).find(first.start(), end, summaries);
    table = new Table(body.between(first.start(), stop, first.separator), names);
    if (!first.isNumeric(0) && options.comments() == Answer.OPEN) {
      remarkOnNumberSigns(body, width);
    }
  }

  private int offsetOf(long line) {
    byte[] bytes = source.bytes;
    int at = 0;
    for (long i = 1; i < line && at < bytes.length; i++) {
      at = like.lineEnd(at);
      at += at + 1 < bytes.length && bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1;
    }
    return Math.min(at, bytes.length);
  }

  private boolean isEmptyTable(Rows row) {
    return above.size() == 1
        && (row.text().matches("(?i)0|\"?i\\W+j\\b.*")
            || namesCoordinates(like.at(row.start(), Rows.PUNCTUATION)));
  }

  /** Rows such as "#4,1,2" have labels only in a table whose first column is one of labels. */
  private @Nullable Rows firstRow() {
    like.takeNumberSignFor(
        options.comments() == Answer.NO ? Rows.NumberSign.LABELS : Rows.NumberSign.COMMENTS);
    Rows first = search();
    if (options.comments() == Answer.OPEN && (first == null || !first.isNumeric(0))) {
      like.takeNumberSignFor(Rows.NumberSign.NUMBERS);
      first = search();
    }
    return first;
  }

  private @Nullable Rows search() {
    above.clear();
    Rows lines = like.between(begin, end, Rows.BLANKS);
    while (lines.next()) {
      int start = lines.start();
      if (lines.text(0).equals("{") || lines.text(0).startsWith("{\"")) {
        throw lines.fault("JSON begins here; delete the text around it");
      }
      Rows row =
          Separators.split(like, start, above.isEmpty() ? -1 : above.get(above.size() - 1), edges);
      if (row != null && (options.header() == Answer.NO || isData(row))) {
        return row;
      }
      above.add(start);
      if (above.size() > MOST_TITLES || options.header() == Answer.NO) {
        throw notData(above.get(0));
      }
    }
    return null;
  }

  /** A line with two numbers is a title or a header if the rows below it are of another kind. */
  private boolean isData(Rows row) {
    Rows next = below(row);
    if (next == null) {
      return !Separators.isSentence(row);
    }
    Rows same = like.at(next.start(), row.separator);
    if (row.naturals().length > 0) {
      return !isCounts(row, next) && !numbersColumns(row, same);
    } else if (Separators.numbers(row) == row.count() && row.separator != Rows.PUNCTUATION) {
      return true;
    } else if (namesCoordinates(row) && !namesCoordinates(same)) {
      return false;
    } else if (row.separator == Rows.PUNCTUATION || row.separator == Rows.LINKS) {
      Rows third = below(next);
      return next.separator == row.separator && (third == null || third.separator == row.separator);
    } else if (row.text(0).equals("p") && row.count() > same.count()) {
      // The problem line of DIMACS, such as "p edge 5 9".
      return false;
    }
    return row.isNumeric(0)
        || same.cells() == row.cells()
        || (!same.isNumeric(0) && next.separator == row.separator);
  }

  /** Returns the first of the next few lines that has two numbers. */
  private @Nullable Rows below(Rows row) {
    Rows lines = like.between(row.start(), end, row.separator);
    lines.next();
    Rows found = null;
    for (int i = 0; found == null && i < LOOKAHEAD && lines.next(); i++) {
      found = Separators.split(like, lines.start(), -1, edges);
    }
    return found;
  }

  /** Whether whole numbers stand above two rows of another width. */
  private boolean isCounts(Rows row, Rows next) {
    Rows rest = like.between(next.start(), end, next.separator);
    Rows own = like.at(row.start(), next.separator);
    return own.cells() != next.cells()
        && row.count() <= 3
        && rest.next()
        && rest.next()
        && rest.cells() == next.cells()
        && (!edges || row.naturals()[0] > 1);
  }

  /** Whether a row is the header ",0,1" that pandas puts above its index and unnamed columns. */
  private static boolean numbersColumns(Rows row, Rows next) {
    int first = row.count() - row.naturals().length;
    return first > 0
        && row.isEmpty(first - 1)
        && !next.isEmpty(first - 1)
        && countsUp(row.naturals(), 0);
  }

  /** Whether numbers count up by one from a start. */
  public static boolean countsUp(int[] numbers, int start) {
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] != start + i) {
        return false;
      }
    }
    return numbers.length > 1;
  }

  private static boolean namesCoordinates(Rows row) {
    return !ColumnNames.exactPairs(cells(row)).isEmpty();
  }

  /** Between blanks, a unit in brackets belongs to the name before it. */
  private static List<String> cells(Rows row) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < row.count(); i++) {
      String cell = row.text(i);
      if (i > 0 && row.splitsAtRuns() && (cell.startsWith("(") || cell.startsWith("["))) {
        cells.add(cells.remove(cells.size() - 1) + " " + cell);
      } else {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** The header is the line that names coordinates, or else the first of the last that fit. */
  private void readAbove(Rows body, Rows first, int width) {
    int header = -1;
    for (int i = above.size() - 1; i >= 0; i--) {
      Rows row = like.at(above.get(i), first.separator);
      List<String> own = namesIn(row, first, width);
      boolean named = !edges && !ColumnNames.pairs(own).isEmpty();
      if (named || (!own.isEmpty() && i + 1 == above.size())) {
        header = i;
        names = own;
      }
      if (named) {
        break;
      }
    }
    for (int i = 0; i < above.size(); i++) {
      Rows row = like.at(above.get(i), first.separator);
      if (i == header) {
        body.skipRepeats(row);
        if (!edges && (row.naturals().length > 0 || ColumnNames.pairs(names).isEmpty())) {
          source.note(row.line(), InputText.quote(line(row.start())) + " is taken for the header");
        }
      } else {
        readTitle(i, row, width);
      }
    }
    if (header < 0 && width > 2) {
      readComment(first, width);
    }
  }

  /** Returns the names in a line, if it is a header for the rows. R has none for its row names. */
  private static List<String> namesIn(Rows row, Rows first, int width) {
    List<String> own = cells(row);
    if (Separators.numbers(row) > 0 && !namesCoordinates(row) && !numbersColumns(row, first)) {
      return List.of();
    } else if (own.size() == width - 1 && width > 2 && row.cells() < width) {
      int number = first.natural(0);
      if (!first.isNumeric(0) || number == 0 || number == 1 || first.bytes[first.start()] == '"') {
        own.add(0, "");
        return ColumnNames.pairs(own).isEmpty() && row.bytes[row.start()] != '"' ? List.of() : own;
      }
    }
    boolean fits =
        own.size() == width || (!row.splitsAtRuns() && row.cells() >= width && own.size() > 1);
    return fits ? own : List.of();
  }

  /** NumPy and gnuplot put the header in a comment. */
  private void readComment(Rows first, int width) {
    String before = source.text(Math.max(begin, first.start() - 4096), first.start());
    List<String> lines = before.lines().toList();
    for (int i = lines.size() - 1; i >= 0 && names.isEmpty(); i--) {
      String line = lines.get(i).replaceFirst("^\\s*+(#++|%++|//) *+(?i:columns?: *+)?", "");
      for (char separator : new char[] {first.separator, ','}) {
        InputText text = new InputText(source.name, line.getBytes(StandardCharsets.UTF_8));
        List<String> own = cells(new Rows(text, 0, separator).at(0, separator));
        if (names.isEmpty() && own.size() == width && !ColumnNames.pairs(own).isEmpty()) {
          names = own;
          source.note(first.line() - lines.size() + i, "the comment is taken for the header");
        }
      }
    }
  }

  /** A line above the rows that could be a damaged row is an error, and never a title. */
  private void readTitle(int index, Rows row, int width) {
    String text = line(row.start());
    int[] numbers = like.at(row.start(), Rows.PUNCTUATION).naturals();
    boolean last = index + 1 == above.size();
    if (numbers.length == width - 1 && (countsUp(numbers, 0) || text.startsWith("[,"))) {
      source.note(row.line(), InputText.quote(text) + " is taken for the header");
    } else if (numbers.length > 0
        && text.indexOf(':') < 0
        && counts.length == 0
        && (last || numbers[0] > 3)) {
      counts = numbers;
      countLine = row.line();
      if (numbers.length > 1) {
        source.note(countLine, InputText.quote(text) + " is taken for a header of counts");
      }
    } else if (index + 2 == above.size() && text.matches("[23](\\s+[a-z].*)?")) {
      source.note(row.line(), "this line is taken for the dimension, as in Qhull's files");
    } else if (!isTitle(text, row, width)) {
      throw notData(row.start());
    } else if (!text.startsWith("sep=")) {
      source.warn(row.line(), "title", InputText.quote(text) + " is skipped as a title");
    }
  }

  private static boolean isTitle(String text, Rows row, int width) {
    if (text.matches("(?i)\\d+\\W+" + COUNT_WORD + "\\W*|" + COUNT_WORD + "\\W+\\d+\\W*")
        || text.matches("\\p{L}[\\p{L} _]*+[:=] *+\\S++")
        || text.matches("\\d{4}-\\d\\d-\\d\\d([ T][\\d:.]++Z?)?")) {
      return true;
    }
    return (Separators.numbers(row) == 0 || row.cells() != width)
        && (!text.matches("(?s)[-+.,;(\\[]*+\\d.*") || text.matches("(?s).*\\p{L}{3}.*"));
  }

  /** Says whether a row that begins with # was taken for a point or for a comment. */
  private void remarkOnNumberSigns(Rows body, int width) {
    byte[] bytes = source.bytes;
    boolean noted = false;
    boolean warned = false;
    for (int at = begin; at + 1 < end && !(noted && warned); at = like.lineEnd(at) + 1) {
      if ((bytes[at] == '#' || bytes[at] == '%') && bytes[at + 1] > ' ') {
        Rows row = body.at(at + 1, body.separator);
        boolean read = body.at(at, body.separator).count() > 0;
        if (read && !noted) {
          noted = true;
          source.note(
              row.line(),
              "labels such as "
                  + InputText.quote("#" + row.text(0))
                  + " are not taken for comments; --comments would do so");
        } else if (!read && !warned && row.count() == width && Separators.numbers(row) >= 2) {
          warned = true;
          source.warn(
              row.line(),
              "comment",
              "a row that begins with "
                  + (char) bytes[at]
                  + " is skipped as a comment; --no-comments reads it");
        }
      }
    }
  }

  private String line(int offset) {
    return source.text(offset, like.lineEnd(offset)).strip();
  }

  private InputException notData(int offset) {
    return source.fault(
        source.lineAt(offset),
        "expected two numbers, '"
            + (edges ? "i j" : "x y")
            + "', but found "
            + InputText.quote(line(offset)));
  }

  /** Returns the numbers on a line of counts above the rows, if there is one. */
  public int[] counts() {
    return counts.clone();
  }

  /** Throws unless the number of rows is among the counts, if there are any. */
  public void checkCount(int found) {
    for (int count : counts) {
      if (count == found) {
        return;
      }
    }
    if (counts.length > 0) {
      throw source.fault(
          countLine,
          (counts.length == 1
                  ? "this line has one number, " + counts[0] + ", which is not"
                  : "this line is unlike the rows, and none of its numbers is")
              + " the number of rows below it, "
              + found
              + "; the file may be cut off");
    }
  }
}
