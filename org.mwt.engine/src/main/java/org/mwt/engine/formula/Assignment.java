package org.mwt.engine.formula;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A truth value for each of the variables from 1 to some number. Immutable. */
public final class Assignment {
  private final int variables;
  private final BitSet values = new BitSet();

  public Assignment(int variables, IntPredicate isTrue) {
    this.variables = variables;
    IntStream.rangeClosed(1, variables).filter(isTrue).forEach(values::set);
  }

  public boolean holds(int literal) {
    return values.get(Math.abs(literal)) == (literal > 0);
  }

  /** Returns the true literal of each variable, in order. */
  public List<Integer> literals() {
    return IntStream.rangeClosed(1, variables).mapToObj(v -> holds(v) ? v : -v).toList();
  }

  /** Returns the line that a SAT solver would print, such as {@code v 1 -2 0}. */
  @Override
  public String toString() {
    return literals().stream().map(l -> l + " ").collect(Collectors.joining("", "v ", "0"));
  }
}
