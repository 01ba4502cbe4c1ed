package org.mwt.engine.io.points;

import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.Table;
import org.mwt.engine.io.table.TableShape;

/**
 * Tells whether a first row of whole numbers is a point or a header. It is a header only if its
 * numbers describe the table, and the points below it are not written like it.
 */
final class FirstRow {
  private static final int REST = Integer.MAX_VALUE;

  /** The greatest dimension, or count of attributes, that a header gives beside its count. */
  private static final int SMALL = 3;

  private FirstRow() {}

  static boolean isHeader(Table table) {
    Fields first = table.first();
    int[] numbers = first.naturals();
    if (numbers.length < 2 || table.size(SMALL + 1) <= SMALL) {
      return false;
    }
    boolean columns = TableShape.countsUp(numbers, 0);
    int rows = table.likelySize() - 1;
    boolean counted =
        (numbers[0] == rows && numbers[1] <= SMALL)
            || (numbers[1] == rows && numbers[0] <= SMALL && numbers[0] >= 2);
    boolean sections =
        numbers[0] >= SMALL
            && (long) numbers[0] + numbers[1] == rows
            && edgesBelow(table.slice(1, REST), numbers) != null;
    if (!counted && !sections && !columns) {
      return false;
    }
    double share = shareOfFractions(table.slice(1, sections ? numbers[0] + 1 : REST), first);
    String row = InputText.quote(first.text());
    String role = counted || sections ? "a header of counts" : "the numbers of the columns";
    if (share >= (counted || sections ? 0.75 : 1)) {
      table.note(
          "the first row, " + row + ", is taken for " + role + "; --no-header makes it a point");
      return true;
    } else if (counted || sections || first.text().indexOf(' ') < 0) {
      table.warn(
          "header",
          "the first row, "
              + row
              + ", is taken for a point, but may be "
              + role
              + "; --header skips it, and --no-header keeps it");
    }
    return false;
  }

  /**
   * Returns the share of the numbers that have a decimal mark or an exponent, or 0 if a row has
   * none. Only the columns that the first row fills count.
   */
  private static double shareOfFractions(Table table, Fields first) {
    long all = 0;
    long fractions = 0;
    for (Fields row = table.rows(); row.next(); ) {
      long before = fractions;
      int cells = 0;
      for (int i = 0; i < first.count(); i++) {
        cells += first.isEmpty(i) ? 0 : 1;
        fractions += !first.isEmpty(i) && hasMark(row, i) ? 1 : 0;
      }
      if (fractions == before) {
        return 0;
      }
      all += Math.max(Math.min(cells, 2), fractions - before);
    }
    return (double) fractions / Math.max(1, all);
  }

  private static boolean hasMark(Fields row, int field) {
    String text = row.text(field);
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0 || text.indexOf('e') >= 0;
  }

  /**
   * Returns the edges that follow so many points as the first count says, or null. Their own count
   * is the second, or stands on a line above them.
   */
  static @Nullable Table edgesBelow(Table table, int[] counts) {
    if (counts[0] < SMALL || counts[0] >= table.likelySize()) {
      return null;
    }
    Table edges = table.slice(counts[0], REST);
    int announced = counts.length > 1 ? counts[1] : -1;
    if (edges.first().naturals().length == 1) {
      announced = edges.first().naturals()[0];
      edges = edges.slice(1, REST);
    }
    int size = 0;
    for (Fields row = edges.rows(); row.next(); size++) {
      if (Math.min(row.natural(0), row.natural(1)) < 0
          || Math.max(row.natural(0), row.natural(1)) > counts[0]) {
        return null;
      }
    }
    return size == announced ? edges : null;
  }
}
