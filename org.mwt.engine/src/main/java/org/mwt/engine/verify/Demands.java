package org.mwt.engine.verify;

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
}
