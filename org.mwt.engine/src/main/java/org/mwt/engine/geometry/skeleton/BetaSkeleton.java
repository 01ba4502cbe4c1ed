package org.mwt.engine.geometry.skeleton;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

/** Tests edges against a set of points. */
public final class BetaSkeleton {
  /**
   * The circles for β reach (β + √(β² − 1))/2 lengths from the middle of their edge: one length for
   * this β, and less than β lengths for any.
   */
  private static final Beta WITHIN_ONE_LENGTH = Beta.of(new BigDecimal("1.25"));

  private static final int WIDEST_SEARCH = 1 << 16;

  private final BoxIndex<Point> points;

  public BetaSkeleton(BoxIndex<Point> points) {
    this.points = points;
  }

  /** Returns a box that holds every point which leaves the edge a β of 1.25 or less. */
  public static Box reach(Edge edge) {
    return reach(edge, 1);
  }

  /** The two units more cover the rounding of the middle, and of a length below 2^53 / 8. */
  private static Box reach(Edge edge, int lengths) {
    Point sum = edge.a().plus(edge.b());
    long length = (long) edge.a().estimateDistance(edge.b()) + 2;
    return Box.of(new Point(sum.x() / 2, sum.y() / 2)).grown(length * lengths);
  }

  /** Returns the edge's worst intruder. It is found whenever it leaves a β of 1.25 or less. */
  public Optional<Intrusion> worst(Edge edge) {
    return worst(edge, 1);
  }

  private Optional<Intrusion> worst(Edge edge, int lengths) {
    Intrusion worst = null;
    for (Point point : points.near(reach(edge, lengths))) {
      if (!edge.endsAt(point)) {
        Intrusion next = new Intrusion(edge, point, Beta.of(edge, point));
        if (next.beta().finite()
            && (worst == null || Intrusion.WORST_FIRST.compare(next, worst) < 0)) {
          worst = next;
        }
      }
    }
    return Optional.ofNullable(worst);
  }

  /** Returns the intrusion that sets the largest β whose skeleton holds all these edges. */
  public Optional<Intrusion> tightest(Collection<Edge> edges, Cancellation cancellation) {
    for (int lengths = 1; lengths <= WIDEST_SEARCH; lengths *= 4) {
      List<Intrusion> found = new ArrayList<>();
      for (Edge edge : edges) {
        cancellation.check();
        worst(edge, lengths).ifPresent(found::add);
      }
      Beta covered = lengths == 1 ? WITHIN_ONE_LENGTH : Beta.of(BigDecimal.valueOf(lengths));
      Optional<Intrusion> least = found.stream().min(Intrusion.WORST_FIRST);
      if (least.isPresent() && !covered.below(least.get().beta())) {
        return least;
      }
    }
    return Optional.empty();
  }
}
