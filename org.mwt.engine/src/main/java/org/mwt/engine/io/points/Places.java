package org.mwt.engine.io.points;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.Numerals;
import org.mwt.engine.number.ExactPoints;

/**
 * Finds points by their coordinates. A program that kept a point as doubles prints other digits, so
 * a place that rounds to the same doubles as just one point means that point.
 */
final class Places {
  private static final int SEVERAL = -1;

  private final ExactPoints points;
  private final Map<Rounded, Integer> rounded = new HashMap<>();
  private final Map<List<BigDecimal>, Integer> exact = new HashMap<>();

  private record Rounded(double x, double y) {
    Rounded(BigDecimal x, BigDecimal y) {
      this(x.doubleValue() + 0.0, y.doubleValue() + 0.0);
    }
  }

  Places(ExactPoints points) {
    this.points = points;
  }

  int size() {
    return points.size();
  }

  /** Returns the first position of a point, or −1. */
  int find(BigDecimal x, BigDecimal y) {
    if (rounded.isEmpty()) {
      index();
    }
    int position = rounded.getOrDefault(new Rounded(x, y), SEVERAL);
    return position != SEVERAL ? position : exact.getOrDefault(key(x, y), -1);
  }

  private void index() {
    int[] first = points.firstPositions();
    for (int i = 0; i < first.length; i++) {
      Rounded place = new Rounded(points.x(i), points.y(i));
      Integer other = first[i] == i ? rounded.putIfAbsent(place, i) : null;
      if (other != null) {
        rounded.put(place, SEVERAL);
        for (int each : other == SEVERAL ? List.of(i) : List.of(i, other)) {
          exact.put(key(points.x(each), points.y(each)), each);
        }
      }
    }
  }

  private static List<BigDecimal> key(BigDecimal x, BigDecimal y) {
    return List.of(x.stripTrailingZeros(), y.stripTrailingZeros());
  }

  /** Returns the position of the point in two fields, or −1. */
  int find(Fields row, int x, int y) {
    return find(number(row, x), number(row, y));
  }

  private static BigDecimal number(Fields row, int field) {
    String text = row.text(field);
    return row.source.decimal(
        Numerals.plain(text, text.indexOf('.') < 0 && text.indexOf(',') >= 0 ? ',' : '.'),
        row::line);
  }

  /** Whether some fields of a row, taken in pairs, are all points. */
  boolean areIn(Fields row, List<Integer> columns) {
    for (int i = 0; i < columns.size(); i += 2) {
      if (find(row, columns.get(i), columns.get(i + 1)) < 0) {
        return false;
      }
    }
    return true;
  }
}
