package org.mwt.engine.tuning.draft;

import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/**
 * The middle line of a wire from a port to the centre: straight ahead, a quarter circle if the
 * centre lies to one side, and straight again.
 */
final class ArmLine {
  private final DraftPoint tip;
  private final DraftPoint ahead;
  private final double straight;
  private final double radius;
  private final double side;
  private final double length;

  /** The bend takes up this share of the room that it has. */
  ArmLine(SearchSpace space, int position, DraftPoint centre, double roundness) {
    Port port = space.port(position);
    tip = space.fixed(port.tip());
    ahead = space.fixed(port.tip().plus(Tile.inward(port).rotate(new Point(Grid.ONE, 0))));
    double dx = ahead.x() - tip.x();
    double dy = ahead.y() - tip.y();
    double forward = (centre.x() - tip.x()) * dx + (centre.y() - tip.y()) * dy;
    double left = (centre.y() - tip.y()) * dx - (centre.x() - tip.x()) * dy;
    double period = (double) Tile.period(port) / Grid.ONE;
    boolean bends = Math.abs(left) > period && forward > period;
    side = bends ? Math.signum(left) : 0;
    radius = bends ? roundness * Math.min(Math.abs(left), forward - period / 2) : 0;
    straight = bends ? forward - radius : Double.POSITIVE_INFINITY;
    length = bends ? straight + Math.PI / 2 * radius + Math.abs(left) - radius : forward;
  }

  double length() {
    return length;
  }

  /** Returns the point so far along the line, and so far to its left. */
  DraftPoint at(double along, double left) {
    if (along <= straight) {
      return tip.toward(ahead, along, -left);
    }
    double angle = Math.min(Math.PI / 2, (along - straight) / radius);
    double arm = radius - side * left;
    return tip.toward(
        ahead,
        straight + arm * StrictMath.sin(angle),
        -side * (radius - arm * StrictMath.cos(angle) + along - straight - angle * radius));
  }
}
