package org.mwt.engine.number;

/**
 * One-sided tests on offsets from {@link Plane}, for the regions around an edge: the diamond with
 * base angle α = π/4.6, and the β-circles.
 *
 * <p>Offsets err by 4u, so a product of two vectors errs by under 2<sup>−48</sup> of the product of
 * their lengths, and a {@link #direction} by under 2<sup>−48</sup>. Every test keeps a margin of
 * 2<sup>−40</sup>. In doubt it gives the answer that leaves the edge undecided.
 */
public final class Exclusion {
  /**
   * A point at distance d and at an angle below α lies in the triangle of any edge longer than
   * 2d·cos α. This is that factor squared, 2.40691, rounded up.
   */
  public static final double SHADOW = 2.41;

  /** The β-region of an edge lies within this many lengths of its middle: β/2 + √(β² − 1)/2. */
  public static final double BETA_REACH = 0.9;

  private static final double MARGIN = 0x1p-40;

  /** tan α = 0.8135603, rounded down. */
  private static final double TANGENT = 0.81356;

  /** √(β² − 1) = 0.6204032 for β = √(1 + √(4/27)), rounded up by far more than any error. */
  private static final double COTANGENT = 0.620405;

  private static final double OFF_AXIS = 0x1p-50;

  private Exclusion() {}

  /**
   * Returns a number in (−2, 2] that grows with the angle of a vector, by 1 for each quarter turn
   * and by 0.5 to 1 for each radian. It is an integer exactly if the vector lies on an axis.
   */
  public static double direction(double x, double y) {
    double part = Math.abs(y) / (Math.abs(x) + Math.abs(y));
    if ((part < OFF_AXIS || part > 1 - OFF_AXIS) && x != 0 && y != 0) {
      part = part < OFF_AXIS ? OFF_AXIS : 1 - OFF_AXIS;
    }
    // Adding zero turns −0 into 0.
    return Math.copySign(1 - Math.copySign(1 - part, x), y + 0.0);
  }

  /** Returns the {@link #direction}, with no promise about the axes. */
  public static double roughDirection(double x, double y) {
    return Math.copySign(1 - x / (Math.abs(x) + Math.abs(y)), y);
  }

  /** Returns a direction that is not after the true one. */
  public static double before(double direction) {
    return direction == Math.rint(direction) ? direction : direction - MARGIN;
  }

  /** Returns a direction that is not before the true one. */
  public static double after(double direction) {
    return direction == Math.rint(direction) ? direction : direction + MARGIN;
  }

  /** Returns the direction of a vector turned by a little less than α: left for 1, right for −1. */
  public static double turned(double x, double y, int side) {
    double slope = side * (TANGENT - 1e-6);
    return direction(x - slope * y, y + slope * x);
  }

  /**
   * Returns true only if r is strictly inside the diamond's triangle on one side of the edge from
   * the origin to q.
   *
   * @param height q × r for the left side, r × q for the right
   * @param along q · r
   * @param square q · q, which bounds the errors because r is the shorter wherever it matters
   */
  public static boolean inTriangle(double height, double along, double square) {
    double fromMiddle = Math.abs(along - 0.5 * square);
    double roof = TANGENT * (0.5 * square - fromMiddle);
    return Math.abs(height - 0.5 * roof) < 0.5 * roof - MARGIN * square;
  }

  /** Returns true if r may lie on the edge; the arguments are those of {@link #inTriangle}. */
  public static boolean nearLine(double height, double square) {
    return Math.abs(height) <= MARGIN * square;
  }

  /** Returns true only if a box misses the diamond's triangle on one side of the edge to (x, y). */
  public static boolean missesDiamond(
      double x, double y, int side, double x0, double y0, double x1, double y1) {
    double apexX = 0.5 * (x - side * TANGENT * y);
    double apexY = 0.5 * (y + side * TANGENT * x);
    return side > 0
        ? missesTriangle(x, y, apexX, apexY, x0, y0, x1, y1)
        : missesTriangle(apexX, apexY, x, y, x0, y0, x1, y1);
  }

  /** Returns true only if a box misses the closed counterclockwise triangle origin, b, c. */
  public static boolean missesTriangle(
      double bx, double by, double cx, double cy, double x0, double y0, double x1, double y1) {
    double size = Math.abs(bx) + Math.abs(by) + Math.abs(cx) + Math.abs(cy);
    double pad = MARGIN * (size + Math.abs(x0) + Math.abs(x1) + Math.abs(y0) + Math.abs(y1));
    if ((x0 > pad && x0 > bx + pad && x0 > cx + pad)
        || (x1 < -pad && x1 < bx - pad && x1 < cx - pad)
        || (y0 > pad && y0 > by + pad && y0 > cy + pad)
        || (y1 < -pad && y1 < by - pad && y1 < cy - pad)) {
      return true;
    }
    // The padded box misses the triangle of the rounded corners, which is within pad of the true.
    double x = 0.5 * (x0 + x1);
    double y = 0.5 * (y0 + y1);
    double halfX = 0.5 * (x1 - x0) + pad;
    double halfY = 0.5 * (y1 - y0) + pad;
    return behind(-by, bx, x, y, halfX, halfY)
        || behind(cy, -cx, x, y, halfX, halfY)
        || behind(by - cy, cx - bx, x - bx, y - by, halfX, halfY);
  }

  private static boolean behind(
      double normalX, double normalY, double x, double y, double halfX, double halfY) {
    return normalX * x + normalY * y + Math.abs(normalX) * halfX + Math.abs(normalY) * halfY < 0;
  }

  /** Returns false only if r is outside both closed β-circles of the edge pq. */
  public static boolean mayIntrude(Plane plane, int p, int q, int r) {
    double px = plane.dx(r, p);
    double py = plane.dy(r, p);
    double qx = plane.dx(r, q);
    double qy = plane.dy(r, q);
    return px * qx + py * qy <= COTANGENT * Math.abs(px * qy - py * qx);
  }

  /** Returns true only if the segment ab is further than a distance from p. */
  public static boolean beyond(Plane plane, int p, int a, int b, double distance) {
    double ax = plane.dx(p, a);
    double ay = plane.dy(p, a);
    double bx = plane.dx(p, b);
    double by = plane.dy(p, b);
    double reach = distance + MARGIN * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by));
    double x = bx - ax;
    double y = by - ay;
    double along = Math.max(0, Math.min(1, -(ax * x + ay * y) / (x * x + y * y)));
    double nearestX = ax + along * x;
    double nearestY = ay + along * y;
    return nearestX * nearestX + nearestY * nearestY > reach * reach;
  }

  /** Returns a number that is below the true value of which this is an estimate to 2^-42. */
  public static double atMost(double estimate) {
    return estimate * (1 - MARGIN);
  }
}
