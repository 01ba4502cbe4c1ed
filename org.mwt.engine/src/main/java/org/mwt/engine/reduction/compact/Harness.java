package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.reduction.plan.RoleLayout;

/**
 * A clause's gadget with a wire from each port to the lower edge of a rectangle of tiles, where
 * trunks enter heading north. The origin is the middle of the first column's lower edge.
 *
 * @param caption a place for the clause's name
 */
record Harness(RoleLayout layout, List<Entry> entries, int columns, int rows, Point caption) {
  /**
   * Where the trunk for a port enters.
   *
   * @param port the position among the gadget's ports
   * @param negates whether the port gets the opposite of what the trunk carries
   */
  record Entry(int port, int column, boolean negates) {}

  /** Returns the literal that the trunk for each port must carry. */
  List<Integer> inputs(Clause clause) {
    List<Integer> inputs = new ArrayList<>(clause.literals());
    entries.stream()
        .filter(Entry::negates)
        .forEach(entry -> inputs.set(entry.port, -inputs.get(entry.port)));
    return inputs;
  }
}
