package org.mwt.engine.verify;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.mwt.engine.finding.Code;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.Plane;

/**
 * Checks a triangulation by its definition, in n log n time: no edges cross, every cell of the area
 * is an empty triangle, and no edge or point lies outside the area.
 */
public final class Verifier {
  private final int points;
  private final Demands demands;
  private final PlaneGraph drawing;
  private final Plane plane;
  private final PlaneCells cells;

  private Verifier(ExactPoints given, int[] edges, Demands demands) {
    this.demands = demands;
    points = given.size();
    drawing = new PlaneGraph(given.followedBy(demands.holes()), edges);
    plane = drawing.plane;
    cells = new PlaneCells(drawing, Sweep.run(drawing, points));
  }

  /** Checks that edges, given as pairs of positions, triangulate the convex hull of the points. */
  public static Verdict check(ExactPoints points, int[] edges) {
    return check(points, edges, Demands.NONE);
  }

  /** Checks that edges, given as pairs of positions, triangulate the points as demanded. */
  public static Verdict check(ExactPoints points, int[] edges, Demands demands) {
    try {
      return new Verifier(points, edges, demands).check();
    } catch (Rejection rejection) {
      return rejection.verdict();
    }
  }

  private Verdict check() {
    int distinct = (int) IntStream.range(0, drawing.size()).filter(this::isPoint).count();
    for (int vertex = 0; vertex < drawing.size() && distinct > 1; vertex++) {
      if (isPoint(vertex) && drawing.from(vertex) == drawing.to(vertex)) {
        throw missing("point " + plane.position(vertex) + " has no edge");
      }
    }
    follow(demands.forced(), false);
    checkForbidden();
    checkCells(demands.outline().length > 0 ? polygon() : betweenWalls());
    return new Verdict.Valid(distinct, drawing.darts() / 2, new LengthSum(plane, drawing.edges()));
  }

  private boolean isPoint(int vertex) {
    return plane.position(vertex) < points;
  }

  private static Rejection missing(String reason) {
    return new Rejection(Code.INCOMPLETE, -1, reason);
  }

  /** Returns the edges along some segments: all, or those that are run an odd number of times. */
  private BitSet follow(int[] segments, boolean odd) {
    BitSet edges = new BitSet();
    for (int i = 0; i < segments.length; i += 2) {
      int end = drawing.vertexAt(segments[i + 1]);
      for (int at = drawing.vertexAt(segments[i]); at != end; ) {
        int dart = drawing.toward(at, end);
        if (dart < 0) {
          throw missing("the required edge " + segments[i] + " " + segments[i + 1] + " is missing");
        }
        edges.set(dart / 2, !odd || !edges.get(dart / 2));
        at = drawing.head(dart);
      }
    }
    return edges;
  }

  private void checkForbidden() {
    int[] forbidden = demands.forbidden();
    for (int i = 0; i < forbidden.length; i += 2) {
      int a = drawing.vertexAt(forbidden[i]);
      int b = drawing.vertexAt(forbidden[i + 1]);
      int dart = a == b ? -1 : drawing.toward(a, b);
      if (dart >= 0 && drawing.head(dart) == b) {
        throw new Rejection(
            Code.FORBIDDEN, dart / 2, "the edge " + drawing.name(dart) + " is forbidden");
      }
    }
  }

  private BitSet polygon() {
    BitSet area = cells.within(follow(demands.outline(), true));
    if (area.isEmpty()) {
      throw new Rejection(Code.OUTSIDE, -1, "the polygon encloses no area");
    }
    return area;
  }

  /** Returns the cells that the walls enclose if that is all there is, else those of the hull. */
  private BitSet betweenWalls() {
    BitSet area = new BitSet();
    area.set(1, cells.count());
    if (demands.walls().length > 0) {
      BitSet walls = follow(demands.walls(), false);
      int[] rooms = cells.rooms(walls);
      BitSet holes = new BitSet();
      for (int hole = 0; hole < demands.holes().size(); hole++) {
        holes.set(rooms[cells.around(drawing.vertexAt(points + hole))]);
      }
      BitSet enclosed = new BitSet();
      for (int cell = 1; cell < cells.count(); cell++) {
        area.set(cell, rooms[cell] == 0 || !holes.get(rooms[cell]));
        enclosed.set(cell, rooms[cell] != 0 && area.get(cell));
      }
      if (holdsAll(enclosed, walls)) {
        return enclosed;
      }
    }
    checkHull();
    return area;
  }

  private boolean holdsAll(BitSet area, BitSet walls) {
    BitSet held = new BitSet();
    for (int dart = 0; dart < drawing.darts(); dart++) {
      if (touches(area, dart)) {
        held.set(drawing.tail(dart));
      } else if (walls.get(dart / 2)) {
        return false;
      }
    }
    return IntStream.range(0, drawing.size()).allMatch(v -> held.get(v) || !isPoint(v));
  }

  private boolean touches(BitSet area, int dart) {
    return area.get(cells.leftOf(dart)) || area.get(cells.leftOf(dart ^ 1));
  }

  /** The unbounded cell must have one walk, which is convex or, on a line, turns back twice. */
  private void checkHull() {
    int first = -1;
    int length = 0;
    int reversals = 0;
    for (int dart = 0; dart < drawing.darts(); dart++) {
      if (cells.leftOf(dart) == 0) {
        first = first < 0 ? dart : first;
        length++;
        int a = drawing.tail(dart);
        int c = drawing.head(cells.next(dart));
        reversals += a == c ? 1 : 0;
        if (plane.orientation(a, drawing.head(dart), c) > 0) {
          throw missing("the outline is not convex at point " + plane.position(drawing.head(dart)));
        }
      }
    }
    if (first >= 0 && walkLength(first) != length) {
      throw missing("the edges are not connected");
    } else if (reversals > 0 && (reversals != 2 || cells.count() > 1)) {
      throw missing("the outline is not convex");
    }
  }

  private int walkLength(int start) {
    int length = 1;
    for (int dart = cells.next(start); dart != start; dart = cells.next(dart)) {
      length++;
    }
    return length;
  }

  /** A cell with three darts in all is a triangle with nothing in it. */
  private void checkCells(BitSet area) {
    int[] sides = new int[cells.count()];
    for (int dart = 0; dart < drawing.darts(); dart++) {
      sides[cells.leftOf(dart)]++;
      if (cells.count() > 1 && !touches(area, dart)) {
        throw new Rejection(
            Code.OUTSIDE, dart / 2, "the edge " + drawing.name(dart) + " lies outside the polygon");
      }
    }
    for (int dart = 0; dart < drawing.darts(); dart++) {
      int cell = cells.leftOf(dart);
      if (area.get(cell) && sides[cell] != 3) {
        throw missing(
            "the face beside the edge " + drawing.name(dart) + " has " + sides[cell] + " sides");
      }
    }
  }
}
