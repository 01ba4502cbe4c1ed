package org.mwt.engine.io.points;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Rows;
import org.mwt.engine.number.ExactPoints;

/** Reads the .node and .poly files of Shewchuk's Triangle. */
final class TriangleReader {
  private final InputText source;
  private final Rows rows;

  /** The number of the first vertex: 0 or 1. */
  private int base;

  private TriangleReader(InputText source) {
    this.source = source;
    rows = new Rows(source, 0, Rows.BLANKS);
  }

  /** Whether a file with this first row is Triangle's: a header, and a vertex that fits it. */
  static boolean begins(Rows first) {
    boolean header = first.count() >= 2 && first.count() <= 4;
    for (int i = 0; header && i < first.count(); i++) {
      header = first.natural(i) >= 0;
    }
    if (!header || first.natural(1) < 2 || first.natural(1) > 3 || first.natural(3) > 1) {
      return false;
    }
    Rows second = new Rows(first.source, first.start(), Rows.BLANKS);
    second.next();
    second.next();
    return first.count() == 4
        || (second.count() > first.count()
            && second.count() == width(first)
            && (second.natural(0) == 0 || second.natural(0) == 1)
            && second.next()
            && second.count() == width(first));
  }

  private static long width(Rows header) {
    return 3L + Math.max(0, header.natural(2)) + Math.max(0, header.natural(3));
  }

  static PointFile read(InputText source) throws IOException {
    TriangleReader reader = new TriangleReader(source);
    ExactPoints points = reader.vertices();
    if (!reader.rows.next()) {
      return PointFile.of(source, points);
    }
    List<Path> files = new ArrayList<>(List.of(Path.of(source.name)));
    if (points.size() == 0) {
      TriangleReader nodes = new TriangleReader(reader.nodeFile());
      files.add(Path.of(nodes.source.name));
      points = nodes.vertices();
      reader.base = nodes.base;
    }
    int[] segments = reader.segments(points.size());
    return new PointFile(
        points, segments, new int[0], reader.holes(points), source.remarks(), files);
  }

  /** A .poly file without vertices takes them from the .node file of the same name. */
  private InputText nodeFile() throws IOException {
    Path file = Path.of(source.name.replaceFirst("\\.poly$", "") + ".node");
    if (!Files.exists(file)) {
      throw source.fault(1, "the file has no vertices, and there is no " + file);
    }
    return InputText.read(file);
  }

  private ExactPoints vertices() {
    if (!rows.next() || !begins(rows)) {
      throw rows.fault("expected 'vertices 2 attributes markers'");
    } else if (rows.natural(1) != 2) {
      throw rows.fault("the points have 3 dimensions, and must have 2");
    }
    int count = rows.natural(0);
    long width = width(rows);
    Coordinates points = new Coordinates(source);
    for (int i = 0; i < count; i++) {
      advance(i, count, "vertices");
      base = i == 0 && rows.natural(0) == 1 ? 1 : base;
      if (rows.count() < 3 || rows.count() > width) {
        throw rows.ragged(width + " fields");
      } else if (rows.natural(0) != base + i) {
        throw rows.fault(
            "expected vertex " + (base + i) + ", but found " + InputText.quote(rows.text(0)));
      }
      points.add(rows, 1);
      points.add(rows, 2);
    }
    return points.build();
  }

  private void advance(int done, int count, String things) {
    if (!rows.next()) {
      throw rows.fault("the file is cut off after " + done + " of " + count + " " + things);
    }
  }

  private int[] segments(int vertices) {
    int count = rows.natural(0);
    if (count < 0 || rows.count() > 2) {
      throw rows.fault(
          "after " + vertices + " vertices, expected the end of the file or 'segments markers'");
    }
    IntStream.Builder ends = IntStream.builder();
    for (int i = 0; i < count; i++) {
      advance(i, count, "segments");
      if (rows.count() < 3 || rows.count() > 4) {
        throw rows.ragged("'number vertex vertex'");
      }
      for (int field = 1; field <= 2; field++) {
        if (rows.natural(field) < base || rows.natural(field) >= base + vertices) {
          throw rows.fault("there is no vertex " + InputText.quote(rows.text(field)));
        }
        ends.add(rows.natural(field) - base);
      }
    }
    return ends.build().toArray();
  }

  /** Regional attributes may follow the holes. They mean nothing here. */
  private ExactPoints holes(ExactPoints points) {
    if (!rows.next()) {
      throw rows.fault("the file is cut off before the number of holes");
    } else if (rows.count() > 1 || rows.natural(0) < 0) {
      throw rows.fault("expected the number of holes, but found " + InputText.quote(rows.text()));
    }
    int count = rows.natural(0);
    int line = rows.line();
    Coordinates seeds = new Coordinates(source);
    for (int i = 0; i < count; i++) {
      advance(i, count, "holes");
      if (rows.count() != 3) {
        throw rows.ragged("'number x y'");
      }
      seeds.add(rows, 1);
      seeds.add(rows, 2);
    }
    ExactPoints holes = seeds.build();
    int[] first = points.followedBy(holes).firstPositions();
    for (int i = 0; i < count; i++) {
      if (first[points.size() + i] < points.size()) {
        throw source.fault(line, "hole " + (base + i) + " lies on a vertex; move it inside");
      }
    }
    return holes;
  }
}
