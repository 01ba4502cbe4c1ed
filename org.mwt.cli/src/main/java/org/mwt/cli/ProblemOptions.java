package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.verify.Demands;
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

  /** The points of a file, and what it and the options ask of their triangulation. */
  record Input(ExactPoints points, Demands demands) {}

  /** Reads the files, and prints their warnings. */
  Input read(Path file, PrintWriter err) throws IOException {
    PointFile read = PointFile.read(file);
    for (String warning : read.warnings()) {
      err.println(warning);
    }
    ExactPoints points = read.points();
    int[] none = {};
    int[] forced = edges(force, points, err);
    int[] forbidden = edges(forbid, points, err);
    if (pointsOnly || !read.hasEdges()) {
      int[] ring = new int[polygon ? 2 * points.size() : 0];
      for (int i = 0; i < ring.length; i++) {
        ring[i] = (i + 1) / 2 % points.size();
      }
      return new Input(points, new Demands(forced, forbidden, ring, none, Demands.NONE.holes()));
    }
    err.println(file + ": note: the file's own edges are kept; --points-only ignores them");
    ExactPoints holes = read.holes();
    if (holes != null) {
      return new Input(points, new Demands(forced, forbidden, none, read.forced(), holes));
    }
    int[] both = IntStream.concat(IntStream.of(read.forced()), IntStream.of(forced)).toArray();
    return new Input(
        points, new Demands(both, forbidden, read.outline(), none, Demands.NONE.holes()));
  }

  private static int[] edges(@Nullable Path file, ExactPoints points, PrintWriter err)
      throws IOException {
    if (file == null) {
      return new int[0];
    }
    EdgeFile edges = EdgeFile.read(file, points.size());
    edges.warnings().forEach(err::println);
    return edges.edges();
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
