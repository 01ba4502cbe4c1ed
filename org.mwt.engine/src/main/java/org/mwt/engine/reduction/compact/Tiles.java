package org.mwt.engine.reduction.compact;

import static org.mwt.engine.gadget.terminal.Sense.IN;
import static org.mwt.engine.gadget.terminal.Sense.OUT;
import static org.mwt.engine.geometry.Heading.EAST;
import static org.mwt.engine.geometry.Heading.NORTH;
import static org.mwt.engine.geometry.Heading.SOUTH;
import static org.mwt.engine.geometry.Heading.WEST;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.Role.Logic;
import org.mwt.engine.reduction.plan.RoleLayoutBuilder;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.engine.reduction.plan.Wires;

/** The roles of a compact library. A tile is two radii of a bend wide, and L means true. */
final class Tiles {
  private static final Logic ANY = (left, right) -> !left.isEmpty();
  private static final Logic ONE = (left, right) -> left.size() == 1;
  private static final Logic CROSS =
      (left, right) ->
          left.contains("a") == left.contains("b") && left.contains("c") == left.contains("d");

  final Wires wires;
  private final RoleLibrary library;
  private final Map<String, Role> roles = new HashMap<>();
  private final Map<String, Optional<Role>> optional = new HashMap<>();

  private final Port west;
  private final Port east;
  private final Port south;
  private @Nullable Extensions extensions;

  Tiles(RoleLibrary library) {
    this.library = library;
    wires = Wires.of(library);
    west = wires.port("a", IN, 0, 0, EAST);
    east = wires.port("b", OUT, 2, 0, EAST);
    south = wires.port("b", IN, 1, -1, NORTH);
  }

  long size() {
    return 2 * wires.radius();
  }

  Role source() {
    return role("source", Logic.FREE, wires.port("b", OUT, 0, 0, EAST));
  }

  Role sink() {
    return role("sink", Logic.FREE, west);
  }

  Role insulator() {
    return role("insulator", Logic.FREE, west, east);
  }

  private Role inverter() {
    return role("inverter", ONE, west, east);
  }

  Role tap(boolean left) {
    return left
        ? role("leftTap", Logic.EQUAL, west, east, wires.port("branch", OUT, 1, 1, NORTH))
        : role("rightTap", Logic.EQUAL, west, east, wires.port("branch", OUT, 1, -1, SOUTH));
  }

  Role crossing() {
    Port[] ports = {west, east, south.named("c"), wires.port("d", OUT, 1, 1, NORTH)};
    return optional("leanCrossing", CROSS, List.of(ports), "crossing")
        .orElseGet(() -> role("crossing", CROSS, ports));
  }

  /** Returns the clause with ports on three sides of its tile. */
  Role clause(Clause.Kind kind) {
    Logic logic = kind == Clause.Kind.ANY ? ANY : ONE;
    return role(kind + "OfThree", logic, west, south, wires.port("c", IN, 2, 0, WEST));
  }

  /** Returns the clause that takes its legs side by side with no bend, if the library has one. */
  Optional<Role> clauseInRow(Clause.Kind kind, int legs) {
    List<Port> ports =
        IntStream.range(0, legs)
            .mapToObj(i -> wires.port("abc".substring(i, i + 1), IN, 2 * i, 0, NORTH))
            .toList();
    String name = kind + (legs == 2 ? "OfTwo" : "OfThreeInRow");
    String usual = (legs == 2 ? Clause.Kind.ONE : kind) + "OfThree";
    return optional(
        name, kind == Clause.Kind.ANY ? ANY : ONE, ports, usual, "leftBend", "rightBend");
  }

  /** Returns the piece that makes two wires differ, where they arrive side by side. */
  Role inequality() {
    return role(
        "oneOfTwo", ONE, wires.port("a", IN, 0, 0, NORTH), wires.port("b", IN, 2, 0, NORTH));
  }

  Extensions extensions() {
    if (extensions == null) {
      extensions = new Extensions(wires, Role.of(library, "extendedWire", Logic.EQUAL));
    }
    return extensions;
  }

  /** Lays a tile that passes a signal straight on, or its opposite, and returns where it ends. */
  Pose layPlain(RoleLayoutBuilder plan, Pose from, boolean invert) {
    if (invert) {
      return plan.pass(inverter(), from);
    }
    return optional("straight", Logic.EQUAL, List.of(west, east), "wire")
        .map(straight -> plan.pass(straight, from))
        .orElseGet(() -> plan.straight(from, size()));
  }

  Point centre(int column, int row) {
    return new Point(column * size() + size() / 2, row * size());
  }

  /** Returns where a wire with a heading enters a tile. */
  Pose entry(int column, int row, Heading heading) {
    return Wires.ahead(new Pose(centre(column, row), heading), -size() / 2);
  }

  private Optional<Role> optional(String name, Logic logic, List<Port> ports, String... usual) {
    return optional.computeIfAbsent(
        name,
        key ->
            library.has(name) && Stream.of(usual).allMatch(role -> library.mayDisplace(name, role))
                ? Optional.of(Role.of(library, name, logic)).filter(role -> role.fits(ports))
                : Optional.empty());
  }

  private Role role(String name, Logic logic, Port... ports) {
    return roles.computeIfAbsent(name, key -> Role.of(library, name, logic).requirePorts(ports));
  }
}
