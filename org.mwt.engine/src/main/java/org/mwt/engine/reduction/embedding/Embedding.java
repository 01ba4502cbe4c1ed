package org.mwt.engine.reduction.embedding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.formula.Formula;

/**
 * A formula with its variables in a row and a side for each clause. Only a gadget's clause has more
 * than three literals, or a variable twice. {@link EmbeddingCheck} says whether clauses cross.
 */
public record Embedding(Formula formula, List<Integer> order, List<Side> sides) {
  /** Where a clause, by its position in the formula, meets a variable. */
  public record Leg(int clause, int literal) {}

  public Embedding {
    order = List.copyOf(order);
    sides = List.copyOf(sides);
  }

  /** Returns the positions of the clauses, each before all that could enclose it. */
  public List<Integer> innerFirst() {
    List<ClauseSpan> spans = ClauseSpan.of(formula, order);
    return IntStream.range(0, spans.size())
        .boxed()
        .sorted(Comparator.comparing(spans::get, ClauseSpan.INNER_FIRST))
        .toList();
  }

  /** Returns, for each variable of the row, its legs on one side from left to right. */
  public List<List<Leg>> legs(Side side) {
    List<ClauseSpan> spans = ClauseSpan.of(formula, order);
    Map<Integer, Integer> positions = ClauseSpan.positions(order);
    List<List<Leg>> ending =
        Stream.<List<Leg>>generate(ArrayList::new).limit(order.size()).toList();
    List<Deque<Leg>> starting =
        Stream.<Deque<Leg>>generate(ArrayDeque::new).limit(order.size()).toList();
    for (int clause : innerFirst()) {
      if (sides.get(clause) != side) {
        continue;
      }
      ClauseSpan span = spans.get(clause);
      for (int literal : formula.clauses().get(clause).literals()) {
        int position = requireNonNull(positions.get(Math.abs(literal)));
        if (position == span.right() && span.width() > 0) {
          ending.get(position).add(new Leg(clause, literal));
        } else {
          starting.get(position).addFirst(new Leg(clause, literal));
        }
      }
    }
    // A comb whose middle leg is here encloses all that start here, so it was put before them.
    IntStream.range(0, order.size()).forEach(at -> ending.get(at).addAll(starting.get(at)));
    return ending;
  }
}
