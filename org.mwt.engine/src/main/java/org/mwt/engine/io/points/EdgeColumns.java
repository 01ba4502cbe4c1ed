package org.mwt.engine.io.points;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mwt.engine.io.table.ColumnNames;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.Table;

/**
 * Chooses the columns of a table that hold its edges, and says which: two positions, the three of a
 * triangle, or the four or six coordinates of either.
 */
final class EdgeColumns {
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"),
          List.of("from", "to"),
          List.of("src", "dst"),
          List.of("start", "end"),
          List.of("i", "j"),
          List.of("u", "v"));
  private static final String ATTRIBUTES = "(?i).*(length|weight|dist|cost|marker|area).*|len|key";

  private final Table table;
  private final Places places;

  private EdgeColumns(Table table, Places places) {
    this.table = table;
    this.places = places;
  }

  /** The counts are those of a header, as in Triangle's "17 1" for edges and "10 3 0". */
  static List<Integer> choose(Table table, int[] counts, Places places) {
    List<Integer> columns = new EdgeColumns(table, places).find(counts);
    String role =
        switch (columns.size()) {
          case 2 -> "the ends of edges";
          case 3 -> "the corners of triangles";
          case 4 -> "the coordinates of the ends of edges";
          default -> "the coordinates of the corners of triangles";
        };
    table.note(
        table.describe(columns) + " are taken for " + role + "; --edge-columns chooses others");
    return columns;
  }

  private List<Integer> find(int[] counts) {
    if (counts.length > 1 && table.width > counts.length && table.isCounting(0)) {
      return counts.length == 2 ? List.of(1, 2) : List.of(1, 2, 3);
    }
    List<Integer> left = table.numericColumns();
    if (left.size() > 2 && !table.names.isEmpty()) {
      List<Integer> own = left.stream().filter(column -> !isAttribute(column)).toList();
      left.retainAll(own.size() >= 2 ? own : left);
    }
    // Qhull and OFF begin a triangle with its count of corners.
    if (left.size() > 3
        && ((table.size(2) == 2 && table.isCounting(left.get(0)))
            || (left.size() == 4
                && table.first().natural(left.get(0)) == 3
                && table.isConstant(left.get(0))))) {
      left.remove(0);
    }
    for (int size = 6; size >= 4; size -= 2) {
      if (left.size() >= size && places.areIn(table.first(), left.subList(0, size))) {
        return left.subList(0, size);
      }
    }
    int numeric = left.size();
    if (numeric > 2) {
      left.removeIf(column -> !table.isWhole(column));
    }
    if (left.size() == 2) {
      return left;
    } else if (left.size() >= 3 && areTriangles(left.subList(0, 3))) {
      return left.subList(0, 3);
    }
    List<String> names = table.names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    for (List<String> ends : ENDS) {
      if (names.containsAll(ends)) {
        return names.contains("k")
            ? table.find(List.of(ends.get(0), ends.get(1), "k"))
            : table.find(ends);
      }
    }
    if (left.size() == 3 && table.isCounting(left.get(0))) {
      return left.subList(1, 3);
    } else if (left.size() == 3
        && table.size(2) == 2
        && (table.isConstant(left.get(2)) || !arePositions(left.get(2)))) {
      return left.subList(0, 2);
    }
    throw table.fault(
        numeric >= 4 && left.size() < 2
            ? "the row seems to hold coordinates, but not those of the points"
            : "there are "
                + table.width
                + " columns, and it is not clear what they hold; choose with --edge-columns: two for an edge, three for a triangle, or four coordinates");
  }

  private boolean isAttribute(int column) {
    String name = table.name(column);
    return name.matches(ATTRIBUTES)
        || (column == 0
            && ColumnNames.namesRows(name)
            && (name.isEmpty() || ColumnNames.words(name).size() <= 1));
  }

  /** Whether a column could hold positions, but for a slip in one row or two. */
  private boolean arePositions(int column) {
    int beyond = 0;
    int rows = 0;
    for (Fields row = table.rows(); row.next(); rows++) {
      beyond += row.whole(column) > places.size() ? 1 : 0;
    }
    return 4L * beyond < rows;
  }

  /** Triangles have three different corners, and each side is in two at most, mostly in two. */
  private boolean areTriangles(List<Integer> columns) {
    long[] sides = new long[3 * table.size()];
    int size = 0;
    for (Fields row = table.rows(); row.next(); ) {
      for (int i = 0; i < 3; i++) {
        int a = row.whole(columns.get(i));
        int b = row.whole(columns.get((i + 1) % 3));
        if (a == b) {
          return false;
        }
        sides[size++] = EdgeReader.key(a, b);
      }
    }
    Arrays.sort(sides);
    int shared = 0;
    for (int i = 1; i < size; i++) {
      if (i > 1 && sides[i] == sides[i - 2]) {
        return false;
      }
      shared += sides[i] == sides[i - 1] ? 1 : 0;
    }
    return size == 3 ? places.size() == 3 : shared >= size / 3 - 1 && arePositions(columns.get(2));
  }
}
