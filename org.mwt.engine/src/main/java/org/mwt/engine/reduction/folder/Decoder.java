package org.mwt.engine.reduction.folder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Decimals;

/**
 * Reads the states of the terminals from a triangulation. One that has both long sides counts as L:
 * the triangulation is one of either state.
 */
final class Decoder {
  private static final int MOST_NAMED = 10;
  private static final char NEITHER = '?';

  private final Formula formula;
  private final Map<Integer, Character> probed = new HashMap<>();
  private final Set<String> breaches = new LinkedHashSet<>();
  private final Assignment assignment;

  Decoder(CircuitFile circuit, Formula formula, EdgeSet edges) {
    this.formula = formula;
    circuit.probes().forEach(probe -> probed.put(probe.tip(), NEITHER));
    circuit
        .parts()
        .forEach(
            part -> read(circuit.form(part), circuit.owner(part), CircuitFile.points(part), edges));
    BitSet values = new BitSet();
    for (CircuitFile.Probe probe : circuit.probes()) {
      boolean holds = probed.getOrDefault(probe.tip(), NEITHER) == 'L';
      values.set(Math.abs(probe.literal()), holds == (probe.literal() > 0));
    }
    assignment = new Assignment(formula, values::get);
  }

  private void read(CircuitFile.Form form, String owner, int[] points, EdgeSet edges) {
    StringBuilder states = new StringBuilder();
    for (CircuitFile.Triangle terminal : form.terminals()) {
      int tip = points[terminal.tip()];
      char state =
          edges.contains(tip, points[terminal.left()])
              ? 'L'
              : edges.contains(tip, points[terminal.right()]) ? 'R' : NEITHER;
      states.append(state);
      probed.replace(tip, state);
    }
    String row = states.substring(0, form.ports());
    if (!form.cheap().containsKey(row)) {
      breaches.add(breach(form.name(), owner, row));
      return;
    }
    for (CircuitFile.Member member : form.members()) {
      StringBuilder own = new StringBuilder();
      member.terminals().forEach(terminal -> own.append(states.charAt(terminal)));
      if (own.indexOf(String.valueOf(NEITHER)) >= 0 || member.breaches().contains(own.toString())) {
        breaches.add(breach(member.name() + " in the " + form.name(), owner, own.toString()));
      }
    }
  }

  private static String breach(String part, String owner, String row) {
    return "breached: "
        + part
        + " of "
        + owner
        + (row.indexOf(NEITHER) < 0
            ? ", in state " + row
            : ", where a terminal has neither long side");
  }

  /** Returns the values at the probes. A variable that no clause needs is false. */
  Assignment assignment() {
    return assignment;
  }

  /** Returns lines that name the breached parts and the violated clauses. */
  List<String> faults() {
    List<String> lines = new ArrayList<>();
    addSome(List.copyOf(breaches), "kinds of breach", lines);
    if (!probed.containsValue(NEITHER)) {
      addSome(
          formula.violated(assignment).stream()
              .map(number -> "violated: " + formula.describe(number))
              .toList(),
          "violated clauses",
          lines);
    }
    if (lines.isEmpty()) {
      lines.add(
          "no part is breached and no clause violated: a hole or a part is not triangulated optimally");
    }
    return lines;
  }

  private static void addSome(List<String> all, String what, List<String> lines) {
    lines.addAll(all.subList(0, Math.min(MOST_NAMED, all.size())));
    if (all.size() > MOST_NAMED) {
      lines.add("and " + Decimals.grouped(all.size() - MOST_NAMED) + " more " + what);
    }
  }
}
