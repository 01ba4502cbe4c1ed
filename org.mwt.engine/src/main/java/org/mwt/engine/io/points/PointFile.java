package org.mwt.engine.io.points;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.ipe.IpePage;
import org.mwt.engine.io.ipe.IpeReader;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.io.table.Rows;
import org.mwt.engine.io.table.ValueTree;
import org.mwt.engine.number.ExactPoints;

/**
 * What a point file holds. Edges are pairs of positions in {@code points}, which may repeat a
 * point.
 *
 * @param forced the edges that a triangulation must have
 * @param outline the sides of the rings that bound the area by the even-odd rule, if there are any
 * @param holes a point in each hole, if the forced edges bound the area, as in a .poly file
 * @param warnings whole lines for standard error, which also say how the file was read
 * @param files all that were read: a .poly file may need a .node file
 */
@SuppressWarnings("ArrayRecordComponent")
public record PointFile(
    ExactPoints points,
    int[] forced,
    int[] outline,
    @Nullable ExactPoints holes,
    List<String> warnings,
    List<Path> files) {
  static PointFile of(
      InputText source,
      ExactPoints points,
      int[] forced,
      int[] outline,
      @Nullable ExactPoints holes) {
    return new PointFile(
        points, forced, outline, holes, source.remarks(), List.of(Path.of(source.name)));
  }

  static PointFile of(InputText source, ExactPoints points) {
    return of(source, points, new int[0], new int[0], null);
  }

  /** Reads a file in any known format. A fault in it is an {@link InputException}. */
  public static PointFile read(Path file) throws IOException {
    return read(file, ReadOptions.NONE);
  }

  /** As {@link #read(Path)}, with what the user has settled. */
  public static PointFile read(Path file, ReadOptions options) throws IOException {
    InputText source = InputText.read(file);
    Rows first = new Rows(source, 0, Rows.BLANKS);
    if (!first.next() || options.firstLine() > 0) {
      return TableReader.read(source, options);
    } else if (first.from(0) > 0 && source.bytes[first.from(0) - 1] == '\033') {
      throw first.fault("the file has a terminal's colour codes; save it as plain text");
    } else if (first.text(0).startsWith("<")) {
      return marks(source);
    } else if (Character.isLetter(source.bytes[first.from(0)] & 0xFF)) {
      if (MeshReader.begins(first)) {
        return MeshReader.read(source, false);
      } else if (options.columns().isEmpty() && TsplibReader.begins(first)) {
        return TsplibReader.read(source);
      } else if (WktReader.begins(first)) {
        return WktReader.read(source, first.start());
      }
    } else if (options.columns().isEmpty()
        && options.header() == ReadOptions.Answer.OPEN
        && TriangleReader.begins(first)) {
      return TriangleReader.read(source);
    }
    return ValueTree.begins(first)
        ? TreeReader.read(new ValueTree(source), options)
        : TableReader.read(source, options);
  }

  /** The points of an Ipe drawing are the marks of the first page that has any. */
  private static PointFile marks(InputText source) {
    Coordinates points = new Coordinates(source);
    for (IpePage page : IpeReader.read(source)) {
      if (points.size() == 0) {
        for (IpePage.Mark mark : page.marks) {
          points.add(mark.place().x(), mark::line);
          points.add(mark.place().y(), mark::line);
        }
      } else if (!page.marks.isEmpty()) {
        source.warn(page.line, "pages", "the marks of this later page are skipped");
      }
    }
    if (points.size() == 0) {
      source.warn(1, "marks", "the drawing has no marks, and only they count as points");
    }
    return of(source, points.build());
  }

  /** Whether the file says more than where the points are. */
  public boolean hasEdges() {
    return forced.length + outline.length > 0;
  }
}
