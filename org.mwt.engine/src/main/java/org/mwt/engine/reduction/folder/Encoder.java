package org.mwt.engine.reduction.folder;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Sat;

/**
 * Finds the state of every joint from an assignment. The probes are fixed and each part must be in
 * a cheap row; Sat4j carries that along the wires, and picks values for auxiliary variables. Where
 * a violated clause makes that impossible, one of its parts is let off: one with the most ports.
 */
final class Encoder {
  private Encoder() {}

  static BitSet states(CircuitFile circuit, Joints joints, Formula formula, Assignment assignment) {
    Set<String> violated =
        formula.violated(assignment).stream().map(formula::describe).collect(Collectors.toSet());
    // Variable first + p says that part p is held to its cheap rows.
    int first = joints.count() + 1;
    Sat sat = new Sat(joints.count() + (violated.isEmpty() ? 0 : circuit.parts().size()));
    Set<Integer> held = new TreeSet<>();
    for (int part = 0; part < circuit.parts().size(); part++) {
      if (violated.contains(circuit.owner(circuit.parts().get(part)))) {
        held.add(first + part);
        joints.requireCheap(sat, part, -(first + part));
      } else {
        joints.requireCheap(sat, part);
      }
    }
    for (CircuitFile.Probe probe : circuit.probes()) {
      sat.add((assignment.holds(probe.literal()) ? 1 : -1) * (joints.at(probe.tip()) + 1));
    }
    while (true) {
      Optional<Assignment> model =
          sat.solve(Integer.MAX_VALUE, held.stream().mapToInt(Integer::intValue).toArray());
      if (model.isPresent()) {
        return joints.states(model.get());
      }
      held.remove(
          sat.core()
              .boxed()
              .filter(held::contains)
              .max(Comparator.comparingInt(variable -> joints.of(variable - first).length))
              .orElseThrow(() -> new IllegalStateException("the assignment breaches a part")));
    }
  }
}
