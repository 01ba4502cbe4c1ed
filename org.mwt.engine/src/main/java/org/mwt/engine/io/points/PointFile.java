package org.mwt.engine.io.points;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.number.ExactPoints;

/**
 * What a point file holds. Edges are pairs of positions in {@code points}, which may repeat a
 * point.
 *
 * @param forced the edges that a triangulation must have
 * @param outline the sides of the rings that bound the area by the even-odd rule, if there are any
 * @param holes a point in each hole, if the forced edges bound the area, as in a .poly file
 * @param warnings whole lines for standard error
 */
@SuppressWarnings("ArrayRecordComponent")
public record PointFile(
    ExactPoints points,
    int[] forced,
    int[] outline,
    @Nullable ExactPoints holes,
    List<String> warnings) {
  static PointFile of(InputText source, ExactPoints points) {
    return new PointFile(points, new int[0], new int[0], null, source.warnings);
  }

  /** Reads a file in any known format. A fault in it is an {@link InputException}. */
  public static PointFile read(Path file) throws IOException {
    InputText source = InputText.read(file);
    Rows first = new Rows(source, 0, Rows.BLANKS);
    if (!first.next()) {
      return TableReader.read(source);
    } else if (first.from(0) > 0 && source.bytes[first.from(0) - 1] == '\033') {
      throw first.fault("the file has a terminal's colour codes; save it as plain text");
    } else if (first.text(0).startsWith("<")) {
      return IpeReader.read(source);
    } else if (first.text(0).startsWith("{") || first.text(0).startsWith("[")) {
      return JsonPointReader.read(source);
    } else if (TsplibReader.begins(first)) {
      return TsplibReader.read(source);
    } else if (TriangleReader.begins(first)) {
      return TriangleReader.read(source);
    } else if (Character.isLetter(source.bytes[first.from(0)] & 0xFF) && WktReader.begins(first)) {
      return WktReader.read(source, first.start());
    }
    return TableReader.read(source);
  }

  /** Whether the file says more than where the points are. */
  public boolean hasEdges() {
    return forced.length + outline.length > 0;
  }
}
