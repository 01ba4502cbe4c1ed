package org.mwt.engine.reduction.folder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.LengthSum;

/**
 * A triangulation of an instance, with the states of its terminals. One that has both long sides
 * counts as L: the triangulation is one of either state.
 */
public final class Decoding {
  /** The state of a terminal that has neither long side. */
  public static final char NEITHER = '?';

  private static final int MOST_NAMED = 10;

  /**
   * A part that is in no cheap row, or a piece within one.
   *
   * @param part its position in the circuit
   */
  public record Breach(int part, String piece, String owner, String row) {
    @Override
    public String toString() {
      return piece
          + " of "
          + owner
          + (row.indexOf(NEITHER) < 0
              ? ", in state " + row
              : ", where a terminal has neither long side");
    }
  }

  private final Formula formula;
  private final EdgeSet edges;
  private final LengthSum weight;
  private final List<String> states = new ArrayList<>();
  private final List<Breach> breaches = new ArrayList<>();
  private final Map<Integer, Character> probed = new HashMap<>();
  private final Assignment shown;

  Decoding(CircuitFile circuit, Formula formula, EdgeSet edges, LengthSum weight) {
    this.formula = formula;
    this.edges = edges;
    this.weight = weight;
    circuit.probes().forEach(probe -> probed.put(probe.tip(), NEITHER));
    for (int[] part : circuit.parts()) {
      read(circuit.form(part), circuit.owner(part), CircuitFile.points(part));
    }
    BitSet values = new BitSet();
    for (CircuitFile.Probe probe : circuit.probes()) {
      boolean holds = probed.getOrDefault(probe.tip(), NEITHER) == 'L';
      values.set(Math.abs(probe.literal()), holds == (probe.literal() > 0));
    }
    shown = new Assignment(formula, values::get);
  }

  private void read(CircuitFile.Form form, String owner, int[] points) {
    StringBuilder all = new StringBuilder();
    for (CircuitFile.Triangle terminal : form.terminals()) {
      int tip = points[terminal.tip()];
      char state =
          edges.contains(tip, points[terminal.left()])
              ? 'L'
              : edges.contains(tip, points[terminal.right()]) ? 'R' : NEITHER;
      all.append(state);
      probed.replace(tip, state);
    }
    int part = states.size();
    states.add(all.toString());
    String row = all.substring(0, form.ports());
    if (!form.cheap().containsKey(row)) {
      breaches.add(new Breach(part, form.name(), owner, row));
      return;
    }
    for (CircuitFile.Member member : form.members()) {
      StringBuilder own = new StringBuilder();
      member.terminals().forEach(terminal -> own.append(all.charAt(terminal)));
      if (own.indexOf(String.valueOf(NEITHER)) >= 0 || member.breaches().contains(own.toString())) {
        breaches.add(
            new Breach(part, member.name() + " in the " + form.name(), owner, own.toString()));
      }
    }
  }

  public EdgeSet edges() {
    return edges;
  }

  public LengthSum weight() {
    return weight;
  }

  /** Returns a letter for each terminal of a part's form, the ports first. */
  public String states(int part) {
    return states.get(part);
  }

  public List<Breach> breaches() {
    return List.copyOf(breaches);
  }

  /**
   * Returns the values at the probes, unless one has no state. A variable that no clause needs is
   * false.
   */
  public Optional<Assignment> assignment() {
    return probed.containsValue(NEITHER) ? Optional.empty() : Optional.of(shown);
  }

  /** Returns the numbers of the clauses that the assignment violates, if there is one. */
  public Optional<List<Integer>> violated() {
    return assignment().map(formula::violated);
  }

  /** Returns lines that name the breached parts and the violated clauses. */
  List<String> faults() {
    List<String> lines = new ArrayList<>();
    addSome(
        breaches.stream().map(b -> "breached: " + b).distinct().toList(), "kinds of breach", lines);
    addSome(
        violated().orElse(List.of()).stream().map(n -> "violated: " + formula.describe(n)).toList(),
        "violated clauses",
        lines);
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
