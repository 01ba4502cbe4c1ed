package org.mwt.engine.formula;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** A truth value for each of the variables from 1 to some number. Immutable. */
public final class Assignment {
  /** A formula may declare this many variables that no clause has, and they are still listed. */
  public static final int MOST_UNUSED = 100_000;

  private final BitSet listed;
  private final BitSet values = new BitSet();

  public Assignment(int variables, IntPredicate isTrue) {
    this(range(variables), isTrue);
  }

  /** Gives a value to each variable of a formula that is {@linkplain #listed listed}. */
  public Assignment(Formula formula, IntPredicate isTrue) {
    this(listed(formula), isTrue);
  }

  private Assignment(BitSet listed, IntPredicate isTrue) {
    this.listed = listed;
    listed.stream().filter(isTrue).forEach(values::set);
  }

  private static BitSet range(int variables) {
    BitSet range = new BitSet();
    range.set(1, variables + 1);
    return range;
  }

  /** Returns all variables, or only those in clauses if more than {@link #MOST_UNUSED} are not. */
  public static BitSet listed(Formula formula) {
    BitSet used = new BitSet();
    formula.clauses().forEach(c -> c.literals().forEach(literal -> used.set(Math.abs(literal))));
    return formula.variables() - used.cardinality() > MOST_UNUSED
        ? used
        : range(formula.variables());
  }

  public boolean holds(int literal) {
    return values.get(Math.abs(literal)) == (literal > 0);
  }

  /** Returns the true literal of each listed variable, in order. */
  public List<Integer> literals() {
    return listed.stream().mapToObj(v -> holds(v) ? v : -v).toList();
  }

  /** Returns the line that a SAT solver would print, such as {@code v 1 -2 0}. */
  @Override
  public String toString() {
    return literals().stream().map(l -> l + " ").collect(Collectors.joining("", "v ", "0"));
  }
}
