package org.mwt.dsl.ui.canvas;

import java.util.Optional;
import org.mwt.engine.geometry.Point;

/** Gives meaning to the points of a picture. All calls come on the UI thread. */
public interface PointListener {
  /** Returns the nearest point that can be picked within a distance of a place in the plane. */
  Optional<Point> pointNear(double x, double y, double distance);

  /**
   * The button went down and up at a place in the plane, with no such point within the distance.
   */
  void clickedBeside(double x, double y, double distance);

  void clicked(Point point);

  /** Returns the drag of a point, or nothing if it cannot be moved. */
  Optional<Drag> drag(Point point);

  /** One gesture that moves a point. */
  interface Drag {
    void moveTo(Point place);

    /** Ends the gesture; if it is not kept, the point goes back. */
    void end(boolean keep);
  }
}
