package org.mwt.engine.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A condition on literals, which are numbered as in DIMACS: v for variable v, −v for its negation.
 *
 * @param source the number, from 1, of the user's clause that this one is or comes from; 0 if none
 */
public record Clause(Kind kind, List<Integer> literals, int source) {
  /** How many of the literals must be true. A repeated literal counts each time. */
  public enum Kind {
    /** At least one. */
    ANY,
    /** Exactly one. */
    ONE;

    public boolean accepts(int trueLiterals) {
      return this == ANY ? trueLiterals >= 1 : trueLiterals == 1;
    }

    /** Returns the keyword of the language. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Clause {
    literals = List.copyOf(literals);
  }

  public int size() {
    return literals.size();
  }

  /** Returns the variable of each literal. */
  public int[] variables() {
    int[] variables = new int[literals.size()];
    Arrays.setAll(variables, i -> Math.abs(literals.get(i)));
    return variables;
  }

  public boolean holds(Assignment assignment) {
    return kind.accepts((int) literals.stream().filter(assignment::holds).count());
  }
}
