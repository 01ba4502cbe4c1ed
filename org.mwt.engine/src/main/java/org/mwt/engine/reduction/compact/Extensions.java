package org.mwt.engine.reduction.compact;

import java.util.List;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.route.RouteException;
import org.mwt.engine.assembly.route.WireKit;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayoutBuilder;
import org.mwt.engine.reduction.plan.Wires;

/** Stretches that are no whole number of periods long, which take extended wires. */
final class Extensions {
  private final Role extended;
  private final WireKit kit;

  Extensions(Wires wires, Role extended) {
    this.extended = extended;
    try {
      kit =
          new WireKit(
              piece(wires.wire()),
              piece(extended),
              piece(wires.leftBend()),
              piece(wires.rightBend()));
    } catch (RouteException misfit) {
      throw new ReductionException(misfit.code(), misfit.reason());
    }
  }

  private static PieceAnalysis piece(Role role) {
    if (role.gadget() instanceof PieceAnalysis piece) {
      return piece;
    }
    throw role.misfit("to be a piece, since a port lies off the lattice of the wires");
  }

  /**
   * Returns the least length that wires bridge, such that they also bridge that length plus a turn
   * plus an offset. One of the two is a whole number of periods, like the turn.
   */
  long outward(long offset, long turn, String port) {
    if (offset % kit.resolution() != 0) {
      throw new ReductionException(
          Code.TERMINAL_MISALIGNED,
          "the port %s lies %s off the lattice of the others, and the library's wires bridge only multiples of %s"
              .formatted(port, Grid.text(Math.abs(offset)), Grid.text(kit.resolution())));
    }
    for (long whole = 0; ; whole += kit.period()) {
      if (kit.bridges(whole + turn + offset)) {
        return whole;
      }
      if (kit.bridges(whole - offset)) {
        return whole - offset;
      }
    }
  }

  /** Lays a length that {@link #outward} has vouched for, and returns where it ends. */
  Pose lay(RoleLayoutBuilder plan, Pose from, long length) {
    List<Chain.Run> runs = kit.straight(length);
    Pose at = plan.straight(from, runs.get(0).count() * kit.period());
    for (int copy = 0; copy < runs.get(1).count(); copy++) {
      at = plan.pass(extended, at);
    }
    return at;
  }
}
