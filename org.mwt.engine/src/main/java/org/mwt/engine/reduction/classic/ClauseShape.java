package org.mwt.engine.reduction.classic;

import java.util.Comparator;
import java.util.List;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.embedding.Side;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.Wires;

/**
 * The library's clause as it stands on one side of the variables, with its middle port at the
 * origin. Lengths are whole numbers of wires.
 *
 * @param turn the motion that takes the gadget there
 * @param ports from left to right
 * @param left how far the body reaches to the left of the origin; likewise {@code right}
 * @param height how far it reaches away from the variables
 */
record ClauseShape(Role role, Pose turn, List<Pose> ports, long left, long right, long height) {
  static ClauseShape of(Role role, Wires wires, Side side) {
    Heading down = side == Side.ABOVE ? Heading.SOUTH : Heading.NORTH;
    if (role.ports().size() != 3) {
      throw role.misfit("three ports");
    }
    Pose rotation = role.ports().get(0).pose().motionTo(new Pose(Point.ORIGIN, down));
    List<Port> ports =
        role.ports().stream()
            .sorted(Comparator.comparing(port -> rotation.apply(port.tip())))
            .toList();
    Pose turn = ports.get(1).pose().motionTo(new Pose(Point.ORIGIN, down));
    List<Pose> poses = ports.stream().map(port -> turn.apply(port.pose())).toList();
    long period = wires.period();
    boolean inLine =
        poses.stream()
            .allMatch(
                p ->
                    p.heading() == down && p.position().y() == 0 && p.position().x() % period == 0);
    if (!inLine
        || ports.stream()
            .anyMatch(
                port -> port.sense() != Sense.OUT || !port.terminal().equals(wires.terminal()))) {
      throw role.misfit(
          "three out ports of the wire's terminal on one side, abreast and whole wires apart");
    }
    Box box = turn.apply(Box.around(role.gadget().points().toList()));
    return new ClauseShape(
        role,
        turn,
        poses,
        whole(-box.minX(), wires),
        whole(box.maxX(), wires),
        whole(side == Side.ABOVE ? box.maxY() : -box.minY(), wires));
  }

  /** Rounds a length up to a whole number of wires. */
  static long whole(long length, Wires wires) {
    return -Math.floorDiv(-length, wires.period()) * wires.period();
  }

  /** Returns the x of a port, counted from the left. */
  long x(int port) {
    return ports.get(port).position().x();
  }
}
