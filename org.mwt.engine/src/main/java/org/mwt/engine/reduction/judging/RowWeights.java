package org.mwt.engine.reduction.judging;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.number.Interval;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.Plane;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.folder.CircuitFile;
import org.mwt.engine.reduction.folder.InstanceFolder;

/**
 * What the inside of each part weighs in each row, measured from the instance's points. The weight
 * of an encoding is that of the frame plus one of these for each part.
 */
final class RowWeights {
  private static final int DIGITS = 40;

  private record Key(int form, int row) {}

  /** Equal only to itself, since a sum of roots is slow to hash. */
  private static final class Weight {
    final RootSum exact;
    final Interval bounds;

    Weight(RootSum exact) {
      this.exact = exact;
      this.bounds = exact.enclose(DIGITS);
    }
  }

  private final InstanceFolder instance;
  private final CircuitFile circuit;
  private final Plane plane;
  private final Map<Key, Weight> known = new HashMap<>();

  RowWeights(InstanceFolder instance, Plane plane) {
    this.instance = instance;
    this.circuit = instance.circuit();
    this.plane = plane;
  }

  /** A row whose edges the folder lacks counts as heavier than the whole instance. */
  RootSum of(int part, int row) {
    return weight(part, row).exact;
  }

  private Weight weight(int part, int row) {
    int[] entry = circuit.parts().get(part);
    return known.computeIfAbsent(
        new Key(entry[0], row),
        key -> {
          CircuitFile.Form form = circuit.form(entry);
          int[] points = CircuitFile.points(entry);
          RootSum exact =
              form.edges(States.word(row, form.ports()))
                  .map(ends -> ends.stream().mapToInt(end -> points[end]).toArray())
                  .map(edges -> new LengthSum(plane, edges).exact())
                  .orElseGet(() -> RootSum.of(new BigDecimal(instance.manifest().threshold())));
          return new Weight(exact);
        });
  }

  /** Returns the lighter of two sets of states, and the first if they tie. */
  BitSet lighter(BitSet first, BitSet second) {
    Map<Weight, Long> surplus = new HashMap<>();
    for (int part = 0; part < circuit.parts().size(); part++) {
      int one = instance.joints().row(part, first);
      int other = instance.joints().row(part, second);
      if (one != other) {
        surplus.merge(weight(part, one), 1L, Long::sum);
        surplus.merge(weight(part, other), -1L, Long::sum);
      }
    }
    return signum(surplus) <= 0 ? first : second;
  }

  private static int signum(Map<Weight, Long> sum) {
    BigDecimal middle = BigDecimal.ZERO;
    BigDecimal error = BigDecimal.ZERO;
    for (Map.Entry<Weight, Long> term : sum.entrySet()) {
      Interval bounds = term.getKey().bounds;
      BigDecimal count = BigDecimal.valueOf(term.getValue());
      middle = middle.add(bounds.low().multiply(count));
      error = error.add(bounds.high().subtract(bounds.low()).multiply(count.abs()));
    }
    if (middle.abs().compareTo(error) > 0) {
      return middle.signum();
    }
    RootSum.Builder exact = new RootSum.Builder();
    sum.forEach((weight, count) -> exact.add(weight.exact, BigDecimal.valueOf(count)));
    return exact.build().signum();
  }
}
