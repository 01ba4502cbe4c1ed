package org.mwt.engine.tuning.draft;

/** Geometry in plain doubles. It guides the search, and no verdict rests on it. */
public final class DoubleGeometry {
  private DoubleGeometry() {}

  public static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  public static double length(double[] x, double[] y, int a, int b) {
    return length(x[a] - x[b], y[a] - y[b]);
  }

  /** Returns twice the area of a triangle, positive if it runs counter-clockwise. */
  public static double cross(double[] x, double[] y, int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }

  /** Whether the edges ab and cd cross at a point inside both. */
  public static boolean crosses(double[] x, double[] y, int a, int b, int c, int d) {
    return cross(x, y, a, b, c) * cross(x, y, a, b, d) < 0
        && cross(x, y, c, d, a) * cross(x, y, c, d, b) < 0;
  }
}
