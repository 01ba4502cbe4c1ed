package org.mwt.engine.solve.mesh;

import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;

/** The exact Delaunay triangulation, by insertion and flips. */
public final class Delaunay {
  private final Mesh mesh;
  private final Plane plane;
  private final IntList suspects = new IntList();

  private Delaunay(Mesh mesh) {
    this.mesh = mesh;
    this.plane = mesh.plane;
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

  /** Triangulates distinct points that are not all on a line, and are in the order of a tree. */
  public static Mesh of(Plane plane) {
    int third = offLine(plane);
    int first = plane.orientation(0, 1, third) > 0 ? 0 : 1;
    Delaunay delaunay = new Delaunay(new Mesh(plane, first, 1 - first, third));
    // Each round is a sample twice as dense as the last, so walks are short and flips are few.
    int last = 0;
    for (int step = Integer.highestOneBit(plane.size()); step > 0; step /= 2) {
      for (long point = step; point < plane.size(); point += 2L * step) {
        if (point != 1 && point != third) {
          delaunay.insert((int) point, last);
          last = (int) point;
        }
      }
    }
    return delaunay.mesh;
  }

  /** A point on an edge makes a flat triangle, which the first flip takes away. */
  private void insert(int point, int near) {
    int halfEdge = locate(point, near);
    mesh.split(halfEdge, point);
    suspects.add(halfEdge);
    suspects.add(mesh.size() - 6, mesh.size() - 3);
    while (!suspects.isEmpty()) {
      int suspect = suspects.pop();
      int other = mesh.opposite(suspect);
      if (inCircle(other, point)) {
        mesh.flip(suspect);
        suspects.add(Mesh.previous(suspect), Mesh.next(other));
      }
    }
  }

  /** Walks to a triangle that holds the point, or to one outside a side that the point sees. */
  private int locate(int point, int near) {
    int halfEdge = mesh.leaving(near);
    while (mesh.isGhost(halfEdge)) {
      halfEdge = mesh.turn(halfEdge);
    }
    for (int passed = 0; passed < 3; ) {
      if (plane.orientation(mesh.tail(halfEdge), mesh.head(halfEdge), point) < 0) {
        halfEdge = mesh.opposite(halfEdge);
        if (mesh.tip(halfEdge) == mesh.ghost) {
          return halfEdge;
        }
        passed = 0;
      }
      passed++;
      halfEdge = Mesh.next(halfEdge);
    }
    return halfEdge;
  }

  /** The circle of a ghost triangle is the open half-plane beyond its side, and that open side. */
  private boolean inCircle(int halfEdge, int point) {
    int side = halfEdge;
    if (!mesh.isGhost(side)) {
      return plane.inCircle(mesh.tail(side), mesh.head(side), mesh.tip(side), point);
    }
    while (mesh.tip(side) != mesh.ghost) {
      side = Mesh.next(side);
    }
    return plane.orientation(mesh.tail(side), mesh.head(side), point) > 0
        || plane.between(mesh.tail(side), mesh.head(side), point);
  }

  /** Flips free edges until the mesh is the constrained Delaunay triangulation. */
  public static void restore(Mesh mesh) {
    Flips.untilNone(mesh, (a, b, left, right) -> mesh.plane.inCircle(a, b, left, right));
  }
}
