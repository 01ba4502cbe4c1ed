package org.mwt.engine.solve.mesh;

import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.EdgeSet;

/**
 * A triangulation that can be changed by flips, with some edges fixed.
 *
 * <p>Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, counterclockwise. Outside each side of
 * the hull lies a triangle with the ghost point, so every half-edge has an opposite.
 */
public final class Mesh {
  final Plane plane;
  final int ghost;
  private final int[] tails;
  private final int[] opposites;
  private final boolean[] fixed;

  /** One half-edge that leaves each point. */
  private final int[] leaving;

  private int size;

  /** Begins with one counterclockwise triangle. */
  Mesh(Plane plane, int a, int b, int c) {
    this.plane = plane;
    ghost = plane.size();
    tails = new int[6 * ghost - 6];
    opposites = new int[tails.length];
    fixed = new boolean[tails.length];
    leaving = new int[ghost + 1];
    size = 6;
    setTriangle(0, a, b, c);
    setTriangle(3, b, a, c);
    link(0, 3);
    link(1, 5);
    link(2, 4);
    split(3, ghost);
  }

  static int next(int halfEdge) {
    return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
  }

  static int previous(int halfEdge) {
    return halfEdge % 3 == 0 ? halfEdge + 2 : halfEdge - 1;
  }

  /** Returns the number of half-edges. */
  int size() {
    return size;
  }

  int tail(int halfEdge) {
    return tails[halfEdge];
  }

  int head(int halfEdge) {
    return tails[next(halfEdge)];
  }

  /** Returns the third point of the triangle to the left. */
  int tip(int halfEdge) {
    return tails[previous(halfEdge)];
  }

  int opposite(int halfEdge) {
    return opposites[halfEdge];
  }

  int leaving(int point) {
    return leaving[point];
  }

  /** Returns the next half-edge counterclockwise around the same tail. */
  int turn(int halfEdge) {
    return opposites[previous(halfEdge)];
  }

  boolean isGhost(int halfEdge) {
    return tail(halfEdge) == ghost || head(halfEdge) == ghost || tip(halfEdge) == ghost;
  }

  boolean isFixed(int halfEdge) {
    return fixed[halfEdge];
  }

  void fix(int halfEdge) {
    fixed[halfEdge] = true;
    fixed[opposites[halfEdge]] = true;
  }

  /** Frees all edges but an outline and some more, given as pairs of points. */
  public void fixOnly(int[] edges, EdgeSet outline) {
    for (int halfEdge = 0; halfEdge < size; halfEdge++) {
      fixed[halfEdge] = fixed[halfEdge] && outline.contains(tail(halfEdge), head(halfEdge));
    }
    for (int i = 0; i < edges.length; i += 2) {
      fix(find(edges[i], edges[i + 1]));
    }
  }

  /** Returns the half-edge from a to b, or −1. It looks from both ends, for one may be crowded. */
  int find(int a, int b) {
    int fromA = leaving[a];
    int fromB = leaving[b];
    do {
      if (head(fromA) == b) {
        return fromA;
      } else if (head(fromB) == a) {
        return opposites[fromB];
      }
      fromA = turn(fromA);
      fromB = turn(fromB);
    } while (fromA != leaving[a] && fromB != leaving[b]);
    return -1;
  }

  private void setTriangle(int halfEdge, int a, int b, int c) {
    tails[halfEdge] = a;
    tails[next(halfEdge)] = b;
    tails[previous(halfEdge)] = c;
    leaving[a] = halfEdge;
    leaving[b] = next(halfEdge);
    leaving[c] = previous(halfEdge);
  }

  private void link(int halfEdge, int outer) {
    opposites[halfEdge] = outer;
    opposites[outer] = halfEdge;
    fixed[halfEdge] = fixed[outer];
  }

  /** Joins a point to the corners of a triangle. The half-edge keeps its ends. */
  void split(int halfEdge, int point) {
    int a = tail(halfEdge);
    int b = head(halfEdge);
    int c = tip(halfEdge);
    int second = size;
    int third = size + 3;
    size += 6;
    link(second, opposites[next(halfEdge)]);
    link(third, opposites[previous(halfEdge)]);
    setTriangle(halfEdge, a, b, point);
    setTriangle(second, b, c, point);
    setTriangle(third, c, a, point);
    link(next(halfEdge), second + 2);
    link(second + 1, third + 2);
    link(third + 1, previous(halfEdge));
  }

  /** Whether an edge is free, and the diagonal of a strictly convex quadrilateral. */
  boolean canFlip(int halfEdge) {
    int other = opposites[halfEdge];
    return !fixed[halfEdge]
        && !isGhost(halfEdge)
        && !isGhost(other)
        && plane.cross(tail(halfEdge), head(halfEdge), tip(halfEdge), tip(other));
  }

  /**
   * Flips a free edge. The new one runs from the old right tip to the old left, and takes the same
   * number.
   */
  void flip(int halfEdge) {
    int other = opposites[halfEdge];
    int a = tail(halfEdge);
    int b = head(halfEdge);
    int left = tip(halfEdge);
    int right = tip(other);
    int beyondBl = opposites[next(halfEdge)];
    int beyondLa = opposites[previous(halfEdge)];
    int beyondAr = opposites[next(other)];
    int beyondRb = opposites[previous(other)];
    setTriangle(halfEdge, right, left, a);
    setTriangle(other, left, right, b);
    link(next(halfEdge), beyondLa);
    link(previous(halfEdge), beyondAr);
    link(next(other), beyondRb);
    link(previous(other), beyondBl);
  }
}
