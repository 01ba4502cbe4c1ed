package org.mwt.engine.verify;

import java.util.Arrays;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;

/**
 * What is asked of a triangulation besides its points. Edges are pairs of positions.
 *
 * @param outline the sides of the rings that bound the area by the even-odd rule, if there are any
 * @param walls the segments of a .poly file: they are forced, and bound its holes. They bound the
 *     area too if they enclose every point and segment.
 * @param holes a point in each hole between the walls
 */
@SuppressWarnings("ArrayRecordComponent")
public record Demands(
    int[] forced, int[] forbidden, int[] outline, int[] walls, ExactPoints holes) {
  /** A triangulation of the convex hull. */
  public static final Demands NONE =
      new Demands(
          new int[0], new int[0], new int[0], new int[0], new ExactPoints.Builder().build());

  /** Returns what the edges, polygons and holes in a point file ask. */
  public static Demands of(PointFile file) {
    int[] none = {};
    ExactPoints holes = file.holes();
    return holes == null
        ? new Demands(file.forced(), none, file.outline(), none, NONE.holes)
        : new Demands(none, none, none, file.forced(), holes);
  }

  /** Asks for the polygon whose corners are so many points, in their order. */
  public static Demands polygon(int corners) {
    int[] ring = new int[2 * corners];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = (i + 1) / 2 % corners;
    }
    return new Demands(NONE.forced, NONE.forbidden, ring, NONE.walls, NONE.holes);
  }

  /** Returns these demands with more edges that must be present, and more that must be absent. */
  public Demands with(int[] present, int[] absent) {
    return new Demands(both(forced, present), both(forbidden, absent), outline, walls, holes);
  }

  private static int[] both(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
