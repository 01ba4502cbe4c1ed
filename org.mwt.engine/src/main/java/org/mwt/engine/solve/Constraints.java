package org.mwt.engine.solve;

import java.util.stream.IntStream;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.mesh.Area;
import org.mwt.engine.solve.mesh.BetaEdges;
import org.mwt.engine.solve.mesh.Delaunay;
import org.mwt.engine.solve.mesh.Mesh;
import org.mwt.engine.solve.mesh.Segments;

/** A problem's constraints, checked, and held in a mesh that meets all but the forbidden edges. */
final class Constraints {
  final Mesh mesh;
  final EdgeSet forbidden;

  /**
   * Whether every unconstrained optimum has the required edges. Only then does the diamond test
   * hold.
   */
  final boolean implied;

  /** The forced edges and the sides of the polygon, split at every point on them. */
  private final IntList fixed = new IntList();

  private final EdgeSet outline;
  private final boolean inverted;
  private final Plane plane;
  private final Sites sites;

  Constraints(Problem problem, Sites sites, Job job) {
    this.plane = sites.plane;
    this.sites = sites;
    mesh = Delaunay.of(sites.tree, job);
    forbidden = new EdgeSet(sites.toPoints(problem.forbidden));
    Segments segments = new Segments(mesh);
    fix(sites.toPoints(problem.outline), segments);
    outline = EdgeSet.odd(fixed.toArray());
    inverted = problem.inverted;
    if (outline.isEmpty() && problem.outline.length > 0 && !inverted) {
      throw new InfeasibleException("the polygon encloses no area");
    }
    fix(sites.toPoints(problem.forced), segments);
    implied = !segments.hasFlipped() && areInSkeleton();
    if (problem.isConstrained()) {
      check(area());
    }
  }

  private boolean areInSkeleton() {
    return IntStream.range(0, fixed.size() / 2)
        .allMatch(i -> BetaEdges.contains(mesh, fixed.get(2 * i), fixed.get(2 * i + 1)));
  }

  private void check(Area area) {
    if (inverted) {
      keepWithin(area);
    } else {
      checkWithin(area);
    }
    refuse(forbidden, fixed.toArray(), sites);
    refuse(forbidden, area.boundary(), sites);
  }

  private void fix(int[] edges, Segments segments) {
    for (int i = 0; i < edges.length; i += 2) {
      for (int at = edges[i]; at != edges[i + 1]; ) {
        int next = segments.fixToward(at, edges[i + 1]);
        if (next < 0) {
          int[] other = segments.obstacle();
          throw new InfeasibleException(
              "the required edges "
                  + sites.name(edges[i], edges[i + 1])
                  + " and "
                  + sites.name(other[0], other[1])
                  + " cross");
        }
        fixed.add(at, next);
        at = next;
      }
    }
  }

  private void keepWithin(Area area) {
    int[] all = fixed.toArray();
    fixed.clear();
    for (int i = 0; i < all.length; i += 2) {
      if (area.touches(all[i], all[i + 1])) {
        fixed.add(all[i], all[i + 1]);
      }
    }
  }

  private void checkWithin(Area area) {
    boolean[] covered = new boolean[plane.size()];
    for (int point : area.edges()) {
      covered[point] = true;
    }
    for (int point = 0; point < covered.length; point++) {
      if (!covered[point]) {
        throw new InfeasibleException(
            "point " + plane.position(point) + " lies outside the polygon");
      }
    }
    for (int i = 0; i < fixed.size(); i += 2) {
      if (!area.touches(fixed.get(i), fixed.get(i + 1))) {
        throw new InfeasibleException(
            "the required edge "
                + sites.name(fixed.get(i), fixed.get(i + 1))
                + " lies outside the polygon");
      }
    }
  }

  /** Throws if an edge is both required and forbidden. */
  static void refuse(EdgeSet forbidden, int[] required, Sites sites) {
    for (int i = 0; i < required.length; i += 2) {
      if (forbidden.contains(required[i], required[i + 1])) {
        throw new InfeasibleException(
            "the edge "
                + sites.name(required[i], required[i + 1])
                + " is forbidden, but every triangulation needs it");
      }
    }
  }

  /** Returns some edges without the forbidden ones. */
  int[] allowed(int[] edges) {
    return IntStream.range(0, edges.length)
        .filter(i -> !forbidden.contains(edges[i], edges[i ^ 1]))
        .map(i -> edges[i])
        .toArray();
  }

  /** Returns the required edges, split at every point on them. */
  int[] fixed() {
    return fixed.toArray();
  }

  /**
   * Fixes edges that a triangulation must have if there is one. So if they cross, the forbidden
   * edges leave none. Throws {@link Job.Exhausted} if the time runs out.
   */
  void adopt(int[] edges, Job job) {
    Segments segments = new Segments(mesh);
    for (int i = 0; i < edges.length; i += 2) {
      job.check(i);
      if (segments.fixToward(edges[i], edges[i + 1]) < 0) {
        throw noneAllowed();
      }
    }
  }

  static InfeasibleException noneAllowed() {
    return new InfeasibleException("every triangulation has a forbidden edge");
  }

  /** Frees the mesh's edges again, except those that the problem requires. */
  void release() {
    mesh.fixOnly(fixed.toArray(), outline);
    mesh.fixHull();
  }

  /** Returns the part of the mesh, as it is now, that is to be triangulated. */
  Area area() {
    return inverted && !outline.isEmpty()
        ? Area.within(mesh, outline).complement()
        : Area.within(mesh, outline);
  }
}
