package org.mwt.engine.solve.mesh;

import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/**
 * The greedy triangulation: the shortest edge that crosses no earlier one comes next. It works in
 * rounds of doubling length, and in each looks only at pairs that still see each other.
 */
public final class Greedy {
  private Greedy() {}

  /**
   * Fixes every edge of a mesh, or as many as the forbidden ones allow. Throws {@link
   * Job.Exhausted} if the time runs out, and the mesh is whole then too.
   */
  public static void complete(Mesh mesh, EdgeSet forbidden, Job job) {
    Plane plane = mesh.plane;
    double shortest = Double.POSITIVE_INFINITY;
    for (int halfEdge = 0; halfEdge < mesh.size(); halfEdge++) {
      if (!mesh.isGhost(halfEdge)) {
        shortest = Math.min(shortest, plane.length(mesh.tail(halfEdge), mesh.head(halfEdge)));
      }
    }
    IntList active = new IntList();
    for (int point = 0; point < plane.size(); point++) {
      active.add(point);
    }
    // No edge is as long as 2^51 cells.
    for (double reach = shortest; reach < 0x1p53 && !active.isEmpty(); reach *= 2) {
      round(mesh, forbidden, active, reach, job);
      job.report("greedy", 1 - (double) active.size() / plane.size());
    }
  }

  /** Lists pairs a little beyond the reach, so that none is missing before the last one taken. */
  private static void round(Mesh mesh, EdgeSet forbidden, IntList active, double reach, Job job) {
    Plane plane = mesh.plane;
    Visibility visibility = new Visibility(Area.within(mesh, EdgeSet.EMPTY));
    IntList tails = new IntList();
    IntList heads = new IntList();
    IntList seen = new IntList();
    int stillActive = 0;
    for (int i = 0; i < active.size(); i++) {
      job.check(i);
      int point = active.get(i);
      if (visibility.look(point, 1.02 * reach, seen)) {
        active.set(stillActive++, point);
      }
      while (!seen.isEmpty()) {
        int other = seen.pop();
        if (plane.length(point, other) <= 1.01 * reach && !forbidden.contains(point, other)) {
          tails.add(point);
          heads.add(other);
        }
      }
    }
    active.truncate(stillActive);
    Segments segments = new Segments(mesh);
    int tried = 0;
    for (int i :
        IntList.order(
            tails.size(),
            (a, b) ->
                plane.compareLengths(tails.get(a), heads.get(a), tails.get(b), heads.get(b)))) {
      if (plane.length(tails.get(i), heads.get(i)) > reach) {
        break;
      }
      job.check(tried++);
      segments.fixToward(tails.get(i), heads.get(i));
    }
  }
}
