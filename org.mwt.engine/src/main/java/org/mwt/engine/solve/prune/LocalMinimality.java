package org.mwt.engine.solve.prune;

import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;

/** The rule behind the LMT skeleton: no flip shortens a minimum-weight triangulation. */
public record LocalMinimality(Plane plane, EdgeSet forbidden) {
  /** Returns false only if the edge pq, between triangles with these tips, flips to a shorter. */
  public boolean mayHold(int p, int q, int left, int right) {
    int shorter = Plane.signBit(plane.square(left, right) - Exclusion.atMost(plane.square(p, q)));
    return shorter + plane.orientation(left, right, q) - plane.orientation(left, right, p) < 3
        || forbidden.contains(left, right);
  }
}
