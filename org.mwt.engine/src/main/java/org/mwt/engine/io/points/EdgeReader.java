package org.mwt.engine.io.points;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.Table;
import org.mwt.engine.io.table.TreeTables;
import org.mwt.engine.io.table.ValueTree;
import org.mwt.engine.number.ExactPoints;

/** Reads one list of edges between known points, as pairs of positions. */
final class EdgeReader {
  private final ExactPoints points;
  private final int base;
  private final boolean whole;
  private int[] ends = new int[64];
  private int size;
  private @Nullable Table rowForEach;

  /**
   * Prepares to read.
   *
   * @param base the number of the first point, or −1 if the edges must tell
   * @param whole whether the edges should be a whole triangulation, and so reach every point
   */
  EdgeReader(ExactPoints points, int base, boolean whole) {
    this.points = points;
    this.base = base;
    this.whole = whole;
  }

  /** Returns the table that was read, if its rows are the edges one by one. */
  @Nullable Table rowForEach() {
    return rowForEach;
  }

  int[] read(Table table) {
    return read(table, List.of(), new int[0]);
  }

  int[] read(ValueTree tree, int list) {
    return read(table(tree, list));
  }

  /** Returns the table in a list. A flat one has pairs, or triples if its key says so. */
  static Table table(ValueTree tree, int list) {
    Table table = TreeTables.ofRows(tree, list);
    if (tree.depth(list) == 1 && table.names.isEmpty() && table.size(2) == 1 && table.width > 2) {
      return table.folded(EdgeFile.TRIANGLES.contains(tree.key(list)) ? 3 : 2);
    }
    return table;
  }

  /** Reads the wanted columns, or finds them, perhaps by the counts in a header. */
  int[] read(Table table, List<String> wanted, int[] counts) {
    if (table.size(1) == 0) {
      return new int[0];
    } else if (wanted.isEmpty() && whole && (readMatrix(table) || readNeighbours(table))) {
      return distinct();
    }
    if (wanted.isEmpty()
        && table.width > 6
        && table.size(3) == 2
        && table.isWhole(table.width - 1)) {
      table.note("each column is taken for an edge");
      return read(table.transposed());
    }
    Places places = new Places(points);
    List<Integer> columns =
        !wanted.isEmpty()
            ? table.find(wanted)
            : table.width <= 2 ? List.of(0, 1) : EdgeColumns.choose(table, counts, places);
    boolean placed = columns.size() > 3;
    int[] corners = new int[placed ? columns.size() / 2 : columns.size()];
    int[] fields = new int[columns.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = columns.get(i);
    }
    int width = Math.max(2, table.width);
    int needed = Collections.max(columns) + 1;
    for (Fields row = table.rows(); row.next(); ) {
      if (!row.fits(width, needed)) {
        throw row.ragged(width == 2 ? "'i j'" : width + " fields");
      }
      for (int i = 0; i < corners.length; i++) {
        corners[i] =
            placed ? place(row, fields[2 * i], fields[2 * i + 1], places) : number(row, fields[i]);
      }
      for (int i = 0; i < (corners.length == 2 ? 1 : 3); i++) {
        add(corners[i], corners[i + 1 == corners.length ? 0 : i + 1]);
      }
    }
    if (!placed) {
      boolean triangle = counts.length > 1 && fields[0] == 1;
      rebase(table, fields, triangle ? table.first().natural(0) : -1);
    }
    if (corners.length == 3 || isTwoWay(table)) {
      return distinct();
    }
    rowForEach = table;
    return Arrays.copyOf(ends, size);
  }

  /** Reads the edges of a drawing whose points are among the known ones. */
  int[] read(PointFile drawing, InputText source) {
    Places places = new Places(points);
    ExactPoints own = drawing.points();
    int[] positions = new int[own.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = places.find(own.x(i), own.y(i));
      if (positions[i] < 0) {
        throw source.fault(
            1,
            "the vertex ("
                + own.x(i).toPlainString()
                + ", "
                + own.y(i).toPlainString()
                + ") is none of the points");
      }
    }
    for (int[] sides : List.of(drawing.forced(), drawing.outline())) {
      for (int i = 0; i < sides.length; i += 2) {
        add(positions[sides[i]], positions[sides[i + 1]]);
      }
    }
    source.note(1, "the lines and the sides of the faces are taken for the edges");
    return distinct();
  }

