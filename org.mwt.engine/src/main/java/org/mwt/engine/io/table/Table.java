package org.mwt.engine.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;

/** Rows, the names of their columns if there are any, and what the columns look like. */
public final class Table {
  /** How many rows are looked at to tell a table's width and its columns of text. */
  private static final int SAMPLE = 21;

  public final InputText source;
  public final List<String> names;
  public final int width;
  private final Fields rows;

  Table(Fields rows, List<String> names) {
    this.source = rows.source;
    this.rows = rows;
    this.names = names;
    width = Math.max(names.size(), usualWidth(rows));
  }

  /** Makes a table of the rows of a cursor between two of them, counted from 0. */
  public static Table of(Rows rows, int first, int end) {
    return new Table(rows.slice(first, end), List.of());
  }

  /** Returns the number of fields that most of the first rows have. */
  static int usualWidth(Fields rows) {
    int[] counts = new int[SAMPLE];
    int best = 0;
    int most = 0;
    Fields row = rows.again();
    for (int i = 0; i < SAMPLE && row.next(); i++) {
      counts[i] = row.count();
      int same = 0;
      for (int j = 0; j <= i; j++) {
        same += counts[j] == counts[i] ? 1 : 0;
      }
      best = same > most ? counts[i] : best;
      most = Math.max(most, same);
    }
    return best;
  }

  /** Returns a cursor before the first row. */
  public Fields rows() {
    return rows.again();
  }

  /** Returns a cursor on the first row, which has no fields if the table is empty. */
  public Fields first() {
    Fields first = rows();
    first.next();
    return first;
  }

  /** Returns some rows, counted from 0, as a table without names. */
  public Table slice(int first, int end) {
    return new Table(rows.slice(first, end), List.of());
  }

  public Table named(List<String> newNames) {
    return new Table(rows, newNames);
  }

  /** Returns the number of rows, or {@code most} if there are more. */
  public int size(int most) {
    int size = 0;
    for (Fields row = rows(); size < most && row.next(); ) {
      size++;
    }
    return size;
  }

  public int size() {
    return size(Integer.MAX_VALUE);
  }

  /** Returns what is nearly always the size, in a fraction of the time. */
  public int likelySize() {
    return rows instanceof Rows lines ? lines.estimate() : size();
  }

  /** Returns the table with its rows as columns, named by their labels if they have any. */
  public Table transposed() {
    boolean labelled = !isNumeric(0) || (!names.isEmpty() && name(0).isEmpty());
    List<int[]> lines = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (Fields row = rows(); row.next(); ) {
      if (row.count() != width) {
        throw row.ragged(width + " fields");
      }
      lines.add(Arrays.copyOf(row.bounds, 2 * width));
      labels.add(row.text(0));
    }
    StoredRows.Builder turned = new StoredRows.Builder();
    for (int column = labelled ? 1 : 0; column < width; column++) {
      for (int[] line : lines) {
        turned.field(line[2 * column], line[2 * column + 1]);
      }
      turned.endRow();
    }
    return new Table(turned.build(source), labelled ? labels : List.of());
  }

  /** Whether two of a few rows are labelled as coordinates, so that the columns are points. */
  public boolean labelsCoordinates() {
    List<String> labels = new ArrayList<>();
    for (Fields row = rows(); labels.size() < SAMPLE && row.next(); ) {
      labels.add(row.text(0));
    }
    return labels.size() < Math.min(SAMPLE, width - 1) && !ColumnNames.exactPairs(labels).isEmpty();
  }

  /** Returns the only row, cut into rows of a length. */
  public Table folded(int length) {
    Fields row = first();
    StoredRows.Builder folded = new StoredRows.Builder();
    for (int i = 0; i < row.count(); i++) {
      folded.field(row.from(i), row.to(i));
      if ((i + 1) % length == 0 || i + 1 == row.count()) {
        folded.endRow();
      }
    }
    return new Table(folded.build(source), List.of());
  }

  /** Returns the columns that hold numbers. */
  public List<Integer> numericColumns() {
    int[] votes = new int[width];
    Fields row = rows();
    for (int i = 0; i < SAMPLE && row.next(); i++) {
      for (int column = 0; column < width; column++) {
        votes[column] += vote(row, column, i);
      }
    }
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (votes[column] > 0) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** Text in the first row makes a column one of labels, whatever follows. */
  private static int vote(Fields row, int column, int index) {
    return row.isEmpty(column) ? 0 : row.isNumeric(column) ? 2 : index == 0 ? -2 * SAMPLE : -1;
  }

  public boolean isNumeric(int column) {
    return numericColumns().contains(column);
  }

  /** Whether a column holds only counts or indices. */
  public boolean isWhole(int column) {
    for (Fields row = rows(); row.next(); ) {
      if (row.whole(column) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a column numbers two or more rows, from 0 or 1. */
  public boolean isCounting(int column) {
    Fields row = first();
    int start = row.whole(column);
    int expected = start + 1;
    while ((start == 0 || start == 1) && row.next()) {
      if (row.whole(column) != expected++) {
        return false;
      }
    }
    return expected > start + 1;
  }

  /** Whether all rows have the same text in a column. */
  public boolean isConstant(int column) {
    Fields row = first();
    String value = row.text(column);
    int whole = row.whole(column);
    while (row.next()) {
      if (!row.text(column).equals(value) && (whole < 0 || row.whole(column) != whole)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a column's name, which may be empty. */
  public String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /** Names columns for a message: by their names, or else by their numbers from 1. */
  public String describe(List<Integer> columns) {
    StringBuilder text = new StringBuilder(columns.size() == 1 ? "column " : "columns ");
    for (int i = 0; i < columns.size(); i++) {
      String name = name(columns.get(i));
      text.append(i == 0 ? "" : i + 1 == columns.size() ? " and " : ", ");
      text.append(name.isEmpty() ? String.valueOf(columns.get(i) + 1) : InputText.quote(name));
    }
    return text.toString();
  }

  /** Returns the columns that the user means: numbers count from 1, and anything else is a name. */
  public List<Integer> find(List<String> wanted) {
    List<Integer> columns = new ArrayList<>();
    for (String word : wanted) {
      int column = word.matches("\\d{1,9}") ? Integer.parseInt(word) - 1 : names.indexOf(word);
      for (int i = 0; column < 0 && i < names.size(); i++) {
        column = names.get(i).equalsIgnoreCase(word) ? i : -1;
      }
      if (column < 0 || column >= width) {
        throw fault(
            "there is no column "
                + InputText.quote(word)
                + "; there are "
                + width
                + (names.isEmpty()
                    ? ", counted from 1"
                    : ": " + InputText.quote(String.join(",", names))));
      }
      columns.add(column);
    }
    return columns;
  }

  public InputException fault(String reason) {
    return first().fault(reason);
  }

  public void note(String text) {
    source.note(first().line(), text);
  }

  public void warn(String code, String text) {
    source.warn(first().line(), code, text);
  }
}
