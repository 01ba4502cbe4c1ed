package org.mwt.engine.reduction.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;

/**
 * A closed layout of roles. Its parts are all in cheap rows exactly when the probes show a
 * satisfying assignment, and each such assignment can be shown so.
 *
 * @param probes for each variable that the layout holds
 * @param legs of a compact layout
 * @param shift a cost that each joint in state R moves from the part after it to the part before.
 *     It changes no sum, and lets small costs cancel that would else count as spread
 */
public record RoleLayout(
    Wires wires,
    List<Unit> units,
    List<Probe> probes,
    List<Label> labels,
    List<Leg> legs,
    RootSum shift) {
  /** Makes a layout that does not say where its legs run. */
  public RoleLayout(
      Wires wires, List<Unit> units, List<Probe> probes, List<Label> labels, RootSum shift) {
    this(wires, units, probes, labels, List.of(), shift);
  }

  /**
   * A gadget in its place.
   *
   * @param count how many stand in a row, which is 1 except for wires
   */
  public record Unit(Role role, Pose pose, int count, Owner owner) {}

  /** What some units stand for: a variable or a clause, named for messages. */
  public record Owner(boolean variable, String name) {}

  /** A terminal whose state is L exactly when a literal is true. */
  public record Probe(int literal, Point tip) {}

  /** A short name for a picture, centred on a free place. */
  public record Label(String text, Owner owner, Point place, long size) {}

  /** The centre line from the tap on a variable's rail to a clause. Legs may share their start. */
  public record Leg(Owner clause, int variable, List<Point> line) {}

  /** Returns the pose of each copy of a unit. */
  public Stream<Pose> copies(Unit unit) {
    if (unit.count() == 1) {
      return Stream.of(unit.pose());
    }
    Pose own = unit.role().port("a").pose();
    Pose start = unit.pose().apply(own);
    return IntStream.range(0, unit.count())
        .mapToObj(i -> own.motionTo(Wires.ahead(start, i * wires.period())));
  }

  /** Returns the pose of a unit's last copy. */
  public Pose last(Unit unit) {
    if (unit.count() == 1) {
      return unit.pose();
    }
    Pose own = unit.role().port("a").pose();
    return own.motionTo(Wires.ahead(unit.pose().apply(own), (unit.count() - 1) * wires.period()));
  }

  /** Returns how often each role is placed, in the order of first use. */
  public Map<Role, Long> uses() {
    Map<Role, Long> uses = new LinkedHashMap<>();
    units.forEach(unit -> uses.merge(unit.role(), (long) unit.count(), Long::sum));
    return uses;
  }

  public long pointCount() {
    return uses().entrySet().stream().mapToLong(u -> u.getKey().ownPoints() * u.getValue()).sum();
  }

  /** Returns the layout as the engine's checks take it. */
  public Assembly assembly() {
    return Assembly.closed("instance", parts());
  }

  public List<Part> parts() {
    Map<Integer, Chain> runs = new HashMap<>();
    List<Part> parts = new ArrayList<>();
    for (Unit unit : units) {
      Block block = unit.role().block();
      if (unit.count() == 1) {
        parts.add(new Part(unit.owner().name(), block, unit.pose()));
      } else {
        Chain run = runs.computeIfAbsent(unit.count(), count -> Chain.repeat(block, count));
        Pose start = unit.pose().apply(unit.role().port("a").pose());
        parts.add(new Part(unit.owner().name(), run, start));
      }
    }
    return parts;
  }
}
