package org.mwt.engine.solve.mesh;

import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;

/** Puts fixed edges into a mesh, by flipping away what crosses them (Sloan). */
public final class Segments {
  private final Mesh mesh;
  private final Plane plane;

  /** The ends of the edges that the last walk crossed. */
  private final IntList crossed = new IntList();

  private boolean flipped;

  public Segments(Mesh mesh) {
    this.mesh = mesh;
    this.plane = mesh.plane;
  }

  /**
   * Fixes the segment from a toward b, as far as the first point on it. Returns that point, or −1
   * if a fixed edge is in the way.
   */
  public int fixToward(int a, int b) {
    int end = walk(a, b);
    if (end >= 0) {
      flipped |= !crossed.isEmpty();
      flipAway(a, end);
      mesh.fix(mesh.find(a, end));
    }
    return end;
  }

  /** Whether any segment was not yet in the mesh. */
  public boolean hasFlipped() {
    return flipped;
  }

  /** Returns the ends of the fixed edge that stopped the last call. */
  public int[] obstacle() {
    return new int[] {crossed.get(crossed.size() - 2), crossed.get(crossed.size() - 1)};
  }

  private int walk(int a, int b) {
    crossed.clear();
    if (mesh.find(a, b) >= 0) {
      return b;
    }
    int halfEdge = mesh.leaving(a);
    for (; !opensToward(halfEdge, b); halfEdge = mesh.turn(halfEdge)) {
      if (mesh.head(halfEdge) != mesh.ghost && plane.between(a, b, mesh.head(halfEdge))) {
        return mesh.head(halfEdge);
      }
    }
    for (halfEdge = Mesh.next(halfEdge); ; ) {
      crossed.add(mesh.tail(halfEdge), mesh.head(halfEdge));
      if (mesh.isFixed(halfEdge)) {
        return -1;
      }
      halfEdge = mesh.opposite(halfEdge);
      int side = plane.orientation(a, b, mesh.tip(halfEdge));
      if (side == 0) {
        return mesh.tip(halfEdge);
      }
      halfEdge = side > 0 ? Mesh.next(halfEdge) : Mesh.previous(halfEdge);
    }
  }

  private boolean opensToward(int halfEdge, int point) {
    int corner = mesh.tail(halfEdge);
    return !mesh.isGhost(halfEdge)
        && plane.orientation(corner, mesh.head(halfEdge), point) > 0
        && plane.orientation(corner, mesh.tip(halfEdge), point) < 0;
  }

  private void flipAway(int a, int b) {
    while (!crossed.isEmpty()) {
      int kept = 0;
      for (int i = 0; i < crossed.size(); i += 2) {
        int halfEdge = mesh.find(crossed.get(i), crossed.get(i + 1));
        if (mesh.canFlip(halfEdge)) {
          mesh.flip(halfEdge);
        }
        if (plane.cross(a, b, mesh.tail(halfEdge), mesh.head(halfEdge))) {
          crossed.set(kept++, mesh.tail(halfEdge));
          crossed.set(kept++, mesh.head(halfEdge));
        }
      }
      crossed.truncate(kept);
    }
  }
}
