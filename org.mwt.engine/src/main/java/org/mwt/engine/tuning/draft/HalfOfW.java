package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.polygon.Optimum;
import org.mwt.engine.geometry.polygon.Polygon;
import org.mwt.engine.number.RootSum;

/**
 * A port's half of W, summed up. By the lemma on W, every triangulation has an edge from u to one
 * of a few points of the lower chain, its <em>ends</em>. What lies behind that edge never moves, so
 * its reduced cost is worked out once for each end and state.
 */
public final class HalfOfW {
  private final int[] ends;

  /** The exact costs, for each end that can be the outermost one in an optimum. */
  private final List<RootSum[]> outermost = new ArrayList<>();

  private final double[][] costs;

  private HalfOfW(Terminal terminal, int[] ends) {
    this.ends = ends;

    this.costs = new double[2][depth() + 1];
    Arrays.stream(costs).forEach(state -> Arrays.fill(state, Double.POSITIVE_INFINITY));
    for (int i = 0; i < ends.length; i++) {
      RootSum[] exact = {behind(terminal, ends[i], false), behind(terminal, ends[i], true)};
      if (canBeOutermost(terminal, i)) {
        outermost.add(exact);
      }
      costs[0][ends[i]] = exact[0].estimate();
      costs[1][ends[i]] = exact[1].estimate();
    }
  }

  /** Returns a terminal's half of W, or nothing if the lemma on W does not hold for it. */
  public static Optional<HalfOfW> of(Terminal terminal) {
    TerminalAnalysis analysis = TerminalAnalysis.of(terminal, Cancellation.NEVER);
    int[] ends =
        analysis.cases().stream()
            .mapToInt(TerminalAnalysis.Case::right)
            .distinct()
            .sorted()
            .toArray();
    return Finding.anyError(analysis.findings())
        ? Optional.empty()
        : Optional.of(new HalfOfW(terminal, ends));
  }

  /**
   * The outermost end has an edge to a point outside W. If even the nearest place for such a point,
   * one shortest edge from u, is farther than each earlier end is from u, a flip shortens that
   * edge.
   */
  private boolean canBeOutermost(Terminal terminal, int index) {
    List<Point> lower = terminal.lower();
    Point u = terminal.upper().get(terminal.upper().size() - 1);
    Point across = lower.get(lower.size() - 1).minus(u);
    double share = 2 * SearchSpace.SHORTEST_EDGE / SearchSpace.USUAL_PERIOD;
    Point nearest =
        u.plus(new Point(Math.round(share * across.x()), Math.round(share * across.y())));
    Point end = lower.get(lower.size() - 1 - ends[index]);
    return index == 0
        || end.x() >= nearest.x()
        || Arrays.stream(ends, 0, index)
            .anyMatch(
                earlier ->
                    u.estimateDistance(lower.get(lower.size() - 1 - earlier))
                        >= nearest.estimateDistance(end));
  }

  private static RootSum behind(Terminal terminal, int end, boolean included) {
    List<Point> ring = new ArrayList<>(terminal.lower().subList(0, terminal.lower().size() - end));
    List<Point> upper = new ArrayList<>(terminal.upper());
    Collections.reverse(upper);
    Edge closing = new Edge(ring.get(ring.size() - 1), upper.get(0));
    ring.addAll(upper);
    if (included) {
      ring.add(terminal.corner().mirrored());
    }
    Optimum optimum =
        new Polygon(ring, Cancellation.NEVER)
            .triangulate(Polygon.Exclusion.NONE, Cancellation.NEVER)
            .orElseThrow();
    return Edge.weight(optimum.diagonals())
        .plus(closing.length())
        .plus(RootSum.of(included ? terminal.delta().negate() : terminal.delta()));
  }

  /** Returns the greatest i for which v<sub>i</sub> is an end. */
  public int depth() {
    return ends[ends.length - 1];
  }

  /**
   * Returns, by i, the reduced cost of the edge to v<sub>i</sub> and all behind it; infinite if no
   * end.
   */
  public double[] costs(boolean included) {
    return costs[included ? 1 : 0];
  }

  public double leastCost(int end) {
    return Math.min(costs[0][end], costs[1][end]);
  }

  /**
   * Returns the most that leaving this state can add to a row's cost, in a piece without very short
   * edges.
   */
  public RootSum dearestFlip(boolean included) {
    int from = included ? 1 : 0;
    return outermost.stream()
        .map(cost -> cost[1 - from].minus(cost[from]))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }
}
