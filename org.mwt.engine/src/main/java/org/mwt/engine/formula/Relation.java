package org.mwt.engine.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;

/** What a clause asks of its literals. Its text is the name that the language calls it by. */
public sealed interface Relation permits Clause.Kind, Relation.OfGadget {
  boolean holds(List<Integer> literals, Assignment assignment);

  /** Returns disjunctions of these literals and their negations that have the same models. */
  List<List<Integer>> disjunctions(List<Integer> literals);

  /**
   * The rows that a piece or an assembly allows, as a relation. Each literal goes to one port, and
   * L means true.
   *
   * @param module where the gadget is declared under this name
   * @param rows words with a letter for each port
   * @param gadget absent in a formula that was read from an instance's folder
   */
  record OfGadget(String module, String name, int ports, Set<String> rows, Optional<Gadget> gadget)
      implements Relation {
    public OfGadget {
      rows = Collections.unmodifiableSet(new TreeSet<>(rows));
    }

    /** Returns the relation of a gadget that has no error and no {@link #objection}. */
    public static OfGadget of(String module, String name, Gadget gadget) {
      int ports = gadget.ports().size();
      Set<String> rows = new TreeSet<>();
      gadget.claims().allowed().forEach(row -> rows.add(row.substring(0, ports)));
      return new OfGadget(module, name, ports, rows, Optional.of(gadget));
    }

    /** Says why a gadget makes no clause of so many literals, if it does not. */
    public static Optional<String> objection(String name, Gadget gadget, int literals) {
      int ports = gadget.ports().size();
      if (ports == 0) {
        return Optional.of(name + " has no port, so it can be no clause");
      }
      if (ports != literals) {
        return Optional.of(
            "%s takes one literal for each of its ports (%s): %d, not %d"
                .formatted(
                    name,
                    String.join(", ", gadget.ports().stream().map(Port::name).toList()),
                    ports,
                    literals));
      }
      return gadget.claims().allowed().isEmpty()
          ? Optional.of(name + " allows no row; list the rows that satisfy the clause after allow")
          : Optional.empty();
    }

    @Override
    public boolean holds(List<Integer> literals, Assignment assignment) {
      StringBuilder row = new StringBuilder();
      literals.forEach(literal -> row.append(assignment.holds(literal) ? 'L' : 'R'));
      return rows.contains(row.toString());
    }

    /** Each row that is not allowed gives one, unless repeated variables rule it out. */
    @Override
    public List<List<Integer>> disjunctions(List<Integer> literals) {
      List<List<Integer>> result = new ArrayList<>();
      for (int number = 0; number < 1 << ports; number++) {
        String row = States.word(number, ports);
        List<Integer> differs =
            IntStream.range(0, ports)
                .mapToObj(
                    port -> row.charAt(port) == 'L' ? -literals.get(port) : literals.get(port))
                .distinct()
                .toList();
        if (!rows.contains(row) && differs.stream().noneMatch(each -> differs.contains(-each))) {
          result.add(differs);
        }
      }
      return result;
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