  private boolean readMatrix(Table table) {
    int count = points.size();
    if (count <= 4 || table.width != count || table.size() != count) {
      return false;
    }
    Fields row = table.rows();
    for (int i = 0; row.next(); i++) {
      for (int j = 0; j < count; j++) {
        if (!row.isNumeric(j) || (i == j && row.whole(j) != 0)) {
          size = 0;
          return false;
        } else if (row.whole(j) != 0) {
          add(i, j);
        }
      }
    }
    table.note("the rows are taken for an adjacency matrix");
    return true;
  }

  /** An adjacency list has a row for each point, which begins with it. */
  private boolean readNeighbours(Table table) {
    int count = points.size();
    if (table.first().naturals().length < 3 || table.size(count + 1) != count) {
      return false;
    }
    BitSet heads = new BitSet();
    boolean ragged = false;
    for (Fields row = table.rows(); row.next(); ) {
      int[] numbers = row.naturals();
      if (numbers.length == 0 || IntStream.of(numbers).anyMatch(number -> number > count)) {
        break;
      }
      heads.set(numbers[0]);
      ragged |= row.count() != table.width;
      IntStream.of(numbers).skip(1).forEach(other -> add(numbers[0], other));
    }
    int first = heads.get(0) ? 0 : 1;
    if (!ragged
        || heads.nextClearBit(first) != count + first
        || IntStream.of(ends).limit(size).anyMatch(end -> end < first || end >= count + first)) {
      size = 0;
      return false;
    }
    Arrays.setAll(ends, i -> ends[i] - first);
    table.note("each row is taken for a point and its neighbours, counted from " + first);
    return true;
  }

  private static int place(Fields row, int x, int y, Places places) {
    int position = places.find(row, x, y);
    if (position < 0) {
      throw row.fault(InputText.quote(row.text(x) + " " + row.text(y)) + " is none of the points");
    }
    return position;
  }

  private static int number(Fields row, int field) {
    int number = row.whole(field);
    if (number < 0) {
      throw row.fault(InputText.quote(row.text(field)) + " is not the position of a point");
    }
    return number;
  }

  /** Returns the position that a field names, among so many points counted from a base. */
  static int position(Fields row, int field, int base, int points) {
    int number = number(row, field);
    if (number < base || number - base >= points) {
      throw row.fault(
          "the edge names point "
              + number
              + ", but there are "
              + points
              + " points, counted from "
              + base);
    }
    return number - base;
  }

  /** Points count from 1 only if that is said, or if counting from 0 cannot be right. */
  private void rebase(Table table, int[] fields, int firstNumber) {
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, ends[i]);
      greatest = Math.max(greatest, ends[i]);
    }
    int count = points.size();
    int first = Math.max(base, 0);
    if (base < 0 && least > 0 && greatest <= count && (greatest == count || firstNumber == 1)) {
      first = 1;
      table.note("the points are counted from 1 here; --index-base 0 counts from 0");
    }
    if (least < first || greatest - first >= count) {
      for (Fields row = table.rows(); row.next(); ) {
        for (int field : fields) {
          position(row, field, first, count);
        }
      }
    }
    for (int i = 0; first > 0 && i < size; i++) {
      ends[i] -= first;
    }
  }

  /** Whether several edges are each there once in each direction, as in a sparse matrix. */
  private boolean isTwoWay(Table table) {
    boolean reversed = false;
    for (int i = 2; i < size; i += 2) {
      reversed |= ends[i] == ends[1] && ends[i + 1] == ends[0];
    }
    if (!reversed || size <= 4) {
      return false;
    }
    long[] forward =
        IntStream.range(0, size / 2)
            .filter(i -> ends[2 * i] < ends[2 * i + 1])
            .mapToLong(this::key)
            .sorted()
            .toArray();
    long[] backward =
        IntStream.range(0, size / 2)
            .filter(i -> ends[2 * i] >= ends[2 * i + 1])
            .mapToLong(this::key)
            .sorted()
            .toArray();
    if (Arrays.equals(forward, backward)) {
      table.note("each edge is listed in both directions, and counts once");
    }
    return Arrays.equals(forward, backward);
  }

  private int[] distinct() {
    long[] keys = IntStream.range(0, size / 2).mapToLong(this::key).sorted().toArray();
    size = 0;
    for (int i = 0; i < keys.length; i++) {
      if (i == 0 || keys[i] != keys[i - 1]) {
        add((int) (keys[i] >> Integer.SIZE), (int) keys[i]);
      }
    }
    return Arrays.copyOf(ends, size);
  }

  private long key(int edge) {
    return key(ends[2 * edge], ends[2 * edge + 1]);
  }

  static long key(int a, int b) {
    return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
  }

  private void add(int a, int b) {
    if (size + 2 > ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2);
    }
    ends[size++] = a;
    ends[size++] = b;
  }
}
