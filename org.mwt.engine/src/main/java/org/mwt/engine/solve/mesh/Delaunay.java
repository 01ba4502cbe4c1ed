package org.mwt.engine.solve.mesh;

import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;

/**
 * The exact Delaunay triangulation, by the insertion of Bowyer and Watson.
 *
 * <p>The points go in by rounds, each a sample twice as dense as the last, so walks are short and
 * cavities small. In a large round, each of a fixed number of subtrees inserts those of its points
 * that touch only triangles with all corners in the subtree. The others go in afterwards.
 */
public final class Delaunay {
  private static final int SHARED_LEVELS = 3;
  private static final int LEAST_SHARED = 4096;

  private final Mesh mesh;
  private final Plane plane;
  private final int third;
  private final IntList unseen = new IntList();
  private final IntList cavity = new IntList();

  /** The half-edges that face the cavity from outside, counterclockwise around it. */
  private final IntList rim = new IntList();

  // The points whose triangles this instance may change.
  private final int from;
  private final int to;

  private Delaunay(Mesh mesh, int third, int from, int to) {
    this.mesh = mesh;
    this.plane = mesh.plane;
    this.third = third;
    this.from = from;
    this.to = to;
  }

  /** Returns a point that is off the line through points 0 and 1, or −1 if all are on a line. */
  public static int offLine(Plane plane) {
    for (int point = 2; point < plane.size(); point++) {
      if (plane.orientation(0, 1, point) != 0) {
        return point;
      }
    }
    return -1;
  }

  /** Triangulates a tree's points, which must not be all on a line, and fixes the hull. */
  public static Mesh of(PointTree tree, Job job) {
    Plane plane = tree.plane();
    int third = offLine(plane);
    int first = plane.orientation(0, 1, third) > 0 ? 0 : 1;
    Mesh mesh = new Mesh(plane, first, 1 - first, third);
    Delaunay whole = new Delaunay(mesh, third, 0, mesh.ghost + 1);
    for (int step = Integer.highestOneBit(plane.size()); step > 0; step /= 2) {
      job.expired();
      int stride = step;
      int nodes = plane.size() / step < 2 * LEAST_SHARED ? 0 : 1 << SHARED_LEVELS;
      int[][] deferred = new int[nodes][];
      job.run(
          "Delaunay",
          nodes,
          () ->
              task -> {
                int node = nodes + task;
                deferred[task] =
                    new Delaunay(mesh, third, tree.from(node), tree.to(node)).round(stride);
              });
      if (nodes == 0) {
        whole.round(step);
      }
      for (int[] points : deferred) {
        for (int point : points) {
          whole.insert(point, point - step);
        }
      }
    }
    mesh.fixHull();
    return mesh;
  }

  /** Inserts the odd multiples of a step, and returns those that it may not insert. */
  private int[] round(int step) {
    IntList deferred = new IntList();
    int start = from / (2 * step) * 2 * step + step;
    for (int point = start < from ? start + 2 * step : start;
        point < Math.min(to, mesh.ghost);
        point += 2 * step) {
      if (!insert(point, point - step)) {
        deferred.add(point);
      }
    }
    return deferred.toArray();
  }

  private boolean insert(int point, int near) {
    if (point == 1 || point == third) {
      return true;
    }
    int halfEdge = near < from ? -1 : locate(point, near);
    if (halfEdge < 0 || !dig(halfEdge, point)) {
      return false;
    }
    // Each point has its own two triangles, which keeps the mesh in the order of the tree.
    int own = 6 * (point > third ? point - 1 : point);
    cavity.add(own, own + 3);
    mesh.fan(point, rim, cavity);
    return true;
  }

  private boolean isOwn(int halfEdge) {
    int first = halfEdge - halfEdge % 3;
    int a = mesh.tail(first);
    int b = mesh.tail(first + 1);
    int c = mesh.tail(first + 2);
    return Math.min(a, Math.min(b, c)) >= from && Math.max(a, Math.max(b, c)) < to;
  }

  /**
   * Walks to a triangle that holds the point, or to one outside a side that the point sees. Returns
   * −1 on meeting a foreign triangle.
   */
  private int locate(int point, int near) {
    int halfEdge = mesh.leaving(near);
    if (!isOwn(halfEdge)) {
      return -1;
    }
    while (mesh.isGhost(halfEdge)) {
      halfEdge = mesh.turn(halfEdge);
    }
    for (int passed = 0; passed < 3; passed++) {
      if (plane.orientation(mesh.tail(halfEdge), mesh.head(halfEdge), point) < 0) {
        halfEdge = mesh.opposite(halfEdge);
        int tip = mesh.tip(halfEdge);
        if (tip < from || tip >= to) {
          return -1;
        } else if (tip == mesh.ghost) {
          return halfEdge;
        }
        passed = 0;
      }
      halfEdge = Mesh.next(halfEdge);
    }
    return halfEdge;
  }

  /** Lists the triangles whose circles hold the point. Returns false if one of them is foreign. */
  private boolean dig(int start, int point) {
    cavity.clear();
    rim.clear();
    unseen.clear();
    int first = start - start % 3;
    cavity.add(first);
    unseen.add(first + 2);
    unseen.add(first + 1, first);
    while (!unseen.isEmpty()) {
      int outer = mesh.opposite(unseen.pop());
      int next = Mesh.next(outer);
      int previous = Mesh.next(next);
      int tip = mesh.tail(previous);
      if (!inCircle(mesh.tail(outer), mesh.tail(next), tip, point)) {
        rim.add(outer);
      } else if (tip < from || tip >= to) {
        return false;
      } else {
        cavity.add(Math.min(outer, Math.min(next, previous)));
        unseen.add(previous, next);
      }
    }
    return true;
  }

  private boolean inCircle(int a, int b, int c, int point) {
    if (Math.max(a, Math.max(b, c)) < mesh.ghost) {
      return plane.inCircle(a, b, c, point);
    }
    return c == mesh.ghost
        ? isBeyond(a, b, point)
        : a == mesh.ghost ? isBeyond(b, c, point) : isBeyond(c, a, point);
  }

  /** The circle of a ghost triangle is the open half-plane beyond its side, and that open side. */
  private boolean isBeyond(int a, int b, int point) {
    return plane.orientation(a, b, point) > 0 || plane.between(a, b, point);
  }

  /**
   * Flips free edges until the mesh is the constrained Delaunay triangulation. Throws {@link
   * Job.Exhausted} if the time runs out.
   */
  public static void restore(Mesh mesh, Job job) {
    Flips.untilNone(mesh, job, (a, b, left, right) -> mesh.plane.inCircle(a, b, left, right));
  }
}
