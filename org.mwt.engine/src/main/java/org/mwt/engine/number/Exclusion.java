package org.mwt.engine.number;

/**
 * One-sided tests on offsets from {@link Plane}, for the regions around an edge: the diamond with
 * base angle α = π/4.6, and the β-circles.
 *
 * <p>Offsets err by 4u and unit vectors by 13u, so a product of two vectors errs by under
 * 2<sup>−48</sup> of the product of their lengths. Every test keeps a margin of 2<sup>−40</sup> or
 * more. In doubt it gives the answer that leaves the edge undecided.
 */
public final class Exclusion {
  /** The {@link #shadow} of a point that blocks nothing: a length that no edge has. */
  public static final int NO_SHADOW = 0x7000_0000;

  /** β, rounded up: the diameter of an edge's circles over its length. */
  public static final double BETA_DIAMETER = 1.177;

  private static final double MARGIN = 0x1p-40;

  /** tan α = 0.8135603, rounded down. */
  private static final double TANGENT = 0.81356;

  /** √(β² − 1) = 0.6204032 for β = √(1 + √(4/27)), rounded up by far more than any error. */
  private static final double COTANGENT = 0.620405;

  private Exclusion() {}

  /**
   * A point at distance d and at an angle θ &lt; α from an edge lies in its diamond if the edge is
   * longer than d·(cos θ + sin θ / tan α), which grows with θ. Returns that length for the point
   * (x, y) and the edges along a unit vector, or at least {@link #NO_SHADOW}.
   *
   * <p>The result is the upper half of the double. Such ints order as the lengths do, and their
   * minimum needs no branch. Rounding tan α down lengthens the shadow.
   */
  public static int shadow(double unitX, double unitY, double x, double y) {
    double along = unitX * x + unitY * y;
    double across = Math.abs(unitX * y - unitY * x) * (1 / TANGENT);
    return (upperHalf(along + across) | upperHalf(along - across) >> 31) & Integer.MAX_VALUE;
  }

  private static int upperHalf(double value) {
    return (int) (Double.doubleToRawLongBits(value) >> 32);
  }

  /** Returns a length that is above a shadow's by 2<sup>−21</sup> of it or more. */
  public static double beyondShadow(int shadow) {
    return Double.longBitsToDouble((shadow + 2L) << 32);
  }

  /** Returns a number that is not above the cross product of two vectors. */
  public static double crossAtMost(double ax, double ay, double bx, double by) {
    return ax * by - ay * bx - MARGIN * (Math.abs(ax * by) + Math.abs(ay * bx));
  }

  /** Bounds the error of a product of a unit vector and the difference of two offsets. */
  public static double pad(double ax, double ay, double bx, double by) {
    return MARGIN * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by));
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
    return distance(plane, p, a, b, -1) > distance;
  }

  /** Returns a positive number that is not below the distance from p to the segment ab. */
  public static double distanceAtMost(Plane plane, int p, int a, int b) {
    return distance(plane, p, a, b, 1);
  }

  private static double distance(Plane plane, int p, int a, int b, int pads) {
    double ax = plane.dx(p, a);
    double ay = plane.dy(p, a);
    double bx = plane.dx(p, b);
    double by = plane.dy(p, b);
    double x = plane.dx(a, b);
    double y = plane.dy(a, b);
    double along = Math.max(0, Math.min(1, -(ax * x + ay * y) / (x * x + y * y)));
    double nearestX = ax + along * x;
    double nearestY = ay + along * y;
    return Math.sqrt(nearestX * nearestX + nearestY * nearestY) + pads * pad(ax, ay, bx, by);
  }

  /**
   * Returns true only if an offset is more than a distance to the right of a unit vector's line.
   */
  public static boolean isRightOf(double unitX, double unitY, double x, double y, double distance) {
    return unitY * x - unitX * y > distance + pad(x, y, 0, 0);
  }

  /** Returns a number above every estimate to 2^-42 of a value that this is such an estimate of. */
  public static double atLeast(double estimate) {
    return estimate * (1 + MARGIN);
  }

  /** Whether the difference of two estimates to 2^-42, one of which is given, has the true sign. */
  public static boolean isClear(double difference, double estimate) {
    return Math.abs(difference) > MARGIN * estimate;
  }

  /** Returns a number in [−1, 1] that grows with the angle of a vector with x ≥ 0, to 2^-48. */
  public static double slope(double x, double y) {
    return y / (x + Math.abs(y));
  }
}
