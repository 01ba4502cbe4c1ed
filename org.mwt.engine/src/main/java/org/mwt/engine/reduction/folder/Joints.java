package org.mwt.engine.reduction.folder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Sat;
import org.mwt.engine.gadget.table.States;

/**
 * The joints between an instance's parts, numbered from 0. Their states are given as the set of
 * those in state R. For Sat4j, variable j + 1 says that joint j is in state L.
 */
public final class Joints {
  private final CircuitFile circuit;
  private final Map<Integer, Integer> byTip = new HashMap<>();
  private final List<int[]> ofPart = new ArrayList<>();

  Joints(CircuitFile circuit) {
    this.circuit = circuit;
    for (int[] part : circuit.parts()) {
      CircuitFile.Form form = circuit.form(part);
      int[] points = CircuitFile.points(part);
      int[] own = new int[form.ports()];
      for (int port = 0; port < own.length; port++) {
        own[port] =
            byTip.computeIfAbsent(points[form.terminals().get(port).tip()], tip -> byTip.size());
      }
      ofPart.add(own);
    }
  }

  public int count() {
    return byTip.size();
  }

  /** Returns the joint at each port of a part. */
  public int[] of(int part) {
    return ofPart.get(part).clone();
  }

  int at(int tip) {
    return requireNonNull(byTip.get(tip));
  }

  /** Returns the number of the row that a part is in. */
  public int row(int part, BitSet states) {
    return Minimum.row(states, ofPart.get(part));
  }

  /** Returns the states in a model. */
  public BitSet states(Assignment model) {
    BitSet states = new BitSet();
    for (int joint = 0; joint < count(); joint++) {
      states.set(joint, !model.holds(joint + 1));
    }
    return states;
  }

  /** Adds that a part is in a cheap row, unless one of some other literals is true. */
  public void requireCheap(Sat sat, int part, int... unless) {
    CircuitFile.Form form = circuit.form(circuit.parts().get(part));
    int[] own = ofPart.get(part);
    for (int row = 0; row < 1 << own.length; row++) {
      if (!form.cheap().containsKey(States.word(row, own.length))) {
        int[] differs = Arrays.copyOf(unless, unless.length + own.length);
        for (int port = 0; port < own.length; port++) {
          differs[unless.length + port] =
              (States.right(row, port, own.length) ? 1 : -1) * (own[port] + 1);
        }
        sat.add(differs);
      }
    }
  }
}
