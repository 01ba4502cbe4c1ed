package org.mwt.engine.geometry.polygon;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.number.RootSum;

/** All minimum-weight triangulations of a polygon, each given by its diagonals. */
public final class Optimum {
  private final List<OptimalSplits> spans;
  private final OptimalSplits root;
  private final BigInteger[] counts;

  Optimum(List<OptimalSplits> spans) {
    this.spans = spans;
    this.root = spans.get(spans.size() - 1);
    this.counts = counts(Set.of());
  }

  /** Returns the exact number of optimal triangulations. */
  public BigInteger multiplicity() {
    return counts[root.position];
  }

  /** Returns how many of them hold none of these edges as a diagonal. */
  public BigInteger countWithout(Set<Edge> edges) {
    return counts(edges)[root.position];
  }

  /** Returns the total length of the diagonals. */
  public RootSum weight() {
    return Edge.weight(diagonals());
  }

  /** Returns the first optimal triangulation. */
  public List<Edge> diagonals() {
    return diagonals(BigInteger.ZERO);
  }

  /** Returns the optimal triangulation with this number, from 0 to below the multiplicity. */
  public List<Edge> diagonals(BigInteger number) {
    if (number.signum() < 0 || number.compareTo(multiplicity()) >= 0) {
      throw new IllegalArgumentException("there is no optimum number " + number);
    }
    List<Edge> diagonals = new ArrayList<>();
    Deque<Choice> waiting = new ArrayDeque<>();
    waiting.push(new Choice(root, number));
    while (!waiting.isEmpty()) {
      Choice choice = waiting.pop();
      BigInteger rest = choice.number();
      int split = 0;
      while (rest.compareTo(count(choice.span().splits.get(split), counts)) >= 0) {
        rest = rest.subtract(count(choice.span().splits.get(split++), counts));
      }
      OptimalSplits left = choice.span().splits.get(split).left();
      OptimalSplits right = choice.span().splits.get(split).right();
      BigInteger[] parts = rest.divideAndRemainder(count(right, counts));
      if (left != null) {
        diagonals.add(left.edge);
        waiting.push(new Choice(left, parts[0]));
      }
      if (right != null) {
        diagonals.add(right.edge);
        waiting.push(new Choice(right, parts[1]));
      }
    }
    return diagonals;
  }

  private record Choice(OptimalSplits span, BigInteger number) {}

  private BigInteger[] counts(Set<Edge> without) {
    BigInteger[] result = new BigInteger[spans.size()];
    for (OptimalSplits span : spans) {
      BigInteger sum = BigInteger.ZERO;
      if (span.position == root.position || !without.contains(span.edge)) {
        for (OptimalSplits.Split split : span.splits) {
          sum = sum.add(count(split, result));
        }
      }
      result[span.position] = sum;
    }
    return result;
  }

  private static BigInteger count(OptimalSplits.Split split, BigInteger[] counts) {
    return count(split.left(), counts).multiply(count(split.right(), counts));
  }

  private static BigInteger count(@Nullable OptimalSplits span, BigInteger[] counts) {
    return span == null ? BigInteger.ONE : counts[span.position];
  }
}
