package org.mwt.engine.io.points;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Numerals;

/**
 * Collects points, lines and rings: lines become forced edges, and rings the area. A point is given
 * as the four offsets around its x and y.
 */
final class Geometry {
  final InputText source;
  final Coordinates points;
  final IntStream.Builder forced = IntStream.builder();
  final IntStream.Builder outline = IntStream.builder();
  private boolean dropped;

  Geometry(InputText source) {
    this.source = source;
    points = new Coordinates(source);
  }

  void point(int[] point) {
    points.add(point[0], point[1]);
    points.add(point[2], point[3]);
  }

  /** Says, once, that a point at this offset has a third coordinate. */
  void dropHeight(int offset) {
    if (!dropped) {
      source.note(source.lineAt(offset), "the third coordinate is dropped");
    }
    dropped = true;
  }

  boolean isClosed(List<int[]> path) {
    return path.size() > 1
        && value(path.get(0), 0).compareTo(value(path.get(path.size() - 1), 0)) == 0
        && value(path.get(0), 2).compareTo(value(path.get(path.size() - 1), 2)) == 0;
  }

  private BigDecimal value(int[] point, int at) {
    return source.decimal(
        Numerals.plain(source.text(point[at], point[at + 1]), '.'), () -> source.lineAt(point[at]));
  }

  /** The point that closes a path repeats its first, and takes no position of its own. */
  void path(List<int[]> given, boolean ring) {
    List<int[]> path = new ArrayList<>(given);
    boolean closed = isClosed(path);
    if (closed) {
      path.remove(path.size() - 1);
    }
    int first = points.size();
    path.forEach(this::point);
    for (int i = 1; i < path.size() + (closed || ring ? 1 : 0); i++) {
      (ring ? outline : forced).add(first + i - 1).add(first + i % path.size());
    }
  }

  PointFile build() {
    return PointFile.of(
        source, points.build(), forced.build().toArray(), outline.build().toArray(), null);
  }
}
