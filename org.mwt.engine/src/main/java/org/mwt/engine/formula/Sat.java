package org.mwt.engine.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/**
 * A question to Sat4j, which may be narrowed and asked again. Its effort is counted in conflicts,
 * so every run answers alike.
 */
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
    formula
        .clauses()
        .forEach(clause -> sat.require(clause.relation(), clause.literals(), List.of()));
    return sat.solve(Integer.MAX_VALUE).map(all -> new Assignment(formula.variables(), all::holds));
  }

  /** Adds that a relation holds, unless one of some other literals does. */
  void require(Relation relation, List<Integer> literals, List<Integer> unless) {
    if (relation != Clause.Kind.ONE) {
      relation.disjunctions(literals).forEach(disjunction -> add(disjunction, unless));
      return;
    }
    add(literals, unless);
    // A new variable for each literal says that an earlier one is true, which keeps this linear.
    int earlier = fresh();
    for (int literal : literals) {
      int next = fresh();
      add(List.of(-earlier, -literal), unless);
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

  private void add(List<Integer> some, List<Integer> more) {
    add(Stream.concat(some.stream(), more.stream()).mapToInt(Integer::intValue).toArray());
  }

  /** Adds that at most so many of some literals are true. */
  void atMost(int count, int[] literals) {
    try {
      solver.addAtMost(new VecInt(literals.clone()), count);
    } catch (ContradictionException unsatisfiable) {
      contradictory = true;
    }
  }

  /** Adds a disjunction. */
  public void add(int... literals) {
    try {
      solver.addClause(new VecInt(literals));
    } catch (ContradictionException unsatisfiable) {
      contradictory = true;
    }
  }

  /**
   * Returns a model in which the assumed literals are true, or nothing if there is none or none was
   * found within so many conflicts.
   */
  public Optional<Assignment> solve(int conflicts, int... assumed) {
    solver.setTimeoutOnConflicts(conflicts);
    try {
      if (contradictory || !solver.isSatisfiable(new VecInt(assumed.clone()))) {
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

  /**
   * Returns some of the assumed literals that cannot all be true, after {@link #solve} has failed.
   */
  public IntStream core() {
    IVecInt core = contradictory ? null : solver.unsatExplanation();
    return core == null ? IntStream.empty() : IntStream.range(0, core.size()).map(core::get);
  }

  /** Whether the conflicts ran out before the question was decided. */
  public boolean gaveUp() {
    return gaveUp;
  }
}
