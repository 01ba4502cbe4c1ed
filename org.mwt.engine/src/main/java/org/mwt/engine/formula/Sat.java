package org.mwt.engine.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** One question to Sat4j. Its effort is counted in conflicts, so every run answers alike. */
public final class Sat {
  private final ISolver solver = SolverFactory.newDefault();
  private int variables;
  private boolean contradictory;
  private boolean gaveUp;

  public Sat(int variables) {
    this.variables = variables;
    solver.newVar(variables);
  }

  /** Returns a satisfying assignment in which the given literals are true, if there is one. */
  public static Optional<Assignment> solve(Formula formula, List<Integer> given) {
    Sat sat = new Sat(formula.variables());
    given.forEach(sat::add);
    for (Clause clause : formula.clauses()) {
      if (clause.relation() == Clause.Kind.ONE) {
        sat.add(clause.literals());
        sat.atMostOne(clause.literals());
      } else {
        clause.relation().disjunctions(clause.literals()).forEach(sat::add);
      }
    }
    return sat.solve(Integer.MAX_VALUE).map(all -> new Assignment(formula.variables(), all::holds));
  }

  /** A new variable for each literal says that an earlier one is true, which keeps this linear. */
  private void atMostOne(List<Integer> literals) {
    int earlier = fresh();
    for (int literal : literals) {
      int next = fresh();
      add(-earlier, -literal);
      add(-earlier, next);
      add(-literal, next);
      earlier = next;
    }
  }

  /** Returns a new variable. */
  public int fresh() {
    variables = solver.nextFreeVarId(true);
    return variables;
  }

  private void add(List<Integer> literals) {
    add(literals.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Adds a disjunction. */
  public void add(int... literals) {
    try {
      solver.addClause(new VecInt(literals));
    } catch (ContradictionException unsatisfiable) {
      contradictory = true;
    }
  }

  /** Returns a model, or nothing if there is none or none was found within so many conflicts. */
  public Optional<Assignment> solve(int conflicts) {
    solver.setTimeoutOnConflicts(conflicts);
    try {
      if (contradictory || !solver.isSatisfiable()) {
        return Optional.empty();
      }
    } catch (TimeoutException spent) {
      gaveUp = true;
      return Optional.empty();
    }
    BitSet values = new BitSet();
    Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(values::set);
    return Optional.of(new Assignment(variables, values::get));
  }

  /** Whether the conflicts ran out before the question was decided. */
  public boolean gaveUp() {
    return gaveUp;
  }
}
