package org.mwt.engine.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * An assignment that violates as few clauses as Sat4j could make it.
 *
 * @param violated how many it violates
 * @param atLeast how many every assignment is proved to violate
 */
public record LeastViolation(Assignment assignment, int violated, int atLeast) {
  /** What each attempt to violate fewer clauses may take. */
  private static final int CONFLICTS_FOR_STEP = 100_000;

  /** Returns an assignment that violates no clause, if there is one. */
  public static Optional<Assignment> none(Formula formula) {
    return new Question(formula, false).ask(Integer.MAX_VALUE);
  }

  /**
   * Searches for the least violation.
   *
   * @param conflicts what the question may take whether the formula is satisfiable
   */
  public static LeastViolation of(Formula formula, int conflicts) {
    Question strict = new Question(formula, false);
    Optional<Assignment> model = strict.ask(conflicts);
    if (model.isPresent()) {
      return new LeastViolation(model.get(), 0, 0);
    }
    int atLeast = strict.sat.gaveUp() ? 0 : 1;
    Question lax = new Question(formula, true);
    Assignment best = new Assignment(formula, variable -> false);
    int violated = formula.violated(best).size();
    while (violated > 1 && !lax.sat.gaveUp()) {
      lax.sat.atMost(violated - 1, lax.waivers);
      Optional<Assignment> better = lax.ask(CONFLICTS_FOR_STEP);
      if (better.isPresent()) {
        best = better.get();
        violated = formula.violated(best).size();
      } else if (!lax.sat.gaveUp()) {
        return new LeastViolation(best, violated, violated);
      }
    }
    return new LeastViolation(best, violated, atLeast);
  }

  /** Sat4j's work grows with the greatest number of a variable, so the listed ones are ranked. */
  private static final class Question {
    final Sat sat;

    /** For each clause, a variable that lets it be violated. */
    final int[] waivers;

    private final Formula formula;
    private final IntUnaryOperator rank;

    Question(Formula formula, boolean lax) {
      this.formula = formula;
      int[] listed = Assignment.listed(formula).stream().toArray();
      rank =
          literal -> Integer.signum(literal) * (Arrays.binarySearch(listed, Math.abs(literal)) + 1);
      waivers = new int[lax ? formula.clauses().size() : 0];
      Arrays.setAll(waivers, clause -> listed.length + 1 + clause);
      sat = new Sat(listed.length + waivers.length);
      for (int i = 0; i < formula.clauses().size(); i++) {
        Clause clause = formula.clauses().get(i);
        sat.require(
            clause.relation(),
            clause.literals().stream().map(rank::applyAsInt).toList(),
            lax ? List.of(waivers[i]) : List.of());
      }
    }

    Optional<Assignment> ask(int conflicts) {
      return sat.solve(conflicts)
          .map(
              ranked ->
                  new Assignment(formula, variable -> ranked.holds(rank.applyAsInt(variable))));
    }
  }
}
