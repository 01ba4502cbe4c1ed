package org.mwt.engine.solve.prune;

import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;

/** The rule behind the LMT skeleton: no flip shortens a minimum-weight triangulation. */
public record LocalMinimality(Plane plane, EdgeSet forbidden) {
  /** Returns false if the edge pq, between triangles with these tips, flips to a shorter one. */
  public boolean mayHold(int p, int q, int left, int right) {
    double own = plane.square(p, q);
    double excess = plane.square(left, right) - own;
    int shorter =
        Exclusion.isClear(excess, own)
            ? Plane.signBit(excess)
            : plane.compareLengths(left, right, p, q) >>> 31;
    return shorter + plane.orientation(left, right, q) - plane.orientation(left, right, p) < 3
        || forbidden.contains(left, right);
  }
}
