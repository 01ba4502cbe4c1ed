package org.mwt.engine.reduction.compact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Relation;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayoutBuilder;
import org.mwt.engine.reduction.plan.TooLargeException;

/**
 * The harness of each gadget that a formula uses as a clause. Tight ones are tried first, and the
 * checks of an assembly decide.
 */
final class Harnesses {
  /** For each way out of the gadget and each spacing, so many of the smallest are checked. */
  private static final int MOST_CHECKED = 4;

  /** The room beside a wire grows by half a period, so many times. */
  private static final int BERTHS = 3;

  private final Tiles tiles;
  private final Formula formula;
  private final Cancellation cancellation;
  private final Map<Relation, Harness> known = new HashMap<>();

  /**
   * Makes the harnesses.
   *
   * @throws ReductionException at the first clause whose gadget can have none
   */
  Harnesses(Tiles tiles, Formula formula, Cancellation cancellation) {
    this.tiles = tiles;
    this.formula = formula;
    this.cancellation = cancellation;
    for (Clause clause : formula.clauses()) {
      if (clause.relation() instanceof Relation.OfGadget relation && !known.containsKey(relation)) {
        try {
          known.put(relation, search(Role.of(relation, clause.source()), clause));
        } catch (ReductionException fault) {
          throw fault.at(formula, clause.source());
        }
      }
    }
  }

  Harness of(Clause clause) {
    return requireNonNull(known.get(clause.relation()));
  }

  /** Returns the points in the harnesses of all the formula's clauses. */
  long points() {
    Map<Relation, Long> sizes = new HashMap<>();
    known.forEach((relation, harness) -> sizes.put(relation, harness.layout().pointCount()));
    return formula.clauses().stream().mapToLong(c -> sizes.getOrDefault(c.relation(), 0L)).sum();
  }

  private Harness search(Role role, Clause clause) {
    Layout alone = AssemblyAnalysis.layoutOf(role.gadget());
    requireJoinable(role, alone);
    Exits exits = new Exits(tiles.wires, role.ports(), alone.pieces(), cancellation);
    List<Finding> faults = new ArrayList<>();
    Set<Exits.Ways> tried = new HashSet<>();
    for (Exits.Order order : Exits.Order.values()) {
      for (int berth = 0; berth < BERTHS; berth++) {
        Optional<Exits.Ways> ways =
            exits.find(berth * tiles.wires.period() / 2, order).filter(tried::add);
        for (boolean tight : ways.isPresent() ? new boolean[] {true, false} : new boolean[0]) {
          Optional<Harness> found =
              firstSound(
                  FanOut.choices(tiles, role, exits, ways.orElseThrow(), tight), clause, faults);
          if (found.isPresent()) {
            return found.get();
          }
        }
      }
    }
    throw faults.isEmpty()
        ? new ReductionException(
            Code.OVERLAP,
            "no wire finds a way out of %s from its port %s, past the wires of any other ports; lead it further out"
                .formatted(role.name(), exits.trapped().name()))
        : new ReductionException(
            faults.get(0).code(),
            "the ports of %s leave no room for their wires: %s; move them apart, or outward"
                .formatted(role.name(), faults.get(0).message()));
  }

  /** Checks the smallest harnesses until one passes, and notes the faults of the others. */
  private Optional<Harness> firstSound(List<FanOut> choices, Clause clause, List<Finding> faults) {
    List<Harness> harnesses = new ArrayList<>();
    for (FanOut choice : choices) {
      RoleLayoutBuilder plan = new RoleLayoutBuilder(tiles.wires, formula);
      plan.forClause(clause);
      harnesses.add(choice.harness(plan));
    }
    harnesses.sort(Comparator.comparingLong(harness -> harness.layout().pointCount()));
    for (Harness harness : harnesses.subList(0, Math.min(MOST_CHECKED, harnesses.size()))) {
      TooLargeException.check(harness.layout().pointCount(), TooLargeException.Accuracy.AT_LEAST);
      Optional<Finding> fault =
          Layout.of(Assembly.open("harness", harness.layout().parts()), cancellation)
              .findings()
              .stream()
              .filter(Finding::isError)
              .findFirst();
      if (fault.isEmpty()) {
        return Optional.of(harness);
      }
      faults.add(fault.get());
    }
    return Optional.empty();
  }

  private void requireJoinable(Role role, Layout alone) {
    for (Port port : role.ports()) {
      if (!port.terminal().equals(tiles.wires.terminal())) {
        throw new ReductionException(
            Code.TERMINAL_MISMATCH,
            "the port %s of %s has the terminal %s, and the library's wires have %s; put an adapter there, or use a library of that terminal"
                .formatted(
                    port.name(),
                    role.name(),
                    port.terminal().name(),
                    tiles.wires.terminal().name()));
      }
    }
    if (!alone.connected()) {
      throw new ReductionException(
          Code.OUTLINE,
          "the parts of %s do not all hang together; join them by an insulator, or make each a clause"
              .formatted(role.name()));
    }
  }
}
