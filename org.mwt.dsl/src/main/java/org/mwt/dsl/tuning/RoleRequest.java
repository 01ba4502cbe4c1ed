package org.mwt.dsl.tuning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.tuning.ShapeConstraints;

/**
 * What a piece must be to fill a role of a library.
 *
 * @param box where its points and the circles of its edges must lie, if not in its ports' tile
 */
record RoleRequest(String name, List<Port> ports, Claims claims, Optional<Box> box) {
  /** Returns the request with each port's tip moved away from the origin in this proportion. */
  RoleRequest stretched(long to, long from) {
    List<Port> moved = new ArrayList<>();
    for (Port port : ports) {
      Point tip = new Point(port.tip().x() / from * to, port.tip().y() / from * to);
      moved.add(at(port, tip));
    }
    return new RoleRequest(name, moved, claims, box);
  }

  /** Returns the request for a wire of this length that keeps so near to its centre line. */
  RoleRequest straight(long length, long halfWidth) {
    return new RoleRequest(
        name,
        List.of(ports.get(0), at(ports.get(1), new Point(length, 0))),
        claims,
        Optional.of(new Box(0, -halfWidth, length, halfWidth)));
  }

  private static Port at(Port port, Point tip) {
    return new Port(
        port.name(), port.sense(), port.terminal(), new Pose(tip, port.pose().heading()));
  }

  RoleRequest within(Box room) {
    return new RoleRequest(name, ports, claims, Optional.of(room));
  }

  ShapeConstraints shape(long step) {
    return new ShapeConstraints(false, false, List.of(), box, true, step);
  }

  /** Returns the declaration without boundaries. The breach is claimed if any row is one. */
  List<String> lines(String terminal, BigDecimal breach) {
    List<String> lines = new ArrayList<>(List.of("piece " + name + " {"));
    for (Port port : ports) {
      String sense = port.sense() == Sense.IN ? "in  " : "out ";
      lines.add("  " + sense + port.name() + ": " + terminal + " at " + port.pose());
    }
    lines.add("  allow " + String.join(", ", claims.allowed()));
    claims.breach().ifPresent(theirs -> lines.add("  breach >= " + Decimals.plain(breach)));
    claims.spread().ifPresent(spread -> lines.add("  spread <= " + Decimals.plain(spread)));
    lines.add("}");
    return lines;
  }
}
