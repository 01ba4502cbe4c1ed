package org.mwt.engine.io.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Numerals;
import org.mwt.engine.io.table.Rows;

/**
 * Reads well-known text. Lines become forced edges, and polygons the area. JTS has such a reader,
 * but it rounds to doubles.
 */
final class WktReader {
  private static final int MOST_NESTING = 100;
  private static final Set<String> TYPES =
      Set.of(
          "POINT",
          "MULTIPOINT",
          "LINESTRING",
          "MULTILINESTRING",
          "POLYGON",
          "MULTIPOLYGON",
          "GEOMETRYCOLLECTION");

  private final InputText source;
  private final byte[] bytes;
  private final Geometry geometry;
  private final int end;

  /** How many numbers each point of the geometry in hand has, or 0 before the first. */
  private int ordinates;

  // The token in hand.
  private int from;
  private int to;

  private WktReader(Geometry geometry, int offset, int end) {
    this.geometry = geometry;
    this.end = end;
    source = geometry.source;
    bytes = source.bytes;
    to = offset;
    advance();
  }

  /** Whether a file with this first row is well-known text. */
  static boolean begins(Rows first) {
    String word = first.text(0).toUpperCase(Locale.ROOT);
    if (word.startsWith("SRID=") || "PMLG".indexOf(word.charAt(0)) < 0) {
      return word.startsWith("SRID=");
    }
    WktReader reader =
        new WktReader(new Geometry(first.source), first.start(), first.source.bytes.length);
    return TYPES.contains(reader.type()) && (reader.accept('(') || reader.word().equals("EMPTY"));
  }

  static PointFile read(InputText source, int offset) {
    Geometry geometry = new Geometry(source);
    read(geometry, offset, source.bytes.length);
    return geometry.build();
  }

  /** Adds the geometries between two offsets. */
  static void read(Geometry geometry, int offset, int end) {
    WktReader reader = new WktReader(geometry, offset, end);
    while (reader.from < end) {
      reader.geometry(0);
      if (!reader.accept(';')) {
        reader.accept(',');
      }
    }
  }

  private void advance() {
    from = to;
    while (from < end && (bytes[from] & 0xFF) <= ' ') {
      from++;
    }
    to = from;
    while (to < end && (bytes[to] & 0xFF) > ' ' && !isMark(to)) {
      to++;
    }
    to += to == from && to < end ? 1 : 0;
  }

  private boolean isMark(int at) {
    return bytes[at] == '(' || bytes[at] == ')' || bytes[at] == ',' || bytes[at] == ';';
  }

  private String word() {
    return source.text(from, to).toUpperCase(Locale.ROOT);
  }

  private boolean accept(char mark) {
    boolean found = from < to && bytes[from] == mark;
    if (found) {
      advance();
    }
    return found;
  }

  private InputException expected(String what) {
    String found =
        from == to ? "the file is cut off" : "found " + InputText.quote(source.text(from, to));
    return source.fault(source.lineAt(from), "expected " + what + ", but " + found);
  }

  /** Reads the name of a type, and the Z, M or ZM that is joined to it or follows it. */
  private String type() {
    String name = word();
    advance();
    if (Set.of("Z", "M", "ZM").contains(word())) {
      name += word();
      advance();
    }
    String type = TYPES.contains(name) ? name : name.replaceFirst("(ZM|Z|M)$", "");
    ordinates = type.equals(name) ? 0 : 2 + name.length() - type.length();
    return type;
  }

  private void geometry(int depth) {
    if (word().startsWith("SRID=")) {
      advance();
      accept(';');
    }
    int start = from;
    String type = type();
    if (!TYPES.contains(type) || depth > MOST_NESTING) {
      to = start;
      advance();
      throw expected("a point, line string or polygon, or a collection of them");
    }
    switch (type) {
      case "POINT", "MULTIPOINT" -> list(() -> member());
      case "LINESTRING" -> path(false);
      case "MULTILINESTRING" -> list(() -> path(false));
      case "POLYGON" -> list(() -> path(true));
      case "MULTIPOLYGON" -> list(() -> list(() -> path(true)));
      default -> list(() -> geometry(depth + 1));
    }
  }

  private void list(Runnable item) {
    if (accept('(')) {
      do {
        item.run();
      } while (accept(','));
      if (!accept(')')) {
        throw expected("',' or ')'");
      }
    } else if (word().equals("EMPTY")) {
      advance();
    } else {
      throw expected("'('");
    }
  }

  private void member() {
    Runnable point = () -> geometry.point(point());
    if ((from < to && bytes[from] == '(') || word().equals("EMPTY")) {
      list(point);
    } else {
      point.run();
    }
  }

  /** Returns the offsets around x and y. A height and a measure may follow them. */
  private int[] point() {
    int[] bounds = new int[4];
    int count = 0;
    for (; count < 2 || (count < 4 && from < to && !isMark(from)); count++) {
      if (from == to || isMark(from) || (count >= 2 && !Numerals.isNumeric(word()))) {
        throw expected("a coordinate");
      } else if (count < 2) {
        bounds[2 * count] = from;
        bounds[2 * count + 1] = to;
      }
      advance();
    }
    // A comma that is lost between two points must not pass for a height and a measure.
    if (ordinates > 0 ? count != ordinates : count > 3) {
      throw source.fault(
          source.lineAt(bounds[0]), "this point has " + count + " numbers, unlike its geometry");
    } else if (count > 2) {
      geometry.dropHeight(bounds[0]);
    }
    ordinates = count;
    return bounds;
  }

  private void path(boolean ring) {
    List<int[]> path = new ArrayList<>();
    list(() -> path.add(point()));
    if (ring && !path.isEmpty() && !geometry.isClosed(path)) {
      throw source.fault(
          source.lineAt(path.get(path.size() - 1)[0]), "a ring must end at its first point");
    }
    geometry.path(path, ring);
  }
}
