package org.mwt.engine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A condition on literals, which are numbered as in DIMACS: v for variable v, −v for its negation.
 *
 * @param source the number, from 1, of the user's clause that this one is or comes from; 0 if none
 */
public record Clause(Relation relation, List<Integer> literals, int source) {
  /** How many of the literals must be true. A repeated literal counts each time. */
  public enum Kind implements Relation {
    /** At least one. */
    ANY,
    /** Exactly one. */
    ONE;

    public boolean accepts(int trueLiterals) {
      return this == ANY ? trueLiterals >= 1 : trueLiterals == 1;
    }

    @Override
    public boolean holds(List<Integer> literals, Assignment assignment) {
      return accepts((int) literals.stream().filter(assignment::holds).count());
    }

    /** A 1-in-k clause takes k(k − 1)/2 + 1 of them. */
    @Override
    public List<List<Integer>> disjunctions(List<Integer> literals) {
      List<List<Integer>> result = new ArrayList<>(List.of(literals));
      for (int i = 0; this == ONE && i < literals.size(); i++) {
        for (int j = 0; j < i; j++) {
          result.add(List.of(-literals.get(j), -literals.get(i)));
        }
      }
      return result;
    }

    /** Returns the keyword of the language. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Clause {
    literals = List.copyOf(literals);
    if (relation instanceof Relation.OfGadget gadget && gadget.ports() != literals.size()) {
      throw new IllegalArgumentException(gadget + " takes " + gadget.ports() + " literals");
    }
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
    return relation.holds(literals, assignment);
  }
}
