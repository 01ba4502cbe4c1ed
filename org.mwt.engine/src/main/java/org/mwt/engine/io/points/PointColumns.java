package org.mwt.engine.io.points;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.ColumnNames;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.Separators;
import org.mwt.engine.io.table.Table;

/** Chooses the columns of a table that hold its points, and says which. */
final class PointColumns {
  private static final String OTHERS = "; --columns X,Y chooses others";

  private PointColumns() {}

  /** Returns the columns of x and y, or the one column that holds whole points or geometries. */
  static List<Integer> choose(Table table, List<String> wanted) {
    if (!wanted.isEmpty()) {
      return table.find(wanted);
    }
    List<List<Integer>> pairs = table.names.isEmpty() ? List.of() : ColumnNames.pairs(table.names);
    if (!pairs.isEmpty()) {
      return named(table, pairs);
    }
    Fields first = table.first();
    if (table.width == 2 && first.isNumeric(0) && first.isNumeric(1)) {
      return List.of(0, 1);
    }
    List<Integer> cells = new ArrayList<>();
    for (int i = 0; i < first.count(); i++) {
      if (Separators.isGeometry(first.text(i)) || Separators.isPair(first.text(i))) {
        cells.add(i);
      }
    }
    if (cells.size() > 1) {
      throw table.fault(table.describe(cells) + " all hold points; choose one with --columns");
    } else if (cells.size() == 1) {
      table.note("the points are read from " + table.describe(cells) + OTHERS);
      return cells;
    }
    return table.width == 2 ? List.of(0, 1) : unnamed(table);
  }

  private static List<Integer> named(Table table, List<List<Integer>> all) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (List<Integer> pair : all) {
      if (all.size() == 1 || (table.isNumeric(pair.get(0)) && !table.isCounting(pair.get(0)))) {
        pairs.add(pair);
      }
    }
    List<Integer> pair = (pairs.isEmpty() ? all : pairs).get(0);
    for (int column : pair) {
      String name = table.name(column);
      if (table.names.indexOf(name) != table.names.lastIndexOf(name)) {
        throw table.fault(
            "two columns are named "
                + InputText.quote(name)
                + "; choose by number, as with --columns 1,2");
      }
    }
    if (pairs.size() > 1 && ColumnNames.exactPairs(table.names).isEmpty()) {
      throw table.fault(
          table.describe(pair)
              + " could be x and y, and so could "
              + table.describe(pairs.get(1))
              + "; choose with --columns X,Y");
    } else if (pairs.size() > 1) {
      table.warn(
          "columns",
          "x and y are " + table.describe(pair) + ", not " + table.describe(pairs.get(1)) + OTHERS);
    } else if (!table.name(pair.get(0)).equalsIgnoreCase("x") || hasRival(table, pair)) {
      table.note("x and y are " + table.describe(pair) + OTHERS);
    }
    return pair;
  }

  /** Whether a third coordinate is dropped, or another column could have been meant. */
  private static boolean hasRival(Table table, List<Integer> pair) {
    for (int i = 0; i < table.names.size(); i++) {
      String name = table.name(i);
      if (!pair.contains(i) && name.length() == 1 && "xyzXYZ".contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** Sets aside what cannot be a coordinate, the surest first, until two columns are left. */
  private static List<Integer> unnamed(Table table) {
    List<Integer> left = table.numericColumns();
    if (table.width == 3 && !left.contains(0) && table.names.isEmpty()) {
      return List.of(1, 2);
    }
    boolean enough = table.size(3) == 3;
    for (int i = left.size() - 1; i >= 0 && left.size() > 2; i--) {
      int column = left.get(i);
      String name = table.name(column);
      if ((!table.names.isEmpty() && ColumnNames.namesRows(name))
          || name.matches("(?i)z|height|elev(ation)?|alt(itude)?")
          || ((enough || table.first().whole(column) == 0) && table.isConstant(column))) {
        left.remove(i);
      }
    }
    boolean numbered = false;
    while (left.size() > 2 && table.isCounting(left.get(0))) {
      left.remove(0);
      numbered = true;
    }
    boolean sure = left.size() == 2;
    if (left.size() > 2 && enough) {
      left.removeIf(table::isWhole);
    }
    if (left.size() != 2
        || (!sure && left.get(1) != left.get(0) + 1)
        || isRowName(table, left.get(0))) {
      throw table.fault(
          "there are "
              + table.width
              + " columns, and it is not clear which are x and y; choose them with --columns X,Y, by name or by number from 1");
    }
    String chosen = "x and y are " + table.describe(left) + OTHERS;
    if (numbered) {
      table.warn("columns", "the first column is taken for row numbers: " + chosen);
    } else if (sure) {
      table.note(chosen);
    } else {
      table.warn("columns", "the other columns have only whole numbers, so " + chosen);
    }
    return left;
  }

  private static boolean isRowName(Table table, int column) {
    return !table.name(column).isEmpty() && ColumnNames.namesRows(table.name(column));
  }
}
