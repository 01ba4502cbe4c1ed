package org.mwt.engine.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Formulas for tests, and their truth tables by exhaustive search. */
public final class Formulas {
  /** The example of Mulzer and Rote's paper. */
  public static final Formula PAPER = any("1 -3 5 0 -1 2 3 0 2 4 -5 0");

  /** Unsatisfiable. */
  public static final Formula FOUR_TRIPLES = one("1 2 3 0 1 2 4 0 1 3 4 0 2 3 4 0");

  private Formulas() {}

  public static Formula any(String clauses) {
    return Dimacs.parse("test", clauses, Clause.Kind.ANY).formula();
  }

  public static Formula one(String clauses) {
    return Dimacs.parse("test", clauses, Clause.Kind.ONE).formula();
  }

  /** Returns clauses of both kinds and of sizes in a range. A variable may repeat in a clause. */
  public static Formula random(Random random, int variables, int clauses, int least, int most) {
    List<Clause> list = new ArrayList<>();
    for (int number = 1; number <= clauses; number++) {
      List<Integer> literals =
          random
              .ints(least + random.nextInt(most - least + 1), 1, variables + 1)
              .mapToObj(variable -> random.nextInt(3) == 0 ? -variable : variable)
              .toList();
      list.add(
          new Clause(random.nextBoolean() ? Clause.Kind.ANY : Clause.Kind.ONE, literals, number));
    }
    return new Formula(variables, List.of(), list);
  }

  /** Returns disjunctions of three different variables each. */
  public static Formula threeCnf(Random random, int variables, int clauses) {
    Supplier<List<Integer>> clause =
        () ->
            random
                .ints(1, variables + 1)
                .distinct()
                .limit(3)
                .mapToObj(variable -> random.nextBoolean() ? variable : -variable)
                .toList();
    return Formula.of(variables, Clause.Kind.ANY, Stream.generate(clause).limit(clauses).toList());
  }

  /** Returns as many disjunctions as fit without a crossing on both sides of a row of variables. */
  public static Formula rectilinear(Random random, int variables, boolean shuffled) {
    List<Integer> row = new ArrayList<>(IntStream.rangeClosed(1, variables).boxed().toList());
    if (shuffled) {
      Collections.shuffle(row, random);
    }
    List<List<Integer>> clauses = new ArrayList<>();
    nest(row, random, clauses);
    nest(row, random, clauses);
    Collections.shuffle(clauses, random);
    return Formula.of(variables, Clause.Kind.ANY, clauses);
  }

  private static void nest(List<Integer> row, Random random, List<List<Integer>> clauses) {
    if (row.size() >= 3) {
      int middle = 1 + random.nextInt(row.size() - 2);
      clauses.add(List.of(row.get(0), -row.get(middle), row.get(row.size() - 1)));
      nest(row.subList(0, middle + 1), random, clauses);
      nest(row.subList(middle, row.size()), random, clauses);
    }
  }

  public static List<Assignment> assignments(int variables) {
    return IntStream.range(0, 1 << variables)
        .mapToObj(bits -> new Assignment(variables, v -> (bits >> (v - 1) & 1) != 0))
        .toList();
  }

  /** Asserts that exactly the original's models extend to models of the rewritten formula. */
  public static void assertSameTruthTable(Formula original, Formula rewritten) {
    for (Assignment assignment : assignments(original.variables())) {
      int[] values = new int[rewritten.variables() + 1];
      assignment.literals().forEach(literal -> values[Math.abs(literal)] = Integer.signum(literal));
      boolean extensible =
          rewritten.variables() <= original.variables() + 12
              ? extensible(rewritten, values, original.variables() + 1)
              : Sat.solve(rewritten, assignment.literals()).isPresent();
      assertEquals(
          original.violated(assignment).isEmpty(), extensible, () -> original + " " + assignment);
    }
  }

  private static boolean extensible(Formula formula, int[] values, int next) {
    if (next == values.length) {
      return formula.violated(new Assignment(next - 1, v -> values[v] > 0)).isEmpty();
    }
    values[next] = 1;
    if (extensible(formula, values, next + 1)) {
      return true;
    }
    values[next] = -1;
    return extensible(formula, values, next + 1);
  }
}
