package org.mwt.engine.gadget.terminal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;

/** The premise of the lemma on W: no foreign point inside. */
public final class Neighbourhood {
  private Neighbourhood() {}

  /** Whether a point lies in or on the outline of W, and is not of W. */
  public static boolean isForeign(List<Point> ring, Point point) {
    return !ring.contains(point) && Rings.covers(ring, point);
  }

  /** Returns the least of these points that lies in or on W around a port, and is not of W. */
  public static Optional<Point> foreignPoint(Port port, BoxIndex<Point> points) {
    List<Point> ring = port.neighbourhood();
    return points.near(Box.around(ring)).stream()
        .filter(point -> isForeign(ring, point))
        .min(Comparator.naturalOrder());
  }
}
