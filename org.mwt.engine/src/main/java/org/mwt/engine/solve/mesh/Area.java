package org.mwt.engine.solve.mesh;

import java.util.Arrays;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.solve.graph.IntList;

/** Some triangles of a mesh, bounded by fixed edges. It holds until the next flip. */
public final class Area {
  final Mesh mesh;
  private final boolean[] inside;

  private Area(Mesh mesh, boolean[] inside) {
    this.mesh = mesh;
    this.inside = inside;
  }

  /** Returns what a closed outline encloses by the even-odd rule; without one, the convex hull. */
  public static Area within(Mesh mesh, EdgeSet outline) {
    boolean[] inside = new boolean[mesh.size() / 3];
    if (outline.isEmpty()) {
      Arrays.fill(inside, true);
      int halfEdge = mesh.leaving(mesh.ghost);
      for (; inside[halfEdge / 3]; halfEdge = mesh.turn(halfEdge)) {
        inside[halfEdge / 3] = false;
      }
      return new Area(mesh, inside);
    }
    boolean[] seen = new boolean[inside.length];
    IntList stack = new IntList();
    stack.add(mesh.leaving(mesh.ghost) / 3);
    seen[stack.get(0)] = true;
    while (!stack.isEmpty()) {
      int triangle = stack.pop();
      for (int halfEdge = 3 * triangle; halfEdge < 3 * triangle + 3; halfEdge++) {
        int next = mesh.opposite(halfEdge) / 3;
        if (!seen[next]) {
          seen[next] = true;
          inside[next] =
              inside[triangle]
                  ^ (mesh.isFixed(halfEdge)
                      && outline.contains(mesh.tail(halfEdge), mesh.head(halfEdge)));
          stack.add(next);
        }
      }
    }
    return new Area(mesh, inside);
  }

  /** Returns the rest of the convex hull. */
  public Area complement() {
    boolean[] rest = new boolean[inside.length];
    for (int triangle = 0; triangle < rest.length; triangle++) {
      rest[triangle] = !inside[triangle] && !mesh.isGhost(3 * triangle);
    }
    return new Area(mesh, rest);
  }

  /** Returns what some edges shut off from the outside, and makes them the only fixed ones. */
  public static Area enclosed(Mesh mesh, int[] walls) {
    mesh.fixOnly(walls, EdgeSet.EMPTY);
    boolean[] all = new boolean[mesh.size() / 3];
    Arrays.fill(all, true);
    return new Area(mesh, all).without(new int[] {mesh.ghost});
  }

  /** Returns this area less what some points reach without crossing a fixed edge. */
  public Area without(int[] seeds) {
    boolean[] left = inside.clone();
    IntList stack = new IntList();
    Arrays.stream(seeds).forEach(seed -> stack.add(mesh.leaving(seed)));
    while (!stack.isEmpty()) {
      int triangle = stack.pop() / 3;
      for (int k = 0; k < 3 && left[triangle]; k++) {
        if (!mesh.isFixed(3 * triangle + k)) {
          stack.add(mesh.opposite(3 * triangle + k));
        }
      }
      left[triangle] = false;
    }
    return new Area(mesh, left);
  }

  /** Whether the triangle to the left of a half-edge belongs to the area. */
  boolean holdsLeft(int halfEdge) {
    return inside[halfEdge / 3];
  }

  /** Returns the edges of the area's triangles, as pairs of points. */
  public int[] edges() {
    IntList edges = new IntList();
    for (int halfEdge = 0; halfEdge < mesh.size(); halfEdge++) {
      if (mesh.tail(halfEdge) < mesh.head(halfEdge)
          && (holdsLeft(halfEdge) || holdsLeft(mesh.opposite(halfEdge)))) {
        edges.add(mesh.tail(halfEdge), mesh.head(halfEdge));
      }
    }
    return edges.toArray();
  }

  /** Returns how many edges each triangulation of the area has. */
  public int countEdges() {
    int halves = 0;
    for (int halfEdge = 0; halfEdge < mesh.size(); halfEdge++) {
      halves += holdsLeft(halfEdge) || holdsLeft(mesh.opposite(halfEdge)) ? 1 : 0;
    }
    return halves / 2;
  }

  /** Returns the edges that have the area on their left alone, as pairs of points. */
  public int[] boundary() {
    IntList edges = new IntList();
    for (int halfEdge = 0; halfEdge < mesh.size(); halfEdge++) {
      if (holdsLeft(halfEdge) && !holdsLeft(mesh.opposite(halfEdge))) {
        edges.add(mesh.tail(halfEdge), mesh.head(halfEdge));
      }
    }
    return edges.toArray();
  }

  /** Whether the edge ab of the mesh has a triangle of the area beside it. */
  public boolean touches(int a, int b) {
    int halfEdge = mesh.find(a, b);
    return holdsLeft(halfEdge) || holdsLeft(mesh.opposite(halfEdge));
  }
}
