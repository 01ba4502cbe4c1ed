package org.mwt.engine.reduction.plan;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.formula.Relation;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;

/**
 * A gadget with the rows that the logic of a layout wants it to be in. Those are its cheap rows,
 * whatever it claims itself. Rows here have a letter for each port, and none for shown states.
 */
public final class Role {
  /** Says from the names of the ports in state L, and in state R, whether a row is cheap. */
  @FunctionalInterface
  public interface Logic {
    Logic FREE = (left, right) -> true;
    Logic EQUAL = (left, right) -> left.isEmpty() || right.isEmpty();

    boolean cheap(Set<String> left, Set<String> right);
  }

  private final String name;
  private final Gadget gadget;
  private final Logic logic;
  private final Block block;
  private final int clause;

  private Role(String name, Gadget gadget, Logic logic, int clause) {
    this.clause = clause;
    this.name = name;
    this.gadget = gadget;
    this.logic = logic;
    this.block = AssemblyAnalysis.block(gadget);
  }

  /** Asks a library for a role, which it must fill with a gadget that has no error. */
  public static Role of(RoleLibrary library, String name, Logic logic) {
    Gadget gadget =
        library
            .find(name)
            .orElseThrow(
                () ->
                    new ReductionException(
                        Code.UNRESOLVED,
                        "the library "
                            + library.name()
                            + " has no "
                            + name
                            + "; declare it, or import mwt.compact or mwt.classic"));
    return of(library, name, logic, gadget);
  }

  /** Gives a role to a gadget that is the library's, or was made of its gadgets. */
  public static Role of(RoleLibrary library, String name, Logic logic, Gadget gadget) {
    Optional<Finding> fault = gadget.findings().stream().filter(Finding::isError).findFirst();
    if (fault.isPresent()) {
      throw new ReductionException(
          fault.get().code(),
          name + " of " + library.name() + " has an error: " + fault.get().message());
    }
    return new Role(name, gadget, logic, 0);
  }

  /** Gives the gadget of a clause the role of allowing just the rows of its relation. */
  public static Role of(Relation.OfGadget relation, int clause) {
    Gadget gadget = relation.gadget().orElseThrow();
    return new Role(
        relation.name(),
        gadget,
        (left, right) ->
            relation
                .rows()
                .contains(
                    gadget.ports().stream()
                        .map(port -> left.contains(port.name()) ? "L" : "R")
                        .collect(Collectors.joining())),
        clause);
  }

  public String name() {
    return name;
  }

  /** Returns the number of the first clause that names the gadget; 0 if it is the library's. */
  public int clause() {
    return clause;
  }

  public Gadget gadget() {
    return gadget;
  }

  public Block block() {
    return block;
  }

  public List<Port> ports() {
    return gadget.ports();
  }

  /** Returns a port that {@link #fits} has vouched for. */
  public Port port(String port) {
    return gadget.port(port).orElseThrow();
  }

  /** Whether the gadget has just these ports, after a rigid motion. */
  public boolean fits(List<Port> wanted) {
    Optional<Port> first = gadget.port(wanted.get(0).name());
    if (first.isEmpty() || ports().size() != wanted.size()) {
      return false;
    }
    Pose motion = first.get().pose().motionTo(wanted.get(0).pose());
    return ports().stream().allMatch(port -> wanted.contains(port.moved(motion)));
  }

  /** Returns this role if it {@link #fits}, and else says which ports it needs. */
  public Role requirePorts(Port... wanted) {
    if (!fits(List.of(wanted))) {
      throw misfit(
          Stream.of(wanted)
              .map(p -> p.sense() + " " + p.name() + ": " + p.terminal().name() + " at " + p.pose())
              .collect(Collectors.joining(", ", "the ports ", "")));
    }
    return this;
  }

  /** Returns the error for a gadget that lacks something. */
  public ReductionException misfit(String need) {
    return new ReductionException(
        Code.TERMINAL_MISALIGNED, "to fill its role, " + name + " needs " + need);
  }

  public int rowCount() {
    return 1 << ports().size();
  }

  public boolean cheap(int row) {
    Set<String> left = new HashSet<>();
    Set<String> right = new HashSet<>();
    for (int i = 0; i < ports().size(); i++) {
      (States.right(row, i, ports().size()) ? right : left).add(ports().get(i).name());
    }
    return logic.cheap(left, right);
  }

  /** Returns the row of the gadget's own table with these ports' states and the least cost. */
  public int tableRow(int row) {
    List<CostTable.Row> rows = gadget.table().orElseThrow().rows();
    int shown = rows.size() / rowCount();
    return IntStream.range(row * shown, (row + 1) * shown)
        .boxed()
        .min(Comparator.comparing(at -> rows.get(at).reduced()))
        .orElseThrow();
  }

  public RootSum reducedCost(int row) {
    return gadget.table().orElseThrow().rows().get(tableRow(row)).reduced();
  }

  /** Returns the points that a copy adds to a closed layout: each joint has three in common. */
  public long ownPoints() {
    return gadget.pointCount() - 3 * ports().stream().filter(p -> p.sense() == Sense.IN).count();
  }
}
