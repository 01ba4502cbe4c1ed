package org.mwt.engine.reduction.folder;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Relation;

/**
 * The content of {@code circuit.json}: an instance's parts, by the positions of their points. It
 * needs no library and no geometry, so it outlives changes to both. The names of the components of
 * these records are the keys of the file, and must stay.
 *
 * @param owners the variables and clauses that parts belong to, named for messages
 * @param parts each a form, an owner, and then its points as runs: a first position and a length
 */
public record CircuitFile(
    Logic formula, List<Probe> probes, List<Form> forms, List<String> owners, List<int[]> parts) {
  /**
   * The user's formula. A variable past the end of the names is called x and its number.
   *
   * @param gadgets absent if no clause is a gadget's
   */
  public record Logic(
      int variables, List<String> names, List<Condition> clauses, @Nullable List<Rows> gadgets) {
    public static Logic of(Formula formula) {
      List<Relation.OfGadget> gadgets = formula.gadgets();
      List<Condition> clauses = new ArrayList<>();
      for (Clause clause : formula.clauses()) {
        Integer gadget =
            clause.relation() instanceof Relation.OfGadget own ? gadgets.indexOf(own) : null;
        clauses.add(new Condition(clause.relation() == Clause.Kind.ONE, clause.literals(), gadget));
      }
      List<Rows> rows =
          gadgets.stream().map(g -> new Rows(g.module(), g.name(), List.copyOf(g.rows()))).toList();
      return new Logic(formula.variables(), formula.names(), clauses, rows.isEmpty() ? null : rows);
    }

    Formula toFormula() {
      List<Relation> relations =
          gadgets == null ? List.of() : gadgets.stream().map(Rows::relation).toList();
      List<Clause> list = new ArrayList<>();
      for (Condition clause : clauses) {
        Clause.Kind kind = clause.exactlyOne ? Clause.Kind.ONE : Clause.Kind.ANY;
        Relation relation = clause.gadget == null ? kind : relations.get(clause.gadget);
        list.add(new Clause(relation, clause.literals, list.size() + 1));
      }
      return new Formula(variables, names, list);
    }
  }

  /**
   * A clause.
   *
   * @param gadget the position of its relation among the formula's gadgets, if it is one's
   */
  public record Condition(boolean exactlyOne, List<Integer> literals, @Nullable Integer gadget) {}

  /** The relation of a gadget. */
  public record Rows(String module, String name, List<String> allowed) {
    private Relation relation() {
      return new Relation.OfGadget(
          module, name, allowed.get(0).length(), Set.copyOf(allowed), Optional.empty());
    }
  }

  /** The tip of a terminal whose state is L exactly when the literal is true. */
  public record Probe(int literal, int tip) {}

  /**
   * A gadget, with its points numbered from 0.
   *
   * @param ports how many of the terminals, which come first, are its ports
   * @param cheap for each cheap row, the edges that a copy adds to a triangulation, as pairs
   * @param members its pieces, if it has several
   * @param dear likewise for each other row; absent in folders of the first release
   * @param boundary its boundary edges, as pairs; absent in the same folders
   */
  public record Form(
      String name,
      int ports,
      List<Triangle> terminals,
      Map<String, List<Integer>> cheap,
      List<Member> members,
      @Nullable Map<String, List<Integer>> dear,
      @Nullable List<Integer> boundary) {
    /** Returns the edges that a copy adds in a row, if the file has them. */
    public Optional<List<Integer>> edges(String row) {
      return Optional.ofNullable(cheap.getOrDefault(row, dear == null ? null : dear.get(row)));
    }

    /** Returns the long side at each port in a row, as pairs. */
    List<Integer> longSides(String row) {
      List<Integer> ends = new ArrayList<>();
      for (int port = 0; port < ports; port++) {
        Triangle terminal = terminals.get(port);
        ends.addAll(
            List.of(terminal.tip, row.charAt(port) == 'L' ? terminal.left : terminal.right));
      }
      return ends;
    }
  }

  /** A terminal: its tip, and the other end of the long side in state L and in state R. */
  public record Triangle(int tip, int left, int right) {}

  /** A piece within a form: its terminals there, and the rows that breach it. */
  public record Member(String name, List<Integer> terminals, List<String> breaches) {}

  /** Returns an entry of {@link #parts}. */
  public static int[] part(int form, int owner, int[] points) {
    IntStream.Builder entry = IntStream.builder().add(form).add(owner);
    for (int start = 0, end = 1; start < points.length; end++) {
      if (end == points.length || points[end] != points[end - 1] + 1) {
        entry.add(points[start]).add(end - start);
        start = end;
      }
    }
    return entry.build().toArray();
  }

  public Form form(int[] part) {
    return forms.get(part[0]);
  }

  public String owner(int[] part) {
    return owners.get(part[1]);
  }

  /** Returns the position in the point file of each point of a part's form. */
  public static int[] points(int[] part) {
    IntStream.Builder points = IntStream.builder();
    for (int run = 2; run < part.length; run += 2) {
      IntStream.range(part[run], part[run] + part[run + 1]).forEach(points);
    }
    return points.build().toArray();
  }

  public void write(Writer out) throws IOException {
    try {
      new Gson().toJson(this, out);
    } catch (JsonIOException failure) {
      throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
    }
    out.write('\n');
  }
}
