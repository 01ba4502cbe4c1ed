package org.mwt.dsl.ide.studio;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/**
 * The mouse, in the plane.
 *
 * @param reach how far away something can be picked, in units
 * @param step the grid that points snap to, in units
 * @param shift whether Shift is down
 */
public record Pointer(Point place, long reach, long step, boolean shift) {
  /** Returns the nearest point on a grid. */
  static Point snap(Point point, long step) {
    return new Point(snap(point.x(), step), snap(point.y(), step));
  }

  private static long snap(long coordinate, long step) {
    return Math.floorDiv(coordinate + step / 2, step) * step;
  }

  /** Returns the length of a wire of this terminal, on whose multiples ports and parts fit. */
  static long period(Terminal terminal) {
    return Math.max(
        Grid.PORT_STEP,
        snap(terminal.lower().get(terminal.lower().size() - 1).x(), Grid.PORT_STEP));
  }

  public Point snapped() {
    return snap(place, step);
  }

  /** Returns the grid for a port or a part: whole wires, or with Shift that of the points. */
  long portStep(Terminal terminal) {
    return shift ? Math.max(step, Grid.PORT_STEP) : period(terminal);
  }

  double distance(Point point) {
    return place.estimateDistance(point);
  }

  /** Returns the nearest of some points, if it is within reach. */
  Optional<Point> nearest(Stream<Point> points) {
    return points
        .filter(point -> distance(point) <= reach)
        .min(Comparator.comparingDouble(this::distance));
  }
}
