package org.mwt.engine.solve.mesh;

import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;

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

  /** Begins with one counterclockwise triangle. */
  Mesh(Plane plane, int a, int b, int c) {
    this.plane = plane;
    ghost = plane.size();
    tails = new int[6 * ghost - 6];
    opposites = new int[tails.length];
    fixed = new boolean[tails.length];
    leaving = new int[ghost + 1];
    setTriangle(0, a, b, c);
    IntList rim = new IntList();
    rim.add(0);
    rim.add(2, 1);
    IntList free = new IntList();
    free.add(3);
    free.add(6, 9);
    fan(ghost, rim, free);
  }

  static int next(int halfEdge) {
    return halfEdge + 1 - (3 & isMultipleOfThree(halfEdge + 1));
  }

  static int previous(int halfEdge) {
    return halfEdge - 1 + (3 & isMultipleOfThree(halfEdge));
  }

  /** Returns all bits or none. Times the inverse of 3, only a multiple gives a small number. */
  private static int isMultipleOfThree(int number) {
    return (int) ((Integer.toUnsignedLong(number * 0xAAAAAAAB) - 0x55555556L) >> 63);
  }

  /** Returns the number of half-edges. */
  int size() {
    return tails.length;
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

  /** Returns the points that share an edge with one. */
  public int[] neighbours(int point) {
    IntList found = new IntList();
    int halfEdge = leaving[point];
    do {
      found.addIf(head(halfEdge), head(halfEdge) == ghost ? 0 : 1);
      halfEdge = turn(halfEdge);
    } while (halfEdge != leaving[point]);
    return found.toArray();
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

  /** Fixes the sides of the convex hull. */
  public void fixHull() {
    int halfEdge = leaving[ghost];
    do {
      fix(next(halfEdge));
      halfEdge = turn(halfEdge);
    } while (halfEdge != leaving[ghost]);
  }

  /** Frees all edges but an outline and some more, given as pairs of points. */
  public void fixOnly(int[] edges, EdgeSet outline) {
    for (int halfEdge = 0; halfEdge < size(); halfEdge++) {
      fixed[halfEdge] = fixed[halfEdge] && outline.contains(tail(halfEdge), head(halfEdge));
    }
    for (int i = 0; i < edges.length; i += 2) {
      fix(find(edges[i], edges[i + 1]));
    }
  }

  public boolean has(int a, int b) {
    return find(a, b) >= 0;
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

  /**
   * Joins a point to the rim of a cavity, given as the half-edges that face it, counterclockwise.
   * The new triangles take the places of some first half-edges. No edge may be fixed yet.
   */
  void fan(int point, IntList rim, IntList places) {
    int before = places.get(rim.size() - 1);
    int tail = head(rim.get(0));
    for (int i = 0; i < rim.size(); i++) {
      int outer = rim.get(i);
      int place = places.get(i);
      leaving[tail] = place;
      tails[place] = tail;
      tail = tails[outer];
      tails[place + 1] = tail;
      tails[place + 2] = point;
      opposites[place] = outer;
      opposites[outer] = place;
      opposites[place + 2] = before + 1;
      opposites[before + 1] = place + 2;
      before = place;
    }
    leaving[point] = before + 2;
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
