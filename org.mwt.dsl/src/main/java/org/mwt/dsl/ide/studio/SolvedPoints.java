package org.mwt.dsl.ide.studio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.reduction.folder.InstanceFolder;
import org.mwt.engine.reduction.folder.Manifest;
import org.mwt.engine.solve.Problem;
import org.mwt.engine.solve.Skeleton;
import org.mwt.engine.solve.Solution;
import org.mwt.engine.solve.Solver;
import org.mwt.engine.solve.TriangulationPicture;
import org.mwt.engine.verify.Demands;

/** A triangulation of a point file, as an editor shows it. */
@SuppressWarnings("ArrayRecordComponent")
public record SolvedPoints(int[] edges, String summary, KeyedPicture picture) {
  /** Solves a file in any known format, as {@code mwt solve} does. */
  public static SolvedPoints solve(
      Path file, Cancellation cancellation, ObjDoubleConsumer<String> progress) throws IOException {
    PointFile read = PointFile.read(file);
    Demands demands = Demands.of(read);
    Problem problem =
        Problem.of(read.points())
            .outlined(demands.outline())
            .walled(demands.walls(), demands.holes())
            .forcing(demands.forced());
    Solution solution = new Solver().cancellation(cancellation).progress(progress).solve(problem);
    String summary =
        Decimals.grouped(solution.pointCount())
            + " points, "
            + Decimals.grouped(solution.edgeCount())
            + " edges, weight "
            + solution.lengths()
            + (solution.optimal()
                ? ", optimal."
                : ", not proved optimal; the lower bound is "
                    + solution.lowerBound(solution.lengths().decimals()).toPlainString()
                    + ".");
    return drawn(
        read, problem, solution.edges(), summary, solution.optimal() ? "optimum" : "triangulation");
  }

  /** Reads a triangulation of an instance from a file, and the assignment that it shows. */
  public static SolvedPoints decode(Path folder, Path edges) throws IOException {
    InstanceFolder instance = InstanceFolder.open(folder);
    PointFile read = PointFile.read(folder.resolve(Manifest.POINTS));
    int[] ends = EdgeFile.read(edges, read.points()).edges();
    String summary;
    try {
      InstanceFolder.Decoded decoded = instance.decode(edges);
      summary =
          "The weight "
              + decoded.weight()
              + " is within the threshold "
              + instance.manifest().threshold()
              + ": "
              + decoded.assignment().literals().stream()
                  .map(
                      literal -> instance.formula().name(Math.abs(literal)) + " = " + (literal > 0))
                  .collect(Collectors.joining(", "))
              + ".";
    } catch (InputException refused) {
      summary = "No assignment: " + refused.reason().replaceAll("\\R\\s*", "; ") + ".";
    }
    return drawn(read, Problem.of(read.points()), ends, summary, "triangulation");
  }

  private static SolvedPoints drawn(
      PointFile read, Problem problem, int[] edges, String summary, String meaning) {
    String text =
        String.join(" ", Stream.concat(Stream.of(summary), read.warnings().stream()).toList());
    try {
      Scene scene =
          new TriangulationPicture(problem, "")
              .of(new Skeleton(edges, new int[0]))
              .panels()
              .get(0)
              .scene();
      return new SolvedPoints(
          edges, text, KeyedPicture.of(List.of(scene), Map.of(Ink.DIAGONAL, meaning)));
    } catch (LimitException tooLarge) {
      return new SolvedPoints(
          edges, text + " It is not drawn: " + tooLarge.reason() + ".", KeyedPicture.NONE);
    }
  }
}
