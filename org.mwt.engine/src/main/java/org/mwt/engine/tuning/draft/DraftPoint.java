package org.mwt.engine.tuning.draft;

import java.util.Comparator;
import java.util.List;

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

  public DraftPoint nearest(List<DraftPoint> places) {
    return places.stream().min(Comparator.comparingDouble(this::distance)).orElse(this);
  }

  /** Returns its distance from the nearest of some places. */
  public double offset(List<DraftPoint> places) {
    return distance(nearest(places));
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
