package org.mwt.engine.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Internal;
import org.mwt.engine.number.LengthSum;

/** A triangulation, and what is proved about it. Immutable. */
public final class Solution {
  private final Sites sites;

  /** In the solver's numbering, because a caller may want the weight alone. */
  private final int[] edges;

  private final LengthSum lengths;
  private final @Nullable BigDecimal bound;
  private final @Nullable BigDecimal threshold;
  private final List<Stage> stages;

  /**
   * One step of the solver. Names and order may change between releases.
   *
   * @param candidates how many edges were still possible after it, certain ones included
   * @param certain how many edges were then known to be in the result
   */
  public record Stage(String name, Duration time, int candidates, int certain) {}

  /** A null bound says that the triangulation is optimal. */
  Solution(
      Sites sites,
      int[] edges,
      LengthSum lengths,
      @Nullable BigDecimal bound,
      @Nullable BigDecimal threshold,
      List<Stage> stages) {
    this.sites = sites;
    this.edges = edges;
    this.lengths = lengths;
    this.bound = bound;
    this.threshold = threshold;
    this.stages = List.copyOf(stages);
  }

  /** Returns the number of distinct points. */
  public int pointCount() {
    return sites.plane.size();
  }

  public int edgeCount() {
    return edges.length / 2;
  }

  /**
   * Returns a new array of all edges, those of the hull or polygon too: each lesser end first, and
   * in order.
   */
  public int[] edges() {
    return sites.toPositions(edges);
  }

  /** Returns the total length of the edges, correctly rounded to so many decimals. */
  public BigDecimal weight(int decimals) {
    return lengths.round(decimals);
  }

  /** Compares the exact total length of the edges with a number. */
  public int compareWeight(BigDecimal value) {
    return lengths.compareTo(value);
  }

  /** Whether it is proved that no triangulation of the problem weighs less. */
  public boolean optimal() {
    return bound == null;
  }

  /**
   * Returns a number with so many decimals that no triangulation of the problem weighs less than.
   */
  public BigDecimal lowerBound(int decimals) {
    return bound == null
        ? lengths.round(decimals, RoundingMode.FLOOR)
        : bound.setScale(decimals, RoundingMode.FLOOR);
  }

  /**
   * Returns whether any triangulation weighs at most the solver's {@link Solver#threshold}. If so,
   * this one does. It is empty if there was no threshold, or if a limit came before the answer.
   */
  public Optional<Boolean> withinThreshold() {
    if (threshold == null) {
      return Optional.empty();
    } else if (compareWeight(threshold) <= 0) {
      return Optional.of(true);
    }
    return bound == null || bound.compareTo(threshold) > 0 ? Optional.of(false) : Optional.empty();
  }

  public List<Stage> stages() {
    return stages;
  }

  @Internal
  public LengthSum lengths() {
    return lengths;
  }
}
