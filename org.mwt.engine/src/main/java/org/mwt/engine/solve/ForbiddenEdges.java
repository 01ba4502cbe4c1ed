package org.mwt.engine.solve;

import java.util.Arrays;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;
import org.mwt.engine.solve.mesh.Mesh;
import org.mwt.engine.solve.mesh.Segments;
import org.mwt.engine.solve.prune.Penalties;

/**
 * Keeps forbidden edges out of the optimum by making them heavy. An optimum that has none of them
 * is then the answer, and a finite weight disturbs the β-skeleton only nearby. If an edge stays
 * although it outweighs any length, all are banned outright.
 */
final class ForbiddenEdges {
  /** An edge with more points this near is unlikely to be wanted, and gets no penalty at first. */
  private static final int LIKELY = 12;

  /** Among more points than these, no pair is looked at. */
  private static final int MANY = 400;

  /** The first weight of an edge is so many times the shortest segment that crosses it. */
  private static final double FIRST_WEIGHT = 2;

  /** Among more points than these, every edge counts as disturbed. */
  private static final int MOST_TIPS = 10_000;

  private static final double RISE = 4;

  final Penalties penalties;
  private final EdgeSet edges;
  private final PointTree tree;
  private final Plane plane;
  private final double extent;
  private boolean banned;

  ForbiddenEdges(EdgeSet edges, PointTree tree) {
    this.edges = edges;
    this.tree = tree;
    plane = tree.plane();
    penalties = new Penalties(plane);
    extent = 2 + tree.high(PointTree.ROOT, 0) + tree.high(PointTree.ROOT, 1);
  }

  /** Gives each edge that an optimum may want a weight that will probably keep it out. */
  void guessPenalties(Job job) {
    int[] ends = edges.edges();
    for (int i = 0; i < ends.length; i += 2) {
      job.check();
      int u = ends[i];
      int v = ends[i + 1];
      if (u != v && tree.near(u, v, plane.length(u, v), LIKELY).length <= LIKELY) {
        penalties.raise(u, v, FIRST_WEIGHT * shortestCrossing(u, v));
      }
    }
  }

  private double shortestCrossing(int u, int v) {
    int[] segment = crossing(u, v);
    return plane.length(segment[0], segment[1]);
  }

  /** Returns a short segment that crosses uv and is not forbidden, or else uv. */
  private int[] crossing(int u, int v) {
    int[] best = {u, v};
    for (double reach = 2 * plane.length(u, v); ; reach *= 1.5) {
      int[] points = tree.near(u, v, reach, MANY);
      double shortest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < points.length; i++) {
        for (int j = 0; j < i; j++) {
          double length = plane.length(points[i], points[j]);
          if (length < shortest
              && plane.cross(u, v, points[i], points[j])
              && !edges.contains(points[i], points[j])) {
            shortest = length;
            best = new int[] {points[i], points[j]};
          }
        }
      }
      if (shortest <= reach || points.length > MANY || reach > extent) {
        return best;
      }
    }
  }

  /** Tries to cross each forbidden edge of a mesh by a fixed one, while there is time. */
  void displace(Mesh mesh, Job job) {
    Segments segments = new Segments(mesh);
    int[] ends = edges.edges();
    for (int i = 0; i < ends.length && !job.expired(); i += 2) {
      int[] segment = mesh.has(ends[i], ends[i + 1]) ? crossing(ends[i], ends[i + 1]) : new int[0];
      if (segment.length > 0 && !edges.contains(segment[0], segment[1])) {
        segments.fixToward(segment[0], segment[1]);
      }
    }
  }

  /** Whether the edges are no candidates at all, so that no test for the free optimum holds. */
  boolean areBanned() {
    return banned;
  }

  void ban() {
    banned = true;
    penalties.clear();
  }

  /**
   * Raises the weight of the forbidden ones among some edges, and returns whether there were any.
   */
  boolean raiseAmong(int[] chosen) {
    boolean found = false;
    for (int i = 0; i < chosen.length && !banned; i += 2) {
      int u = chosen[i];
      int v = chosen[i + 1];
      if (edges.contains(u, v)) {
        found = true;
        if (penalties.weight(u, v) > extent) {
          ban();
        } else {
          penalties.raise(
              u, v, Math.max(penalties.weight(u, v), shortestCrossing(u, v)) * RISE / 2);
        }
      }
    }
    return found;
  }

  /** Returns the mesh's edges for which a penalty may break the proof of the β-skeleton. */
  EdgeSet disturbed(Mesh mesh, Job job) {
    IntList found = new IntList();
    int[] ends = edges.edges();
    for (int i = 0; i < ends.length; i += 2) {
      if (penalties.doublings(ends[i], ends[i + 1]) > 0) {
        job.check();
        addDisturbed(ends[i], ends[i + 1], mesh, found, job);
      }
    }
    return new EdgeSet(found.toArray());
  }

  /**
   * The proof for xy needs uv only as the base of an empty triangle uvr, from whose tip a segment
   * crosses uv and then xy, and of another with its tip on xy. The penalty matters only if all five
   * points are nearer than its weight.
   */
  private void addDisturbed(int u, int v, Mesh mesh, IntList found, Job job) {
    int[] points = tree.near(u, v, penalties.weight(u, v), Integer.MAX_VALUE);
    Arrays.sort(points);
    int[] tips =
        points.length > MOST_TIPS
            ? null
            : Arrays.stream(points)
                .filter(r -> plane.orientation(u, v, r) != 0 && !shareAPoint(u, v, r, r, points))
                .toArray();
    found.add(u, v);
    for (int x : points) {
      job.check(x);
      for (int y : mesh.neighbours(x)) {
        if (x < y
            && Arrays.binarySearch(points, y) >= 0
            && (tips == null || mayNeed(x, y, u, v, tips, points))) {
          found.add(x, y);
        }
      }
    }
  }

  private boolean mayNeed(int x, int y, int u, int v, int[] tips, int[] points) {
    double reach = Exclusion.atLeast(penalties.weight(u, v));
    for (int r : tips) {
      if (Math.max(plane.length(r, x), plane.length(r, y)) <= reach && maySee(r, u, v, x, y)) {
        return !shareAPoint(u, v, x, y, points);
      }
    }
    return false;
  }

  /** Whether one of some points is in both triangles uvx and uvy, and so in all between them. */
  private boolean shareAPoint(int u, int v, int x, int y, int[] points) {
    for (int p : points) {
      if (isInside(p, u, v, x) && isInside(p, u, v, y)) {
        return true;
      }
    }
    return false;
  }

  private boolean isInside(int p, int a, int b, int c) {
    int side = plane.orientation(a, b, p);
    return side != 0 && plane.orientation(b, c, p) == side && plane.orientation(c, a, p) == side;
  }

  /** Returns false only if no segment from r crosses uv and then xy, with u and v on r's side. */
  private boolean maySee(int r, int u, int v, int x, int y) {
    int side = plane.orientation(x, y, r);
    int turn = plane.orientation(r, u, v);
    return side != 0
        && plane.orientation(x, y, u) != -side
        && plane.orientation(x, y, v) != -side
        && (plane.orientation(r, u, x) == turn || plane.orientation(r, u, y) == turn)
        && (plane.orientation(r, v, x) == -turn || plane.orientation(r, v, y) == -turn);
  }
}
