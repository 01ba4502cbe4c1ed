package org.mwt.engine.tuning.draft;

/**
 * A point of a draft, in lengths from its search space's origin.
 *
 * @param pinned whether it must stay where it is
 */
public record DraftPoint(double x, double y, boolean pinned) {
  public static DraftPoint free(double x, double y) {
    return new DraftPoint(x, y, false);
  }

  public DraftPoint at(double newX, double newY) {
    return new DraftPoint(newX, newY, pinned);
  }

  double distance(DraftPoint other) {
    return DoubleGeometry.length(x - other.x, y - other.y);
  }

  /**
   * Returns the free point so far along the way to another, and so far to the right, in lengths of
   * that way.
   */
  DraftPoint toward(DraftPoint other, double along, double right) {
    double dx = other.x - x;
    double dy = other.y - y;
    return free(x + along * dx + right * dy, y + along * dy - right * dx);
  }
}
