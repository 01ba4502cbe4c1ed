package org.mwt.engine.reduction.judging;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.elimination.Network;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.LeastViolation;
import org.mwt.engine.formula.Sat;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.reduction.folder.CircuitFile;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;
import org.mwt.engine.reduction.folder.Joints;

/**
 * The lightest states of an instance's joints that a bounded search finds. An optimum of the points
 * is the frame with each part at its best for some states, so the lightest of all states give it.
 *
 * @param basis what is proved, and how
 */
record BestStates(BitSet states, Basis basis) {
  /** For Sat4j to say whether the formula is satisfiable. */
  private static final int CONFLICTS = 500_000;

  /** For each further model of the joints; each conflict costs a pass over them. */
  private static final long STEPS_FOR_MODEL = 50_000_000;

  /** The most models that are weighed, times the number of joints. */
  private static final long STEPS_FOR_MODELS = 5_000_000;

  static BestStates of(InstanceFolder instance, RowWeights weights, Decoding decoding) {
    return eliminate(instance, weights)
        .map(least -> new BestStates(least, Basis.ELIMINATION))
        .orElseGet(() -> bySat(instance, weights, decoding));
  }

  /** Starts from the triangulation's own states, and asks Sat4j for better ones. */
  static BestStates bySat(InstanceFolder instance, RowWeights weights, Decoding decoding) {
    BitSet shown = shown(instance, decoding);
    if (allCheap(instance, shown)) {
      return amongModels(instance, weights, shown);
    }
    LeastViolation found = LeastViolation.of(instance.formula(), CONFLICTS);
    BitSet states = weights.lighter(instance.states(found.assignment()), shown);
    if (found.violated() == 0) {
      return amongModels(instance, weights, states);
    }
    return new BestStates(states, found.atLeast() > 0 ? Basis.UNSATISFIABLE : Basis.UNDECIDED);
  }

  /** Returns the lightest of all states, if few wires run side by side. */
  private static Optional<BitSet> eliminate(InstanceFolder instance, RowWeights weights) {
    Network network = new Network(instance.joints().count());
    Map<Integer, Network.Table> tables = new HashMap<>();
    try {
      for (int part = 0; part < instance.circuit().parts().size(); part++) {
        int sample = part;
        int[] joints = instance.joints().of(part);
        network.add(
            tables.computeIfAbsent(
                instance.circuit().parts().get(part)[0],
                form ->
                    network.table(
                        joints.length,
                        row -> weights.of(sample, row),
                        row -> BigInteger.ONE,
                        row -> false)),
            joints);
      }
      BitSet states = network.minimise(new int[0], Cancellation.NEVER).states(0);
      boolean everyRowKnown =
          instance.circuit().forms().stream().allMatch(form -> form.dear() != null);
      return everyRowKnown || allCheap(instance, states) ? Optional.of(states) : Optional.empty();
    } catch (LimitException tooWide) {
      return Optional.empty();
    }
  }

  /**
   * If any states breach no part, the lightest are among those, since the gap exceeds the spread.
   */
  private static BestStates amongModels(InstanceFolder instance, RowWeights weights, BitSet first) {
    if (new BigDecimal(instance.manifest().spread()).signum() == 0) {
      return new BestStates(first, Basis.NO_SPREAD);
    }
    Joints joints = instance.joints();
    Sat sat = new Sat(joints.count());
    for (int part = 0; part < instance.circuit().parts().size(); part++) {
      joints.requireCheap(sat, part);
    }
    BitSet best = first;
    BitSet last = first;
    for (long steps = 0; steps < STEPS_FOR_MODELS; steps += joints.count()) {
      BitSet seen = last;
      sat.add(
          IntStream.range(0, joints.count()).map(j -> seen.get(j) ? j + 1 : -(j + 1)).toArray());
      Optional<Assignment> model = sat.solve((int) (STEPS_FOR_MODEL / joints.count()));
      if (model.isEmpty()) {
        return new BestStates(best, sat.gaveUp() ? Basis.SATISFIABLE : Basis.ENUMERATION);
      }
      last = joints.states(model.get());
      best = weights.lighter(best, last);
    }
    return new BestStates(best, Basis.SATISFIABLE);
  }

  /** Returns the states of a triangulation, with L where it shows none. */
  private static BitSet shown(InstanceFolder instance, Decoding decoding) {
    BitSet states = new BitSet();
    for (int part = 0; part < instance.circuit().parts().size(); part++) {
      int[] joints = instance.joints().of(part);
      for (int port = 0; port < joints.length; port++) {
        states.set(joints[port], decoding.states(part).charAt(port) == 'R');
      }
    }
    return states;
  }

  /** Whether some states breach no part, and so show that the formula is satisfiable. */
  static boolean allCheap(InstanceFolder instance, BitSet states) {
    CircuitFile circuit = instance.circuit();
    for (int part = 0; part < circuit.parts().size(); part++) {
      CircuitFile.Form form = circuit.form(circuit.parts().get(part));
      if (!form.cheap()
          .containsKey(States.word(instance.joints().row(part, states), form.ports()))) {
        return false;
      }
    }
    return true;
  }
}
