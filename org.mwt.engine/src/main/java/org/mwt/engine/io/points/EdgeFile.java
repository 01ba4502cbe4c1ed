package org.mwt.engine.io.points;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.InputException;

/** A list of edges from a file: {@code i j} on each line, or JSON with a list {@code edges}. */
public final class EdgeFile {
  private static final int BUFFER = 1 << 16;

  private final InputText source;
  private final int points;
  private int[] ends = new int[64];
  private int size;

  /** Where the rows begin, or −1 in JSON. */
  private int start = -1;

  private char separator;

  private EdgeFile(InputText source, int points) {
    this.source = source;
    this.points = points;
  }

  /** Reads edges between so many points. A fault in the file is an {@link InputException}. */
  public static EdgeFile read(Path file, int points) throws IOException {
    EdgeFile edges = new EdgeFile(InputText.read(file), points);
    Rows first = new Rows(edges.source, 0, Rows.BLANKS);
    if (first.next() && (first.text(0).startsWith("{") || first.text(0).startsWith("["))) {
      edges.readJson(first.text(0).startsWith("["));
    } else {
      edges.readRows();
    }
    return edges;
  }

  private void readJson(boolean bare) {
    Json json = new Json(source);
    Json.Part list =
        () ->
            json.edges(
                end -> {
                  if (end >= points) {
                    throw json.fault("an edge " + unknown(end, points));
                  }
                  add(end);
                });
    json.document(bare ? list : () -> json.object(Map.of("edges", list)));
  }

  private void readRows() {
    TableShape table = new TableShape(source, "i j");
    Rows rows = table.rows;
    start = rows.start();
    separator = rows.separator();
    for (; rows.count() > 0; rows.next()) {
      if (rows.count() != 2) {
        throw rows.ragged("'i j'");
      }
      for (int field = 0; field < 2; field++) {
        int end = rows.natural(field);
        if (end < 0) {
          throw rows.fault(InputText.quote(rows.text(field)) + " is not the position of a point");
        } else if (end >= points) {
          throw rows.fault("the edge " + unknown(end, points));
        }
        add(end);
      }
    }
    table.checkCount(size / 2);
  }

  static String unknown(int end, int points) {
    return "names point " + end + ", but there are " + points + " points, counted from 0";
  }

  private void add(int end) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2);
    }
    ends[size++] = end;
  }

  /** Returns the edges, as pairs of positions. */
  public int[] edges() {
    return Arrays.copyOf(ends, size);
  }

  /** Returns whole lines for standard error. */
  public List<String> warnings() {
    return List.copyOf(source.warnings);
  }

  /** Returns an error at the line of an edge, or for the whole file if its index is negative. */
  public InputException fault(int edge, Code code, String reason) {
    if (edge < 0 || start < 0) {
      return new InputException(source.name, code, reason);
    }
    Rows rows = new Rows(source, start, separator);
    for (int i = 0; i <= edge; i++) {
      rows.next();
    }
    return new InputException(source.name, rows.line(), code, reason);
  }

  /** Returns the text of an edge file. */
  public static Content content(int[] edges) {
    return out -> {
      char[] buffer = new char[BUFFER + 16];
      int at = 0;
      for (int i = 0; i < edges.length; i++) {
        at = append(edges[i], buffer, at);
        buffer[at++] = i % 2 == 0 ? ' ' : '\n';
        if (at >= BUFFER) {
          out.write(buffer, 0, at);
          at = 0;
        }
      }
      out.write(buffer, 0, at);
    };
  }

  private static int append(int number, char[] buffer, int from) {
    int end = from + 1;
    for (long power = 10; power <= number; power *= 10) {
      end++;
    }
    for (int at = end, rest = number; at > from; rest /= 10) {
      buffer[--at] = (char) ('0' + rest % 10);
    }
    return end;
  }
}
