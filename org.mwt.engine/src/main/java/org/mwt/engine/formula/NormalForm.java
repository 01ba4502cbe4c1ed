package org.mwt.engine.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mwt.engine.geometry.UnionFind;

/**
 * A formula whose disjunctions have one to three literals and whose 1-in-3 clauses have three, none
 * with a variable twice. A gadget's clause stays as it is. The models, cut down to the original
 * variables, are the original's models.
 *
 * @param order the variables that occur: by number, each new one beside the literal it continues
 */
public record NormalForm(Formula formula, List<Integer> order) {
  public static NormalForm of(Formula original) {
    Rewriter rewriter = new Rewriter(original.variables());
    original.clauses().forEach(rewriter::rewrite);
    List<Integer> order =
        rewriter.clauses.stream()
            .flatMapToInt(clause -> Arrays.stream(clause.variables()))
            .sorted()
            .distinct()
            .boxed()
            .sorted(Comparator.comparing(v -> rewriter.beside.getOrDefault(v, v)))
            .toList();
    return new NormalForm(original.with(rewriter.variables, rewriter.clauses), order);
  }

  /** Splits the formula into parts that share no variable, in the order of their first ones. */
  public List<NormalForm> components() {
    UnionFind linked = new UnionFind(formula.variables() + 1);
    formula.clauses().forEach(clause -> linked.joinAll(clause.variables()));
    Map<Integer, List<Clause>> clauses =
        formula.clauses().stream()
            .collect(Collectors.groupingBy(clause -> linked.find(clause.variables()[0])));
    Map<Integer, List<Integer>> orders =
        order.stream()
            .collect(Collectors.groupingBy(linked::find, LinkedHashMap::new, Collectors.toList()));
    List<NormalForm> components = new ArrayList<>();
    orders.forEach(
        (root, own) ->
            components.add(
                new NormalForm(
                    formula.with(formula.variables(), requireNonNull(clauses.get(root))), own)));
    return components;
  }

  private static final class Rewriter {
    private final List<Clause> clauses = new ArrayList<>();
    private final Map<Integer, Integer> beside = new HashMap<>();
    private int variables;
    private int source;

    Rewriter(int variables) {
      this.variables = variables;
    }

    void rewrite(Clause clause) {
      if (clause.relation() instanceof Relation.OfGadget) {
        clauses.add(clause);
        return;
      }
      source = clause.source();
      Map<Integer, Integer> counts = new LinkedHashMap<>();
      clause.literals().forEach(literal -> counts.merge(literal, 1, Integer::sum));
      Optional<Integer> opposed =
          counts.keySet().stream().filter(literal -> counts.containsKey(-literal)).findFirst();
      if (clause.relation() == Clause.Kind.ANY) {
        if (opposed.isEmpty()) {
          split(Clause.Kind.ANY, List.copyOf(counts.keySet()));
        }
      } else if (opposed.isPresent()) {
        // One of x and ¬x is the true literal, so all the others are false.
        List<Integer> others = new ArrayList<>(clause.literals());
        others.remove(opposed.get());
        others.remove(Integer.valueOf(-opposed.get()));
        others.stream().distinct().forEach(literal -> add(Clause.Kind.ANY, -literal));
      } else {
        List<Integer> single = new ArrayList<>();
        counts.forEach(
            (literal, count) -> {
              if (count > 1) {
                add(Clause.Kind.ANY, -literal);
              } else {
                single.add(literal);
              }
            });
        split(Clause.Kind.ONE, single);
      }
    }

    /** For both kinds, (a, b, rest) holds iff (a, b, s) and (¬s, rest) do for some s. */
    private void split(Clause.Kind kind, List<Integer> literals) {
      int size = literals.size();
      if (size == 0) {
        add(Clause.Kind.ANY, ++variables);
        add(Clause.Kind.ANY, -variables);
      } else if (size < 3) {
        add(Clause.Kind.ANY, literals.toArray(Integer[]::new));
        if (size == 2 && kind == Clause.Kind.ONE) {
          add(Clause.Kind.ANY, -literals.get(0), -literals.get(1));
        }
      } else if (size == 3) {
        add(kind, literals.toArray(Integer[]::new));
      } else {
        List<Integer> sorted = literals.stream().sorted(Comparator.comparing(Math::abs)).toList();
        int carried = sorted.get(0);
        for (int literal : sorted.subList(1, size - 2)) {
          beside.put(++variables, Math.abs(literal));
          add(kind, carried, literal, variables);
          carried = -variables;
        }
        add(kind, carried, sorted.get(size - 2), sorted.get(size - 1));
      }
    }

    private void add(Clause.Kind kind, Integer... literals) {
      clauses.add(new Clause(kind, List.of(literals), source));
    }
  }
}
