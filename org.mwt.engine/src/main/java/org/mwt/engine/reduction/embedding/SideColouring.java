package org.mwt.engine.reduction.embedding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.UnionFind;

/** Sides for a fixed order of variables: a 2-colouring of the graph of clauses that would cross. */
final class SideColouring {
  private final List<ClauseSpan> spans;

  /** Element 2c stands for "clause c is above", 2c + 1 for "below"; joined ones go together. */
  private final UnionFind choices;

  /** A spanning forest of the crossings met so far. */
  private final List<List<Integer>> forest = new ArrayList<>();

  private SideColouring(List<ClauseSpan> spans) {
    this.spans = spans;
    this.choices = new UnionFind(2 * spans.size());
    spans.forEach(span -> forest.add(new ArrayList<>()));
  }

  static Embedder.Result of(Formula formula, List<Integer> order) {
    SideColouring colouring = new SideColouring(ClauseSpan.of(formula, order));
    List<Integer> ring = colouring.oddRing();
    return ring.isEmpty()
        ? new Embedder.Found(new Embedding(formula, order, colouring.sides(order.size())))
        : new Embedder.Crossing(ring.stream().map(formula.clauses()::get).toList(), false);
  }

  private int[] sorted(Comparator<ClauseSpan> order) {
    return IntStream.range(0, spans.size())
        .boxed()
        .sorted(Comparator.comparing(spans::get, order))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private List<Integer> oddRing() {
    int[] byLeft = sorted(Comparator.comparingInt(ClauseSpan::left));
    for (int i = 0; i < byLeft.length; i++) {
      int one = byLeft[i];
      ClauseSpan span = spans.get(one);
      for (int j = i + 1; j < byLeft.length && spans.get(byLeft[j]).left() < span.right(); j++) {
        int other = byLeft[j];
        if (!span.crosses(spans.get(other))) {
          continue;
        }
        if (choices.find(2 * one) == choices.find(2 * other)) {
          return path(one, other);
        }
        if (choices.find(2 * one) != choices.find(2 * other + 1)) {
          choices.join(2 * one, 2 * other + 1);
          choices.join(2 * one + 1, 2 * other);
          forest.get(one).add(other);
          forest.get(other).add(one);
        }
      }
    }
    return List.of();
  }

  private List<Integer> path(int from, int to) {
    Map<Integer, Integer> toward = tree(to);
    List<Integer> path = new ArrayList<>(List.of(from));
    for (int at = from; at != to; ) {
      at = requireNonNull(toward.get(at));
      path.add(at);
    }
    return path;
  }

  /** Maps each clause of the root's tree to its neighbour toward the root. */
  private Map<Integer, Integer> tree(int root) {
    Map<Integer, Integer> toward = new HashMap<>(Map.of(root, root));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      int at = waiting.remove();
      for (int next : forest.get(at)) {
        if (toward.putIfAbsent(next, at) == null) {
          waiting.add(next);
        }
      }
    }
    return toward;
  }

  /** Each tree can be flipped. Its innermost clause takes the side where it encloses less. */
  private List<Side> sides(int variables) {
    Side[] sides = new Side[spans.size()];
    int[][] starts = new int[2][variables];
    for (int clause : sorted(ClauseSpan.INNER_FIRST)) {
      if (sides[clause] != null) {
        continue;
      }
      int excess = 0;
      for (int at = spans.get(clause).left(); at < spans.get(clause).right(); at++) {
        excess += starts[0][at] - starts[1][at];
      }
      Side side = excess > 0 ? Side.BELOW : Side.ABOVE;
      for (int member : tree(clause).keySet()) {
        boolean same = choices.find(2 * member) == choices.find(2 * clause);
        sides[member] = same ? side : side.opposite();
        starts[sides[member] == Side.ABOVE ? 0 : 1][spans.get(member).left()]++;
      }
    }
    return List.of(sides);
  }
}
