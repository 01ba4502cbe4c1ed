package org.mwt.engine.solve.face;

import java.util.Arrays;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;

/** Lists the triangles of a face's sides and chords that hold no point. */
final class EmptyTriangles implements PointTree.Region {
  private static final int MOST_TRIANGLES = 30_000_000;

  private final Face face;
  private final Corners corners;
  private final PointTree tree;
  private final Plane plane;
  private final IntList found = new IntList();

  /** For each corner, the slot from there to the corner in hand, if it is marked with that. */
  private final int[] returning;

  private final int[] marks;
  private final int[] degrees;
  private int a;
  private int b;
  private int c;

  private EmptyTriangles(Face face, Corners corners, PointTree tree) {
    this.face = face;
    this.corners = corners;
    this.tree = tree;
    this.plane = face.plane;
    returning = new int[face.cornerCount()];
    marks = new int[face.cornerCount()];
    Arrays.fill(marks, -1);
    degrees = new int[face.cornerCount()];
    Arrays.stream(face.corners).forEach(corner -> degrees[corner]++);
  }

  static Triangles of(Face face, Corners corners, PointTree tree, Job job) {
    EmptyTriangles search = new EmptyTriangles(face, corners, tree);
    for (int slot = 0; slot < face.slots(); slot++) {
      if (slot == 0 || face.corners[slot] != face.corners[slot - 1]) {
        search.markNeighbours(slot);
      }
      job.check(slot);
      search.addTriangles(slot);
      if (search.found.size() > 3 * MOST_TRIANGLES) {
        throw new Job.Exhausted();
      }
    }
    return new Triangles(face.slots(), search.found.toArray());
  }

  private void markNeighbours(int first) {
    int corner = face.corners[first];
    int before = corners.step(first, -1);
    if (face.isSide(before)) {
      mark(before, corner);
    }
    for (int slot = first; slot < face.slots() && face.corners[slot] == corner; slot++) {
      if (!face.isSide(slot)) {
        mark(face.twins[slot], corner);
      }
    }
  }

  private void mark(int incoming, int corner) {
    returning[face.corners[incoming]] = incoming;
    marks[face.corners[incoming]] = corner;
  }

  /** A triangle is found from its corner with the most slots, so that those are never scanned. */
  private boolean precedes(int corner, int other) {
    return degrees[corner] > degrees[other]
        || (degrees[corner] == degrees[other] && corner < other);
  }

  /** Adds the triangles that begin with a slot. */
  private void addTriangles(int first) {
    if (!precedes(face.corners[first], corners.head(first))) {
      return;
    }
    a = face.tails[first];
    b = face.heads[first];
    int nearest = -1;
    int second = face.arrival(first);
    do {
      second = corners.next(second);
      c = face.heads[second];
      if (plane.orientation(a, b, c) <= 0) {
        return;
      }
      if (nearest >= 0 && plane.orientation(a, nearest, c) >= 0) {
        continue;
      }
      nearest = c;
      int tip = corners.head(second);
      int third = returning[tip];
      if (marks[tip] == face.corners[first]
          && precedes(face.corners[first], tip)
          && corners.follows(second, third)
          && corners.follows(third, first)
          && !tree.anyIn(this, a, a)) {
        found.add(first);
        found.add(second, third);
      }
    } while (!face.isSide(second));
  }

  @Override
  public boolean misses(double x0, double y0, double x1, double y1) {
    return Exclusion.missesTriangle(
        plane.dx(a, b), plane.dy(a, b), plane.dx(a, c), plane.dy(a, c), x0, y0, x1, y1);
  }

  @Override
  public boolean holds(int point) {
    return point != a
        && point != b
        && point != c
        && plane.orientation(a, b, point) > 0
        && plane.orientation(b, c, point) > 0
        && plane.orientation(c, a, point) > 0;
  }
}
