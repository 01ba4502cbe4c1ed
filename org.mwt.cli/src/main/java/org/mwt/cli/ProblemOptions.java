package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.verify.Demands;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what is to be triangulated. They mean the same in solve and verify. */
final class ProblemOptions {
  @Option(
      names = "--polygon",
      description = "Take the points, in their order, for the corners of a polygon.")
  boolean polygon;

  @Option(
      names = "--points-only",
      description = "Ignore the segments, polygons and holes in the point file.")
  boolean pointsOnly;

  @Option(names = "--force", paramLabel = "EDGES", description = "Edges that must be present.")
  @Nullable Path force;

  @Option(names = "--forbid", paramLabel = "EDGES", description = "Edges that must be absent.")
  @Nullable Path forbid;

  @Mixin ReadingPoints reading = new ReadingPoints();
  @Mixin ReadingEdges edges = new ReadingEdges();

  /**
   * The points of a file, and what it and the options ask of their triangulation.
   *
   * @param files all that were read
   */
  record Input(ExactPoints points, Demands demands, List<Path> files) {}

  /** Reads the files, and prints their warnings. */
  Input read(Path file, PrintWriter err) throws IOException {
    PointFile read = PointFile.read(file, reading.options(edges.indexBase, pointsOnly));
    for (String warning : read.warnings()) {
      err.println(warning);
    }
    ExactPoints points = read.points();
    Demands own = polygon ? Demands.polygon(points.size()) : Demands.NONE;
    if (read.hasEdges() && !pointsOnly) {
      err.println(file + ": note: the file's own edges are kept; --points-only ignores them");
      own = Demands.of(read);
    }
    List<Path> files = new ArrayList<>(read.files());
    return new Input(
        points, own.with(some(force, points, files, err), some(forbid, points, files, err)), files);
  }

  private int[] some(@Nullable Path file, ExactPoints points, List<Path> files, PrintWriter err)
      throws IOException {
    if (file == null) {
      return new int[0];
    }
    files.add(file);
    EdgeFile some = EdgeFile.readSome(file, points, edges.options());
    some.warnings().forEach(err::println);
    return some.edges();
  }

  /** Warns if a file has more points than distinct ones. */
  static void warnOfDuplicates(Path file, ExactPoints points, int distinct, PrintWriter err) {
    if (distinct < points.size()) {
      int[] first = points.firstPositions();
      int copy = 0;
      while (first[copy] == copy) {
        copy++;
      }
      int count = points.size() - distinct;
      err.println(
          file
              + ": warning[duplicate]: "
              + (count == 1 ? "1 duplicate point is" : count + " duplicate points are")
              + " merged: point "
              + copy
              + " repeats point "
              + first[copy]
              + (count == 1 ? "" : ", and so on"));
    }
  }
}
