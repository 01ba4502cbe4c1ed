package org.mwt.engine.io.points;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.mwt.engine.io.file.InputException;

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
  private final Coordinates points;
  private final IntStream.Builder forced = IntStream.builder();
  private final IntStream.Builder outline = IntStream.builder();

  // The token in hand.
  private int from;
  private int to;

  private WktReader(InputText source, int offset) {
    this.source = source;
    bytes = source.bytes;
    points = new Coordinates(source);
    to = offset;
    advance();
  }

  /** Whether a file with this first row is well-known text. */
  static boolean begins(Rows first) {
    WktReader reader = new WktReader(first.source, first.start());
    if (reader.word().startsWith("SRID=")) {
      return true;
    }
    boolean typed = TYPES.contains(reader.word());
    reader.advance();
    reader.skipDimensions();
    return typed && (reader.accept('(') || reader.word().equals("EMPTY"));
  }

  static PointFile read(InputText source, int offset) {
    WktReader reader = new WktReader(source, offset);
    while (reader.from < reader.bytes.length) {
      reader.geometry(0);
      if (!reader.accept(';')) {
        reader.accept(',');
      }
    }
    return new PointFile(
        reader.points.build(),
        reader.forced.build().toArray(),
        reader.outline.build().toArray(),
        null,
        source.warnings);
  }

  private void advance() {
    from = to;
    while (from < bytes.length && (bytes[from] & 0xFF) <= ' ') {
      from++;
    }
    to = from;
    while (to < bytes.length && (bytes[to] & 0xFF) > ' ' && !isMark(to)) {
      to++;
    }
    to += to == from && to < bytes.length ? 1 : 0;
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

  /** Skips Z, M or ZM, and returns how many more ordinates that announces. */
  private int skipDimensions() {
    int more = Set.of("Z", "M", "ZM").contains(word()) ? to - from : 0;
    if (more > 0) {
      advance();
    }
    return more;
  }

  private void geometry(int depth) {
    if (word().startsWith("SRID=")) {
      advance();
      accept(';');
    }
    String type = word();
    if (!TYPES.contains(type) || depth > MOST_NESTING) {
      throw expected("a point, line string or polygon, or a collection of them");
    }
    advance();
    int more = skipDimensions();
    switch (type) {
      case "POINT", "MULTIPOINT" -> list(() -> member(more));
      case "LINESTRING" -> path(more, false);
      case "MULTILINESTRING" -> list(() -> path(more, false));
      case "POLYGON" -> list(() -> path(more, true));
      case "MULTIPOLYGON" -> list(() -> list(() -> path(more, true)));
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

  private void member(int more) {
    Runnable point = () -> add(point(more));
    if ((from < to && bytes[from] == '(') || word().equals("EMPTY")) {
      list(point);
    } else {
      point.run();
    }
  }

  /** Returns the offsets around x and y. */
  private int[] point(int more) {
    int[] bounds = new int[4];
    for (int i = 0; i < 2 + more; i++) {
      if (from == to || isMark(from)) {
        throw expected("a coordinate");
      } else if (i < 2) {
        bounds[2 * i] = from;
        bounds[2 * i + 1] = to;
      }
      advance();
    }
    return bounds;
  }

  private void add(int[] point) {
    points.add(point[0], point[1]);
    points.add(point[2], point[3]);
  }

  /** The point that closes a ring repeats its first, and takes no position of its own. */
  private void path(int more, boolean ring) {
    List<int[]> path = new ArrayList<>();
    list(() -> path.add(point(more)));
    boolean closed = path.size() > 1 && same(path.get(0), path.get(path.size() - 1));
    if (ring && !closed && !path.isEmpty()) {
      throw source.fault(
          source.lineAt(path.get(path.size() - 1)[0]), "a ring must end at its first point");
    }
    int first = points.size();
    int count = path.size() - (closed ? 1 : 0);
    path.subList(0, count).forEach(this::add);
    for (int i = 1; i < path.size(); i++) {
      (ring ? outline : forced).add(first + i - 1).add(first + i % count);
    }
  }

  private boolean same(int[] a, int[] b) {
    return value(a, 0).compareTo(value(b, 0)) == 0 && value(a, 2).compareTo(value(b, 2)) == 0;
  }

  private BigDecimal value(int[] point, int at) {
    return Coordinates.parse(
        source, source.text(point[at], point[at + 1]), () -> source.lineAt(point[at]));
  }
}
