package org.mwt.engine.reduction.embedding;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mwt.engine.formula.Formula;

/** The positions of a clause's variables in the row, in rising order. */
final class ClauseSpan {
  /** Of two combs with the same ends, the one with a middle leg must lie inside. */
  static final Comparator<ClauseSpan> INNER_FIRST =
      Comparator.comparingInt(ClauseSpan::width).thenComparingInt(span -> -span.positions.length);

  private final int[] positions;

  private ClauseSpan(int[] positions) {
    this.positions = positions;
  }

  static Map<Integer, Integer> positions(List<Integer> order) {
    Map<Integer, Integer> positions = new HashMap<>();
    order.forEach(variable -> positions.put(variable, positions.size()));
    return positions;
  }

  static List<ClauseSpan> of(Formula formula, List<Integer> order) {
    Map<Integer, Integer> positions = positions(order);
    return formula.clauses().stream()
        .map(
            clause ->
                new ClauseSpan(
                    Arrays.stream(clause.variables())
                        .map(variable -> requireNonNull(positions.get(variable)))
                        .distinct()
                        .sorted()
                        .toArray()))
        .toList();
  }

  int left() {
    return positions[0];
  }

  int right() {
    return positions[positions.length - 1];
  }

  int width() {
    return right() - left();
  }

  /** Two combs on one side cross unless one fits between two neighbouring legs of the other. */
  boolean crosses(ClauseSpan other) {
    return left() < other.right() && other.left() < right() && !holds(other) && !other.holds(this);
  }

  private boolean holds(ClauseSpan inner) {
    for (int i = 1; i < positions.length; i++) {
      if (positions[i - 1] <= inner.left() && inner.right() <= positions[i]) {
        return true;
      }
    }
    return false;
  }
}
