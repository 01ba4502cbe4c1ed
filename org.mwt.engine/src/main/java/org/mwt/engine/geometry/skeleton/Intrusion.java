package org.mwt.engine.geometry.skeleton;

import java.util.Comparator;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/**
 * The point that comes nearest to putting an edge out of the skeleton, and the β that it leaves.
 */
public record Intrusion(Edge edge, Point intruder, Beta beta) {
  /** Orders the worst first, and ties by position, so that no result depends on an index. */
  public static final Comparator<Intrusion> WORST_FIRST =
      Comparator.comparing(Intrusion::beta)
          .thenComparing(Intrusion::intruder)
          .thenComparing(i -> i.edge().a())
          .thenComparing(i -> i.edge().b());

  /** Whether the edge is not certain to be in the MWT. */
  public boolean fatal() {
    return beta.below(Beta.REQUIRED);
  }

  /** Whether this deserves an error or a warning. */
  public boolean notable() {
    return beta.below(Beta.COMFORTABLE);
  }

  public Intrusion moved(Pose pose) {
    return new Intrusion(pose.apply(edge), pose.apply(intruder), beta);
  }

  /** Says how β falls short. */
  public String shortfall() {
    return "β = "
        + beta
        + (fatal()
            ? ", below the 1.17682 that forces the edge"
            : ", which forces the edge but is below 1.18");
  }
}
