package org.mwt.engine.reduction.plan;

import java.util.Optional;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/**
 * A library's wire and bends.
 *
 * @param period the length of one wire
 * @param radius how far a bend goes forward, and then sideways: a whole number of periods
 */
public record Wires(
    Role wire, Role leftBend, Role rightBend, Terminal terminal, long period, long radius) {
  public static Wires of(RoleLibrary library) {
    Role wire = Role.of(library, "wire", Role.Logic.EQUAL);
    Role left = Role.of(library, "leftBend", Role.Logic.EQUAL);
    Role right = Role.of(library, "rightBend", Role.Logic.EQUAL);
    long period = advance(wire);
    long radius = advance(left);
    Wires wires = new Wires(wire, left, right, wire.port("a").terminal(), period, radius);
    if (radius % period != 0) {
      throw left.misfit("a length that is a multiple of the wire's, " + Grid.text(period));
    }
    Port entry = wires.port("a", Sense.IN, 0, 0, Heading.EAST);
    Pose next = new Pose(new Point(period, 0), Heading.EAST);
    wire.requirePorts(entry, new Port("b", Sense.OUT, wires.terminal, next));
    left.requirePorts(entry, wires.port("b", Sense.OUT, 1, 1, Heading.NORTH));
    right.requirePorts(entry, wires.port("b", Sense.OUT, 1, -1, Heading.SOUTH));
    return wires;
  }

  /** Returns how far a gadget's port b lies ahead of its port a. */
  public static long advance(Role role) {
    Optional<Port> a = role.gadget().port("a");
    Optional<Port> b = role.gadget().port("b");
    long advance =
        a.isPresent() && b.isPresent() ? a.get().pose().inverse().apply(b.get().tip()).x() : 0;
    if (advance <= 0) {
      throw role.misfit("a port a, and a port b ahead of it");
    }
    return advance;
  }

  /** Returns a port of the wire's terminal, at a place that is given in radii. */
  public Port port(String name, Sense sense, int x, int y, Heading heading) {
    return new Port(name, sense, terminal, new Pose(new Point(x, y).times(radius), heading));
  }

  /** Returns the pose so far ahead of another. */
  public static Pose ahead(Pose pose, long length) {
    return new Pose(pose.apply(new Point(length, 0)), pose.heading());
  }
}
