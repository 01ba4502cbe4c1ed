package org.mwt.engine.reduction;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.mwt.engine.geometry.Grid;

/** Writes points of the grid, times a power of ten, in the formats that solvers read. */
final class PointText {
  private final long[] x;
  private final long[] y;
  private final int scale;
  private final String zeros;
  private final StringBuilder line = new StringBuilder();

  /** The scale is 0, or large enough to make integers. */
  PointText(long[] x, long[] y, int scale) {
    this.x = x;
    this.y = y;
    this.scale = scale;
    this.zeros = "0".repeat(Math.max(0, scale - Grid.DECIMALS));
  }

  void writePlain(Writer out) throws IOException {
    for (int i = 0; i < x.length; i++) {
      line.setLength(0);
      writePoint(i, out);
    }
  }

  void writeTsplib(String name, Bounds bounds, Writer out) throws IOException {
    out.write("NAME : " + name.replaceAll("[^\\w.-]", "_") + "\n");
    out.write("COMMENT : minimum-weight triangulation, threshold ");
    out.write(bounds.threshold().toPlainString() + "\nTYPE : TSP\nDIMENSION : " + x.length);
    out.write("\nEDGE_WEIGHT_TYPE : " + (bounds.roundedUp() ? "CEIL_2D" : "EUC_2D"));
    out.write("\nNODE_COORD_SECTION\n");
    for (int i = 0; i < x.length; i++) {
      line.setLength(0);
      line.append(i + 1).append(' ');
      writePoint(i, out);
    }
    out.write("EOF\n");
  }

  /** Writes an instance of CG:SHOP 2026 that has no triangulations. */
  void writeCgShop(String name, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out).beginObject();
    json.name("content_type").value("CGSHOP2026_Instance").name("instance_uid").value(name);
    writeArray(x, json.name("points_x"));
    writeArray(y, json.name("points_y"));
    json.name("triangulations").beginArray().endArray().endObject();
    out.write('\n');
  }

  private void writeArray(long[] coordinates, JsonWriter json) throws IOException {
    json.beginArray();
    for (long units : coordinates) {
      line.setLength(0);
      json.jsonValue(append(units).toString());
    }
    json.endArray();
  }

  private void writePoint(int point, Writer out) throws IOException {
    append(x[point]).append(' ');
    out.append(append(y[point]).append('\n'));
  }

  private StringBuilder append(long units) {
    return scale == 0 || units == 0 ? Grid.append(line, units) : line.append(units).append(zeros);
  }
}
