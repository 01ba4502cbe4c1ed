package org.mwt.engine.solve.mesh;

import org.mwt.engine.number.Exclusion;

/** The open range of directions between two points, as {@link WedgeSearch} follows it outward. */
final class Wedge {
  /** The half-edge that the wedge has reached. It runs from the wedge's right to its left. */
  int window;

  // The points that bound it, and the unit vectors toward them.
  int right;
  double rightX;
  double rightY;
  int left;
  double leftX;
  double leftY;

  // The shortest shadow over the whole wedge from each side.
  int fromRight;
  int fromLeft;

  // How much of the search's lists of passed points belongs to the way here.
  int rightTop;
  int leftTop;

  // While a wedge waits: the offset of its right bound, and 1 if that is a candidate, else 0.
  double splitX;
  double splitY;
  int candidate;

  /**
   * Whether all of the wedge beyond the window, from offset a to b, is in both shadows. A ray meets
   * the window at the ratio of two cross products, and between two rays at an angle θ it comes
   * nearer by a factor of no less than cos²(θ/2).
   */
  boolean inShadow(double ax, double ay, double bx, double by) {
    double room =
        Exclusion.crossAtMost(ax, ay, bx, by) * (0.5 + 0.5 * (rightX * leftX + rightY * leftY));
    double onRight = rightX * (by - ay) - rightY * (bx - ax);
    double onLeft = leftX * (by - ay) - leftY * (bx - ax);
    // Half the sum and half the distance make the greater, without a branch.
    double steepest = 0.5 * (onRight + onLeft + Math.abs(onRight - onLeft));
    return room
        > Exclusion.beyondShadow(Math.max(fromLeft, fromRight))
            * (steepest + Exclusion.pad(ax, ay, bx, by));
  }
}
