package org.mwt.engine.verify;

import java.util.Objects;
import java.util.TreeSet;
import org.mwt.engine.finding.Code;
import org.mwt.engine.number.Plane;

/** The sweep of Shamos and Hoey. It finds a crossing if there is one, in n log n time. */
final class Sweep {
  private final PlaneGraph drawing;
  private final Plane plane;

  /** The forward darts on the sweep line, from below. A vertex is looked up by its complement. */
  private final TreeSet<Integer> line = new TreeSet<>(this::compare);

  private Sweep(PlaneGraph drawing) {
    this.drawing = drawing;
    this.plane = drawing.plane;
  }

  /**
   * Rejects edges that cross or pass through a point. Returns, for each vertex, the forward dart at
   * or straight below it, or −1. Positions from {@code points} on only mark holes, and may lie on
   * an edge.
   */
  static int[] run(PlaneGraph drawing, int points) {
    Sweep sweep = new Sweep(drawing);
    int[] below = new int[drawing.size()];
    for (int vertex = 0; vertex < below.length; vertex++) {
      below[vertex] = sweep.pass(vertex, drawing.plane.position(vertex) < points);
    }
    return below;
  }

  private int compare(int a, int b) {
    if (a == b) {
      return 0;
    } else if (a < 0 || b < 0) {
      return a < 0 ? side(b, ~a) : -side(a, ~b);
    } else if (drawing.tail(a) == drawing.tail(b)) {
      return side(b, drawing.head(a));
    }
    return drawing.tail(a) > drawing.tail(b) ? side(b, drawing.tail(a)) : -side(a, drawing.tail(b));
  }

  private int side(int dart, int vertex) {
    return plane.orientation(drawing.tail(dart), drawing.head(dart), vertex);
  }

  private int pass(int vertex, boolean solid) {
    int forward = drawing.to(vertex);
    while (forward > drawing.from(vertex) && drawing.dart(forward - 1) % 2 == 1) {
      line.remove(drawing.dart(--forward) ^ 1);
    }
    int below = Objects.requireNonNullElse(line.floor(~vertex), -1);
    int above = Objects.requireNonNullElse(line.higher(~vertex), -1);
    if (solid && below >= 0 && side(below, vertex) == 0) {
      throw drawing.passesThrough(below, vertex);
    }
    int last = below;
    for (int i = drawing.from(vertex); i < forward; i++) {
      separate(last, drawing.dart(i));
      last = drawing.dart(i);
      line.add(last);
    }
    separate(last, above);
    return below;
  }

  private void separate(int a, int b) {
    if (a >= 0
        && b >= 0
        && plane.cross(drawing.tail(a), drawing.head(a), drawing.tail(b), drawing.head(b))) {
      int later = Math.max(a, b);
      throw new Rejection(
          Code.CROSSING,
          later / 2,
          "the edge " + drawing.name(later) + " crosses " + drawing.name(Math.min(a, b)));
    }
  }
}
