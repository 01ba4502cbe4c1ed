package org.mwt.engine.reduction.classic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Footprint;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.plan.Role;

/**
 * How far a gadget reaches, in x or y, beyond the box that the layout reserves for it.
 *
 * @param points how far its points do
 * @param circles how far the places do at which a foreign point would disturb its boundary
 */
record Overhang(long points, long circles) {
  static Overhang of(Role role, Pose pose, Box reserved) {
    Map<PieceAnalysis, Footprint> footprints = new HashMap<>();
    long points = 0;
    long circles = 0;
    for (Placed placed : AssemblyAnalysis.layoutOf(role.gadget()).pieces()) {
      Footprint footprint = footprints.computeIfAbsent(placed.piece(), Footprint::new);
      Pose at = pose.apply(placed.pose());
      points = Math.max(points, beyond(at.apply(footprint.box()), reserved));
      circles = Math.max(circles, beyond(at.apply(footprint.clearance()), reserved));
    }
    return new Overhang(points, circles);
  }

  /** For a wire or a bend, the box around the tips of its ports is reserved. */
  static Overhang of(Role role) {
    return of(role, Pose.IDENTITY, Box.around(role.ports().stream().map(Port::tip).toList()));
  }

  private static long beyond(Box box, Box reserved) {
    return Math.max(
        Math.max(reserved.minX() - box.minX(), box.maxX() - reserved.maxX()),
        Math.max(reserved.minY() - box.minY(), box.maxY() - reserved.maxY()));
  }

  /**
   * Returns a distance between their boxes at which none of these gadgets disturbs one of those.
   */
  static long clearance(List<Overhang> these, List<Overhang> those) {
    long most = 0;
    for (Overhang one : these) {
      for (Overhang other : those) {
        most = Math.max(most, Math.max(one.points + other.circles, one.circles + other.points));
      }
    }
    return most + 1;
  }
}
