package org.mwt.engine.solve.mesh;

import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;

/** Finds what a point sees past the free edges of a mesh, by widening triangle by triangle. */
final class Visibility {
  private final Area area;
  private final Mesh mesh;
  private final Plane plane;

  /** Half-edges to look through, each with the points that bound the view on the right and left. */
  private final IntList windows = new IntList();

  Visibility(Area area) {
    this.area = area;
    this.mesh = area.mesh;
    this.plane = mesh.plane;
  }

  /**
   * Adds the later points that a point sees, at least all within a distance. Returns whether a free
   * edge was in view.
   */
  boolean look(int point, double distance, IntList seen) {
    boolean free = false;
    int halfEdge = mesh.leaving(point);
    do {
      if (area.holdsLeft(halfEdge) || area.holdsLeft(mesh.opposite(halfEdge))) {
        free |= !mesh.isFixed(halfEdge);
        if (mesh.head(halfEdge) > point && !mesh.isFixed(halfEdge)) {
          seen.add(mesh.head(halfEdge));
        }
      }
      if (area.holdsLeft(halfEdge)) {
        free |= !mesh.isFixed(Mesh.next(halfEdge));
        open(Mesh.next(halfEdge), mesh.head(halfEdge), mesh.tip(halfEdge));
      }
      halfEdge = mesh.turn(halfEdge);
    } while (halfEdge != mesh.leaving(point));
    while (!windows.isEmpty()) {
      int left = windows.pop();
      int right = windows.pop();
      int window = mesh.opposite(windows.pop());
      if (!Exclusion.beyond(plane, point, mesh.tail(window), mesh.head(window), distance)) {
        lookThrough(point, window, right, left, seen);
      }
    }
    return free;
  }

  private void lookThrough(int point, int window, int right, int left, IntList seen) {
    int tip = mesh.tip(window);
    boolean leftOfRight = plane.orientation(point, right, tip) > 0;
    boolean rightOfLeft = plane.orientation(point, left, tip) < 0;
    if (leftOfRight && rightOfLeft && tip > point) {
      seen.add(tip);
    }
    if (leftOfRight) {
      open(Mesh.next(window), right, rightOfLeft ? tip : left);
    }
    if (rightOfLeft) {
      open(Mesh.previous(window), leftOfRight ? tip : right, left);
    }
  }

  private void open(int halfEdge, int right, int left) {
    if (!mesh.isFixed(halfEdge) && area.holdsLeft(mesh.opposite(halfEdge))) {
      windows.add(halfEdge);
      windows.add(right, left);
    }
  }
}
