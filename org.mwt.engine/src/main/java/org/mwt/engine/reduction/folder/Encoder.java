package org.mwt.engine.reduction.folder;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Sat;
import org.mwt.engine.gadget.table.States;

/**
 * Finds the state of every joint from an assignment. The probes are fixed and each part must be in
 * a cheap row; Sat4j carries that along the wires, and picks values for auxiliary variables.
 */
final class Encoder {
  private final CircuitFile circuit;
  private final Sat sat;

  /** For each joint's tip, the SAT variable that says that it is in state L. */
  private final Map<Integer, Integer> left = new HashMap<>();

  Encoder(CircuitFile circuit) {
    this.circuit = circuit;
    this.sat =
        new Sat(circuit.parts().stream().mapToInt(part -> circuit.form(part).ports()).sum() / 2);
  }

  /** Returns the edges inside the parts, as pairs of points. */
  int[] edges(Assignment satisfying) {
    List<int[]> joints = circuit.parts().stream().map(this::constrain).toList();
    for (CircuitFile.Probe probe : circuit.probes()) {
      sat.add(satisfying.holds(probe.literal()) ? joint(probe.tip()) : -joint(probe.tip()));
    }
    Assignment states =
        sat.solve(Integer.MAX_VALUE)
            .orElseThrow(() -> new IllegalArgumentException("the assignment breaches a part"));
    IntStream.Builder ends = IntStream.builder();
    for (int i = 0; i < joints.size(); i++) {
      int[] part = circuit.parts().get(i);
      int[] points = CircuitFile.points(part);
      StringBuilder row = new StringBuilder();
      for (int joint : joints.get(i)) {
        row.append(states.holds(joint) ? 'L' : 'R');
      }
      requireNonNull(circuit.form(part).cheap().get(row.toString()))
          .forEach(end -> ends.add(points[end]));
    }
    return ends.build().toArray();
  }

  /** Forbids a part's other rows, and returns the variables of its ports. */
  private int[] constrain(int[] part) {
    CircuitFile.Form form = circuit.form(part);
    int[] points = CircuitFile.points(part);
    int[] joints = new int[form.ports()];
    Arrays.setAll(joints, port -> joint(points[form.terminals().get(port).tip()]));
    for (int row = 0; row < 1 << joints.length; row++) {
      String word = States.word(row, joints.length);
      if (!form.cheap().containsKey(word)) {
        int[] differs = new int[joints.length];
        Arrays.setAll(differs, port -> word.charAt(port) == 'R' ? joints[port] : -joints[port]);
        sat.add(differs);
      }
    }
    return joints;
  }

  private int joint(int tip) {
    return left.computeIfAbsent(tip, key -> left.size() + 1);
  }
}
