package org.mwt.engine.reduction.embedding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.NormalForm;
import org.mwt.engine.formula.Sat;

/**
 * Asks Sat4j for an order of the variables in which the clauses can take sides without crossing.
 * The question is about which variables share clauses; it knows nothing of signs or truth.
 */
final class OrderSearch {
  /** The encoding of an order takes a cubic number of clauses. */
  static final int MOST_VARIABLES = 120;

  static final int MOST_CONFLICTS = 30_000;

  private final List<Integer> variables;
  private final List<List<Integer>> combs;
  private final int size;
  private final Map<List<Integer>, Integer> separations = new HashMap<>();
  private boolean gaveUp;

  OrderSearch(NormalForm component) {
    variables = component.order();
    size = variables.size();
    Map<Integer, Integer> positions = ClauseSpan.positions(variables);
    Set<List<Integer>> pairs = new HashSet<>();
    combs = new ArrayList<>();
    for (Clause clause : component.formula().clauses()) {
      List<Integer> comb =
          Arrays.stream(clause.variables())
              .mapToObj(variable -> requireNonNull(positions.get(variable)))
              .distinct()
              .sorted()
              .toList();
      // Combs on the same two variables nest, so one of them speaks for all.
      if (comb.size() >= 3 || (comb.size() == 2 && pairs.add(comb))) {
        combs.add(comb);
      }
    }
  }

  /** Returns an order that works, unless there is none or the search {@link #gaveUp}. */
  Optional<List<Integer>> order() {
    if (tooDense()) {
      return Optional.empty();
    }
    if (size > MOST_VARIABLES) {
      gaveUp = true;
      return Optional.empty();
    }
    Sat sat = new Sat(size * size + combs.size());
    requireOrder(sat);
    sat.add(above(0));
    for (int i = 0; i < combs.size(); i++) {
      for (int j = 0; j < i; j++) {
        forbidCrossing(sat, i, j);
      }
    }
    Optional<Assignment> model = sat.solve(MOST_CONFLICTS);
    gaveUp = sat.gaveUp();
    return model.map(this::read);
  }

  boolean gaveUp() {
    return gaveUp;
  }

  /** Each side holds at most n − 2 combs of three legs, and a planar graph 3n − 6 edges. */
  private boolean tooDense() {
    return combs.stream().filter(comb -> comb.size() >= 3).count() > 2L * (size - 2)
        || combs.stream()
                .filter(comb -> comb.size() <= 3)
                .flatMap(comb -> pairs(comb).stream())
                .distinct()
                .count()
            > 3L * size - 6;
  }

  /** Crossing depends only on the cyclic order, so the first variable can stay first. */
  private void requireOrder(Sat sat) {
    for (int i = 1; i < size; i++) {
      sat.add(before(0, i));
      for (int j = 1; j < i; j++) {
        for (int k = 1; k < j; k++) {
          sat.add(before(i, j), before(j, k), before(k, i));
          sat.add(before(j, i), before(k, j), before(i, k));
        }
      }
    }
  }

  /** On one side, no two legs of one comb may separate two legs of the other. */
  private void forbidCrossing(Sat sat, int i, int j) {
    int same = sat.fresh();
    sat.add(same, above(i), above(j));
    sat.add(same, -above(i), -above(j));
    if (combs.get(i).stream().filter(combs.get(j)::contains).count() >= 3) {
      sat.add(-same);
    }
    for (List<Integer> one : pairs(combs.get(i))) {
      for (List<Integer> other : pairs(combs.get(j))) {
        if (Collections.disjoint(one, other)) {
          int first = between(sat, one, other.get(0));
          int second = between(sat, one, other.get(1));
          sat.add(-same, -first, second);
          sat.add(-same, first, -second);
        }
      }
    }
  }

  private int between(Sat sat, List<Integer> ends, int middle) {
    return separations.computeIfAbsent(
        List.of(ends.get(0), ends.get(1), middle),
        key -> {
          int between = sat.fresh();
          int p = before(ends.get(0), middle);
          int q = before(middle, ends.get(1));
          sat.add(between, p, q);
          sat.add(between, -p, -q);
          sat.add(-between, p, -q);
          sat.add(-between, -p, q);
          return between;
        });
  }

  private static List<List<Integer>> pairs(List<Integer> comb) {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int apart = 1; apart < comb.size(); apart++) {
      for (int i = apart; i < comb.size(); i++) {
        pairs.add(List.of(comb.get(i - apart), comb.get(i)));
      }
    }
    return pairs;
  }

  private int before(int i, int j) {
    return i < j ? 1 + i * size + j : -before(j, i);
  }

  private int above(int comb) {
    return 1 + size * size + comb;
  }

  private List<Integer> read(Assignment model) {
    return IntStream.range(0, size)
        .boxed()
        .sorted((i, j) -> i.equals(j) ? 0 : model.holds(before(i, j)) ? -1 : 1)
        .map(variables::get)
        .toList();
  }
}
