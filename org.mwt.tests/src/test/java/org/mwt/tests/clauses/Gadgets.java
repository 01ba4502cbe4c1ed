package org.mwt.tests.clauses;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.instance.ModuleLibrary;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Relation;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.tests.language.Texts;

/** Gadgets to use as clauses: built-in ones, awkward ones, and ones that nobody designed. */
final class Gadgets {
  static final String HEADER = "module own\n\nimport mwt.compact\nimport mwt.wires\n\n";

  static final String AWKWARD =
      """
      assembly isTrue {
        part copy: rightTap at (0, 0) heading north
        part turn: leftBend after copy.branch
        part either: anyOfTwo after copy.b
        port a = copy.a
        allow L
        spread <= 0.000001
      }

      /** Port b faces the gadget's own wire. */
      assembly spiral {
        part base: wire * 14 at (0, 0) heading east
        part first: leftBend after base.b
        part up: wire * 8 after first.b
        part second: leftBend after up.b
        part flip: inverter after second.b
        part third: leftBend after flip.b
        port a = base.a
        port b = third.b
        allow LR, RL
        spread <= 0.000001
      }

      /** Port b is off the lattice of a along both axes, and c along one. */
      assembly askew {
        part long: extendedWire at (0, 0) heading east
        part copy: leftTap after long.b
        part longer: extendedWire * 2 after copy.branch
        port a = long.a
        port b = longer.b
        port c = copy.b
        allow LLL, RRR
        spread <= 0.000001
      }

      /** Ports b and c open into the same tile. */
      assembly corner {
        part either: anyOfTwo
        part copy: rightTap by branch before either.a
        port a = copy.a
        port b = either.b
        port c = copy.b
        allow LLL, LRL, RLR
        spread <= 0.000001
      }

      assembly odd {
        part first: xor at (0, 0) heading east
        part flip: inverter after first.c
        part second: xor after flip.b
        port a = first.a
        port b = first.b
        port c = second.b
        port d = second.c
        show inner = flip.b
        allow LLLRL, LLRLL, LRLLR, LRRRR, RLLLR, RLRRR, RRLRL, RRRLL
        spread <= 0.000001
      }

      """;

  /** Ports on all four sides: c and d cross a signal that is tapped. */
  static final String FIVE_PORTS =
      """
      assembly five {
        part cross: crossing at (0, 0) heading east
        part copy: rightTap after cross.b
        port a = cross.a
        port b = copy.b
        port c = cross.c
        port d = cross.d
        port e = copy.branch
        allow LLLLL, LLRRL, RRLLR, RRRRR
        spread <= 0.000001
      }

      """;

  /** With one to four ports. */
  static final List<String> DESIGNED =
      List.of(
          "source",
          "sink",
          "isTrue",
          "inverter",
          "extendedWire",
          "leftBend",
          "oneOfTwo",
          "spiral",
          "notAllEqual",
          "xor",
          "rightTap",
          "oneOfThreeInRow",
          "askew",
          "corner",
          "crossing",
          "odd");

  private static final List<String> PARTS =
      List.of(
          "wire",
          "extendedWire",
          "leftBend",
          "rightBend",
          "inverter",
          "leftTap",
          "rightTap",
          "xor",
          "notAllEqual",
          "oneOfThree",
          "anyOfTwo",
          "crossing",
          "source");

  static final RoleLibrary COMPACT = module("");

  private Gadgets() {}

  /** Returns the module of these declarations. One with an error counts as absent. */
  static RoleLibrary module(String declarations) {
    return library(HEADER + declarations);
  }

  static RoleLibrary library(String source) {
    Workspace workspace = Texts.workspace(source);
    Modules modules = workspace.modules();
    Checker checker = workspace.checker(modules, Cancellation.NEVER);
    return new ModuleLibrary(
        modules,
        modules.module("own").orElseThrow(),
        declaration -> checker.check(declaration).subject().orElse(List::of));
  }

  static Relation.OfGadget relation(RoleLibrary module, String name) {
    return Relation.OfGadget.of("own", name, module.find(name).orElseThrow());
  }

  /** Returns the declaration of an assembly of random parts, which allows its cheapest rows. */
  static String random(Random random, String name, int ports) {
    while (true) {
      String body = "assembly " + name + " {\n" + randomBody(random, ports);
      Optional<CostTable> table =
          module(body + "}\n")
              .find(name)
              .filter(Gadget::valid)
              .filter(Gadgets::hasFreePorts)
              .flatMap(Gadget::table);
      if (table.isPresent()) {
        RootSum cheap = RootSum.of(new BigDecimal("0.001"));
        return table.get().rows().stream()
            .filter(row -> row.relative().compareTo(cheap) < 0)
            .map(CostTable.Row::state)
            .collect(Collectors.joining(", ", body + "  allow ", "\n  spread <= 0.000001\n}\n\n"));
      }
    }
  }

  /** Whether an empty tile lies before each port. Else a part may leave no room for any wire. */
  private static boolean hasFreePorts(Gadget gadget) {
    Box ahead = new Box(15 * Grid.ONE, -54 * Grid.ONE, 109 * Grid.ONE, 54 * Grid.ONE);
    for (Port port : gadget.ports()) {
      Heading outward = port.pose().heading().turned(port.sense() == Sense.IN ? 2 : 0);
      Box tile = new Pose(port.tip(), outward).apply(ahead);
      if (gadget.points().map(Box::of).anyMatch(tile::meets)) {
        return false;
      }
    }
    return true;
  }

  private record Open(String name, Sense sense) {}

  /** Adds parts at open ports until just so many are open. The parts may overlap. */
  private static String randomBody(Random random, int ports) {
    StringBuilder body = new StringBuilder();
    List<Open> open = new ArrayList<>();
    for (int part = 0; part < 2 || open.size() != ports; part++) {
      if (part > 7 || (part > 0 && open.isEmpty())) {
        return randomBody(random, ports);
      }
      String piece = PARTS.get(random.nextInt(PARTS.size()));
      List<Port> own = new ArrayList<>(COMPACT.find(piece).orElseThrow().ports());
      Collections.shuffle(own, random);
      String place = "";
      if (part > 0) {
        Port by = own.remove(0);
        Optional<Open> at = open.stream().filter(end -> end.sense != by.sense()).findFirst();
        if (at.isEmpty()) {
          continue;
        }
        open.remove(at.get());
        place =
            " by " + by.name() + (by.sense() == Sense.IN ? " after " : " before ") + at.get().name;
      }
      body.append("  part p" + part + ": " + piece + place + "\n");
      for (Port port : own) {
        open.add(new Open("p" + part + "." + port.name(), port.sense()));
      }
      Collections.shuffle(open, random);
    }
    for (int port = 0; port < ports; port++) {
      body.append("  port q" + port + " = " + open.get(port).name + "\n");
    }
    return body.toString();
  }

  /** Returns a formula with a clause for each relation. Its literals may repeat. */
  static Formula formula(Random random, int variables, List<? extends Relation> relations) {
    List<Clause> clauses = new ArrayList<>();
    for (Relation relation : relations) {
      int size =
          relation instanceof Relation.OfGadget gadget ? gadget.ports() : 1 + random.nextInt(3);
      List<Integer> literals =
          random.ints(size, 1, variables + 1).mapToObj(v -> random.nextBoolean() ? v : -v).toList();
      clauses.add(new Clause(relation, literals, clauses.size() + 1));
    }
    return new Formula(variables, List.of(), clauses);
  }
}
