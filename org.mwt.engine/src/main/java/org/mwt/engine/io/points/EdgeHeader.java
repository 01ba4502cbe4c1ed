package org.mwt.engine.io.points;

import java.math.BigDecimal;
import java.util.Arrays;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.Table;
import org.mwt.engine.io.table.TableShape;
import org.mwt.engine.number.ExactPoints;

/** Tells a header of numbers from an edge: it is a header only if it cannot be an edge. */
final class EdgeHeader {
  private static final int MOST_ATTRIBUTES = 3;

  private EdgeHeader() {}

  /** Whether the first row counts the others, or is pandas's "0,1" above a whole triangulation. */
  static boolean heads(Table table, ExactPoints points, int base, boolean whole) {
    Fields first = table.first();
    int[] numbers = first.naturals();
    if (numbers.length < 2) {
      return false;
    }
    int greatest = Math.max(numbers[0], numbers[1]);
    if (greatest >= points.size() + Math.max(0, base)) {
      int rows = table.size() - 1;
      return rows > 0
          && ((numbers[0] == rows && numbers[1] <= MOST_ATTRIBUTES)
              || (numbers[0] == points.size() && numbers[1] == rows));
    }
    boolean pandas = whole && TableShape.countsUp(numbers, 0) && first.text().indexOf(' ') < 0;
    if (!pandas || numbers.length > 3 || points.size() < 4) {
      return false;
    }
    return numbers.length == 2 ? isNoEdge(table, points) : isNoTriangle(table, points);
  }

  /** The edge 0 1 comes again or crosses another, or the others count from 1. */
  private static boolean isNoEdge(Table table, ExactPoints points) {
    Fields row = table.first();
    boolean zero = false;
    boolean clash = false;
    while (row.next()) {
      int a = row.natural(0);
      int b = row.natural(1);
      zero |= a == 0 || b == 0;
      if (a + b == 1) {
        // With "1,0" and an even number of rows, each edge may be there in both directions.
        return a == 0 || table.size() % 2 == 1;
      } else if (!clash && Math.min(a, b) > 1 && Math.max(a, b) < points.size()) {
        clash = parts(points, 0, 1, a, b) && parts(points, a, b, 0, 1);
      }
    }
    return clash || (!zero && table.size() > points.size());
  }

  /** Whether the line through two points has two others on different sides. */
  private static boolean parts(ExactPoints points, int a, int b, int p, int q) {
    return side(points, a, b, p) * side(points, a, b, q) < 0;
  }

  private static int side(ExactPoints points, int a, int b, int p) {
    BigDecimal x = points.x(a);
    BigDecimal y = points.y(a);
    return points
        .x(b)
        .subtract(x)
        .multiply(points.y(p).subtract(y))
        .compareTo(points.y(b).subtract(y).multiply(points.x(p).subtract(x)));
  }

  /**
   * The triangle 0 1 2 belongs if it fills a gap: then none of its sides has two other triangles,
   * and none crosses an edge.
   */
  private static boolean isNoTriangle(Table table, ExactPoints points) {
    int[] uses = new int[3];
    boolean zero = false;
    boolean clash = false;
    for (Fields row = table.first(); row.next() && !clash; ) {
      int[] own = row.naturals();
      Arrays.sort(own);
      if (own.length != 3 || own[2] > points.size()) {
        return false;
      }
      zero |= own[0] == 0;
      clash = own[2] == 2 || own[2] == points.size();
      for (int i = 0; i < 9 && !clash; i++) {
        int a = own[i / 3];
        int b = own[(i / 3 + 1) % 3];
        int p = i % 3;
        int q = (p + 1) % 3;
        uses[p] += EdgeReader.key(a, b) == EdgeReader.key(p, q) ? 1 : 0;
        clash = uses[p] > 1 || (parts(points, p, q, a, b) && parts(points, a, b, p, q));
      }
    }
    return clash || (!zero && uses[1] == 0);
  }
}
