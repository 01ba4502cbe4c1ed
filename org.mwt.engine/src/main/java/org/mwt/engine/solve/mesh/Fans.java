package org.mwt.engine.solve.mesh;

import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;

/**
 * Lets a walk through a mesh leap along a row of points that all face one hub.
 *
 * <p>The spokes of all hubs stand in one list, counterclockwise. A run of level s goes from a
 * multiple of 2^s to the next, both included. Its width is how far its tips are from the segment
 * between the first and the last. So if both of those are further behind a line, all are behind it.
 */
final class Fans {
  private static final int LEAST_SPOKES = 64;
  private static final int LEAST_LEVEL = 2;

  private final Mesh mesh;
  private final Plane plane;
  private final int[] spokes;

  /** Where each half-edge stands in the list, plus 1; empty if there is no hub. */
  private final int[] places;

  /** By level and run. It is 0 only on an exact line, and infinite if a spoke is fixed. */
  private final double[][] widths;

  Fans(Mesh mesh) {
    this.mesh = mesh;
    plane = mesh.plane;
    int[] degrees = new int[mesh.ghost + 1];
    for (int halfEdge = 0; halfEdge < mesh.size(); halfEdge++) {
      degrees[mesh.tail(halfEdge)]++;
    }
    IntList list = new IntList();
    for (int point = 0; point < mesh.ghost; point++) {
      int spoke = mesh.leaving(point);
      for (int i = 0; degrees[point] >= LEAST_SPOKES && i < degrees[point]; i++) {
        list.add(spoke);
        spoke = mesh.turn(spoke);
      }
    }
    spokes = list.toArray();
    places = new int[spokes.length == 0 ? 0 : mesh.size()];
    for (int i = 0; i < spokes.length; i++) {
      places[spokes[i]] = i + 1;
    }
    widths = new double[Integer.SIZE - Integer.numberOfLeadingZeros(spokes.length)][];
    for (int level = LEAST_LEVEL; level < widths.length; level++) {
      widths[level] = new double[(spokes.length - 1) >> level];
      for (int run = 0; run < widths[level].length; run++) {
        widths[level][run] = width(run << level, (run + 1) << level);
      }
    }
  }

  private double width(int first, int last) {
    for (int i = first; i <= last; i++) {
      if (mesh.tail(spokes[i]) != mesh.tail(spokes[first])
          || mesh.isFixed(spokes[i])
          || tip(i) == mesh.ghost) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double width = 0;
    boolean straight = true;
    for (int i = first + 1; i < last; i++) {
      straight = straight && plane.between(tip(first), tip(last), tip(i));
      width =
          straight
              ? 0
              : Math.max(width, Exclusion.distanceAtMost(plane, tip(i), tip(first), tip(last)));
    }
    return width;
  }

  private int tip(int place) {
    return mesh.head(spokes[place]);
  }

  /**
   * Returns a later spoke of the same hub, such that no tip on the way is inside a wedge; or the
   * same spoke.
   *
   * @param turn 1 to go counterclockwise, along the wedge's right; −1 along its left
   * @param bound the point that bounds the wedge on that side, with the unit vector toward it
   */
  int leap(int spoke, int turn, int origin, int bound, double unitX, double unitY) {
    int place = places.length == 0 ? -1 : places[spoke] - 1;
    int top = place < 0 ? 0 : Math.min(widths.length - 1, Integer.numberOfTrailingZeros(place));
    for (int level = top; level >= LEAST_LEVEL; level--) {
      int run = (place >> level) + Math.min(turn, 0);
      double width =
          run < 0 || run >= widths[level].length ? Double.POSITIVE_INFINITY : widths[level][run];
      boolean behind = width < Double.POSITIVE_INFINITY;
      for (int end = run; behind && end <= run + 1; end++) {
        int tip = tip(end << level);
        behind =
            width == 0
                ? turn * plane.orientation(origin, bound, tip) <= 0
                : Exclusion.isRightOf(
                    turn * unitX,
                    turn * unitY,
                    plane.dx(origin, tip),
                    plane.dy(origin, tip),
                    width);
      }
      if (behind) {
        return spokes[place + (turn << level)];
      }
    }
    return spoke;
  }
}
