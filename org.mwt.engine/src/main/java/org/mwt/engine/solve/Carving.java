package org.mwt.engine.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.mesh.Area;
import org.mwt.engine.solve.mesh.Delaunay;

/** Turns the segments and hole marks of a .poly file into the outline of an area. */
final class Carving {
  private Carving() {}

  /**
   * Returns the sides, by position, of what the walls enclose, less the holes. If that leaves out a
   * point or a wall, the convex hull takes the place of the enclosure.
   */
  static int[] outline(ExactPoints points, int[] walls, ExactPoints holes) {
    Problem marked = Problem.of(points.followedBy(holes)).forcing(walls);
    Sites sites = new Sites(marked.points, Job.alone());
    Sites bare = new Sites(points, Job.alone());
    if (Delaunay.offLine(bare.plane) < 0) {
      return new int[0];
    }
    int[] seeds = sites.toPoints(IntStream.range(points.size(), marked.points.size()).toArray());
    Constraints held = new Constraints(marked, sites, Job.alone());
    int[] fixed = held.fixed();
    for (int point : fixed) {
      if (sites.plane.position(point) >= points.size()) {
        throw new InfeasibleException("the mark of a hole lies on a segment");
      }
    }
    Area enclosed = Area.enclosed(held.mesh, fixed);
    Area kept = enclosed.without(seeds);
    if (holdsAll(kept, fixed, sites, points.size())) {
      return sites.toPositions(kept.boundary());
    }
    int[] hull =
        bare.toPositions(
            Area.within(Delaunay.of(bare.tree, Job.alone()), EdgeSet.EMPTY).boundary());
    // By the even-odd rule, the two outlines leave those of the holes.
    return Stream.of(
            hull, sites.toPositions(enclosed.boundary()), sites.toPositions(kept.boundary()))
        .flatMapToInt(IntStream::of)
        .toArray();
  }

  private static boolean holdsAll(Area area, int[] walls, Sites sites, int points) {
    BitSet held = new BitSet();
    Arrays.stream(area.edges()).forEach(held::set);
    return IntStream.range(0, sites.plane.size())
            .allMatch(point -> held.get(point) || sites.plane.position(point) >= points)
        && IntStream.range(0, walls.length / 2)
            .allMatch(i -> area.touches(walls[2 * i], walls[2 * i + 1]));
  }
}
