package org.mwt.engine.reduction.classic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Contacts;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.engine.reduction.plan.Wires;

/** The bit loops of variables, made from a library's connections and its thick bend. */
final class BitLoops {
  private static final List<Heading> AROUND =
      List.of(Heading.SOUTH, Heading.EAST, Heading.NORTH, Heading.WEST);

  private final RoleLibrary library;
  private final Role outward;
  private final Role inward;
  private final Role blank;
  private final Role bend;
  private final Contacts contacts = new Contacts();
  private final Map<Set<Heading>, Role> loops = new HashMap<>();

  /** Where the bottom connection starts, in a loop around the origin. */
  private final Pose start;

  /** How far the branches lie from the centre. */
  final long radius;

  BitLoops(RoleLibrary library, Wires wires) {
    this.library = library;
    outward = Role.of(library, "c", Role.Logic.FREE);
    inward = Role.of(library, "cPrime", Role.Logic.FREE);
    blank = Role.of(library, "c0", Role.Logic.FREE);
    bend = Role.of(library, "thickLeftBend", Role.Logic.FREE);
    long half = Wires.advance(blank) / 2;
    long turn = Wires.advance(bend);
    Terminal thick = blank.port("a").terminal();
    Port a = new Port("a", Sense.IN, thick, Pose.IDENTITY);
    Port b = new Port("b", Sense.OUT, thick, Wires.ahead(Pose.IDENTITY, 2 * half));
    blank.requirePorts(a, b);
    bend.requirePorts(
        a, new Port("b", Sense.OUT, thick, new Pose(new Point(turn, turn), Heading.NORTH)));
    long depth =
        outward
            .gadget()
            .port("a")
            .flatMap(
                own ->
                    outward.gadget().port("branch").map(p -> own.pose().inverse().apply(p.tip())))
            .map(tip -> -tip.y())
            .orElse(wires.period());
    Point tip = new Point(half, -depth);
    Terminal thin = wires.terminal();
    outward.requirePorts(a, b, new Port("branch", Sense.OUT, thin, new Pose(tip, Heading.SOUTH)));
    inward.requirePorts(a, b, new Port("branch", Sense.IN, thin, new Pose(tip, Heading.NORTH)));
    start = new Pose(new Point(-half, -half - turn), Heading.EAST);
    radius = half + turn + depth;
    if (radius % wires.period() != 0) {
      throw outward.misfit("a branch that lies a whole number of wires from its loop's centre");
    }
  }

  /**
   * Returns the loop around the origin with branches on these sides, which name its ports. The east
   * one leads out, to the next loop; the others lead in.
   */
  Role with(Set<Heading> branches) {
    return loops.computeIfAbsent(branches, this::assemble);
  }

  private Role assemble(Set<Heading> branches) {
    List<Role> ring =
        ring(side -> !branches.contains(side) ? blank : side == Heading.EAST ? outward : inward);
    List<Part> parts = parts(ring);
    List<Assembly.Column> ports = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Optional<Port> branch = parts.get(i).port("branch");
      if (branch.isPresent()) {
        ports.add(
            new Assembly.Column(AROUND.get(i / 2).toString(), new Assembly.End(i, branch.get())));
      }
    }
    Assembly loop = new Assembly("bitLoop", parts, List.of(), ports, List.of(), Claims.NONE);
    return Role.of(
        library,
        loop.name(),
        Role.Logic.EQUAL,
        AssemblyAnalysis.of(loop, contacts, Cancellation.NEVER));
  }

  /** Returns each side's connection, followed by a bend. */
  private List<Role> ring(Function<Heading, Role> connection) {
    return AROUND.stream().flatMap(side -> Stream.of(connection.apply(side), bend)).toList();
  }

  private List<Part> parts(List<Role> ring) {
    List<Part> parts = new ArrayList<>();
    Pose at = start;
    for (Role role : ring) {
      String name = AROUND.get(parts.size() / 2) + " " + role.name();
      Part part = Part.placed(name, role.block(), role.port("a"), at);
      parts.add(part);
      at = part.port("b").orElseThrow().pose();
    }
    return parts;
  }

  /**
   * Returns how far each kind of piece in a loop reaches beyond the square through its branches.
   */
  List<Overhang> overhangs() {
    Box square = Box.of(Point.ORIGIN).grown(radius);
    Pose corner = start.apply(blank.port("a").pose().inverse().apply(blank.port("b").pose()));
    return Stream.of(outward, inward, blank, bend)
        .map(
            role ->
                Overhang.of(
                    role, role.port("a").pose().motionTo(role == bend ? corner : start), square))
        .toList();
  }

  /**
   * Returns the paper's ε: by how much a consistent connection costs more when its branch is L. Its
   * mirror image at the other end of a link costs that much less.
   */
  RootSum imbalance() {
    Function<Boolean, RootSum> consistent =
        branchRight ->
            outward.reducedCost(
                States.row(
                    outward.ports().stream()
                        .map(port -> port.name().equals("branch") == branchRight ? "R" : "L")
                        .collect(Collectors.joining())));
    return consistent.apply(false).minus(consistent.apply(true));
  }
}
