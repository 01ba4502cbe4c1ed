package org.mwt.engine.solve.mesh;

import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.solve.graph.Job;

/**
 * The edges whose two circles of 1.17682 times their length are empty. They are in every
 * minimum-weight triangulation (Keil; Cheng and Xu). Each is an edge of the Delaunay triangulation,
 * and there the tip on either side sees it under the widest angle. With required edges, only the
 * points that can be seen from the edge count, and the same holds in the constrained triangulation.
 */
public final class BetaEdges {
  private BetaEdges() {}

  /** Returns true only if an edge of a Delaunay mesh is in the skeleton or on the hull. */
  public static boolean contains(Mesh mesh, int a, int b) {
    return contains(mesh, mesh.find(a, b));
  }

  private static boolean contains(Mesh mesh, int halfEdge) {
    int a = mesh.tail(halfEdge);
    int b = mesh.head(halfEdge);
    int left = mesh.tip(halfEdge);
    int right = mesh.tip(mesh.opposite(halfEdge));
    return a != mesh.ghost
        && b != mesh.ghost
        && (left == mesh.ghost
            || right == mesh.ghost
            || !(Exclusion.mayIntrude(mesh.plane, a, b, left)
                || Exclusion.mayIntrude(mesh.plane, a, b, right)));
  }

  /** Fixes the skeleton's edges in a constrained Delaunay mesh, with some exceptions. */
  public static void fix(Mesh mesh, EdgeSet except, Job job) {
    job.forEach(
        "beta",
        mesh.size(),
        () ->
            (from, to) -> {
              for (int halfEdge = from; halfEdge < to; halfEdge++) {
                if (halfEdge < mesh.opposite(halfEdge)
                    && contains(mesh, halfEdge)
                    && !except.contains(mesh.tail(halfEdge), mesh.head(halfEdge))) {
                  mesh.fix(halfEdge);
                }
              }
            });
  }
}
