package org.mwt.dsl.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.mwt.engine.io.file.Content;

/** The report's links to generated files. */
final class Downloads {
  /** By the ends of their names. The first that fits counts. */
  private static final List<Map.Entry<String, String>> KINDS =
      List.of(
          Map.entry("/points.txt", "the instance's points, x y on each line"),
          Map.entry("/frame.txt", "the edges that do not depend on the assignment"),
          Map.entry("/circuit.json", "the parts, for mwt encode and decode"),
          Map.entry("/instance.json", "the threshold, the bounds and the checksums"),
          Map.entry(".cgshop.json", "the points, for CG:SHOP"),
          Map.entry(".html", "a viewer for the browser"),
          Map.entry(".schematic.svg", "the parts and their states, as SVG"),
          Map.entry(".schematic.ipe", "the parts and their states, for Ipe"),
          Map.entry(".txt", "the points, x y on each line"),
          Map.entry(".tsp", "the points, for TSPLIB"),
          Map.entry(".csv", "the table, for a spreadsheet"),
          Map.entry(".tex", "the table, for LaTeX"),
          Map.entry(".svg", "the drawing, as SVG"),
          Map.entry(".ipe", "the drawing, for Ipe"),
          Map.entry(".cnf", "the formula, for a SAT solver"),
          Map.entry(".mwt", "a source in mwt's language"));

  /** A longer file is only linked. */
  private static final int MOST_PACKED_BYTES = 1 << 20;

  private Downloads() {}

  /**
   * Returns a file, compressed and in Base64; nothing if it is long. A browser downloads no local
   * file that it can show, so the page needs its own copy to offer.
   */
  static String packed(Content file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = new OutputStreamWriter(new Bounded(new GZIPOutputStream(bytes)), UTF_8)) {
      file.writeTo(out);
    } catch (IOException tooLong) {
      return "";
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static final class Bounded extends FilterOutputStream {
    private int written;

    Bounded(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      written += length;
      if (written > MOST_PACKED_BYTES) {
        throw new IOException("too long");
      }
      out.write(bytes, from, length);
    }
  }

  /** Says in a few words what a file is. */
  static String describe(String path) {
    return KINDS.stream()
        .filter(kind -> path.endsWith(kind.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }
}
