package org.mwt.engine.solve.prune;

import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.EdgeSet;

/** The rule behind the LMT skeleton: no flip shortens a minimum-weight triangulation. */
public record LocalMinimality(Plane plane, EdgeSet forbidden) {
  /** Returns false only if the edge pq, between triangles with these tips, flips to a shorter. */
  public boolean mayHold(int p, int q, int left, int right) {
    return plane.square(left, right) >= Exclusion.atMost(plane.square(p, q))
        || plane.orientation(left, right, q) <= 0
        || plane.orientation(left, right, p) >= 0
        || forbidden.contains(left, right);
  }
}
