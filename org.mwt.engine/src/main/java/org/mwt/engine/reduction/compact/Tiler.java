package org.mwt.engine.reduction.compact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.compact.Floorplan.Head;
import org.mwt.engine.reduction.compact.Floorplan.Leg;
import org.mwt.engine.reduction.compact.Floorplan.Rail;
import org.mwt.engine.reduction.embedding.Side;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;
import org.mwt.engine.reduction.plan.RoleLayoutBuilder;
import org.mwt.engine.reduction.plan.Wires;

/**
 * Fills a floorplan with pieces: first the rails, then each clause as near to them as it can lie,
 * and last the trunks between the two. An inverter takes the place of a plain tile.
 */
final class Tiler {
  /** A long rail repeats its name after so many columns. */
  private static final int LABEL_EVERY = 16;

  /** The half of a column that is above or below the rails. */
  private record Lane(Side side, int column) {}

  private final Tiles tiles;
  private final Harnesses harnesses;
  private final Floorplan floorplan;
  private final RoleLayoutBuilder plan;
  private final long size;
  private final Map<Lane, Trunk> trunks = new LinkedHashMap<>();
  private final Map<Lane, Head> lastServed = new HashMap<>();

  /** For each side, the highest level that is taken: at 2c in column c, at 2c + 1 just after it. */
  private final Map<Side, Map<Integer, Integer>> skylines = new EnumMap<>(Side.class);

  private final Set<Point> sources = new HashSet<>();
  private final Set<Point> sinks = new HashSet<>();

  Tiler(Tiles tiles, Harnesses harnesses, Formula original, Floorplan floorplan) {
    this.tiles = tiles;
    this.harnesses = harnesses;
    this.floorplan = floorplan;
    this.plan = new RoleLayoutBuilder(tiles.wires, original);
    this.size = tiles.size();
    for (Side side : Side.values()) {
      skylines.put(side, new HashMap<>());
    }
    for (Head head : floorplan.heads()) {
      head.legs().forEach(leg -> lastServed.put(new Lane(head.side(), leg.column()), head));
    }
    for (Head head : floorplan.heads()) {
      for (Leg leg : head.legs()) {
        Leg root = new Leg(wanted(head, leg), leg.column(), leg.row());
        trunks.putIfAbsent(new Lane(head.side(), leg.column()), new Trunk(head.side(), root));
      }
    }
    for (Rail rail : floorplan.rails()) {
      sources.add(new Point(rail.from() - 1, rail.row()));
      sinks.add(new Point(rail.to() + 1, rail.row()));
      for (Side side : Side.values()) {
        raise(side, 2 * rail.from() - 2, 2 * rail.to() + 2, side.sign() * rail.row());
      }
    }
  }

  RoleLayout plan() {
    if (floorplan.rails().isEmpty()) {
      plan.place(tiles.source(), "b", Pose.IDENTITY);
      plan.place(tiles.sink(), "a", plan.straight(Pose.IDENTITY, size));
    }
    floorplan.rails().forEach(this::layRail);
    for (Head head : floorplan.heads()) {
      plan.forClause(head.clause());
      if (head.clause().relation() instanceof Clause.Kind kind) {
        layClause(head, kind);
      } else {
        layGadget(head);
      }
    }
    trunks.values().forEach(trunk -> trunk.lay(tiles, plan));
    return plan.build(RootSum.ZERO);
  }

  private void layRail(Rail rail) {
    int row = rail.row();
    Queue<Trunk> own = new ArrayDeque<>();
    for (int column = rail.from(); column <= rail.to(); column++) {
      passing(column, row).filter(trunk -> trunk.root.row() == row).ifPresent(own::add);
    }
    plan.forVariable(rail.variable());
    Pose at = tiles.entry(rail.from(), row, Heading.EAST);
    plan.place(insulated(rail.from() - 1, row) ? tiles.insulator() : tiles.source(), "b", at);
    int carried = own.element().root.literal();
    plan.probe(carried, at);
    for (int column = rail.from(); column <= rail.to(); column++) {
      if ((column - rail.from()) % LABEL_EVERY == 0) {
        plan.label(
            carried, tiles.centre(column, row).plus(new Point(-size / 2, size * 2 / 5)), size / 4);
      }
      Trunk trunk = passing(column, row).orElse(null);
      if (trunk == null) {
        int due = own.isEmpty() ? carried : own.element().root.literal();
        at = tiles.layPlain(plan, at, carried != due);
        carried = due;
      } else if (trunk.root.row() == row) {
        own.remove().receive(carried);
        at = plan.pass(tiles.tap(trunk.side == Side.ABOVE), at);
      } else {
        trunk.meet(row, Trunk.Passage.RAIL);
        plan.place(tiles.crossing(), trunk.side == Side.ABOVE ? "a" : "c", at);
        at = Wires.ahead(at, size);
      }
    }
    if (!insulated(rail.to() + 1, row)) {
      plan.place(tiles.sink(), "a", at);
    }
    for (int end : new int[] {rail.from() - 1, rail.to() + 1}) {
      passing(end, row).ifPresent(trunk -> trunk.meet(row, Trunk.Passage.END_OF_RAIL));
    }
  }

  private void layClause(Head head, Clause.Kind kind) {
    Side side = head.side();
    boolean up = side == Side.ABOVE;
    Heading outward = up ? Heading.NORTH : Heading.SOUTH;
    int middle = head.legs().get(1).column();
    Optional<Role> inRow = inRow(head);
    int level = settle(head, inRow.isPresent());
    int row = side.sign() * level;
    // The outer columns stay open for other clauses that share their trunks.
    occupy(side, 2 * head.from() + 1, 2 * head.to() - 1, level, level);
    Point caption = tiles.centre(middle, row).plus(new Point(0, side.sign() * size / 2));
    if (inRow.isPresent()) {
      plan.place(inRow.get(), "a", tiles.entry(up ? head.from() : head.to(), row, outward));
      caption =
          caption.plus(new Point(head.legs().size() == 2 ? -size / 2 : 0, side.sign() * size / 8));
    } else if (head.legs().size() == 3) {
      plan.place(tiles.clause(kind), "b", tiles.entry(middle, row, outward));
    } else {
      // a ∨ b holds iff exactly one of ¬a, ¬b and a free signal does.
      Role clause = tiles.clause(Clause.Kind.ONE);
      Pose pose = plan.place(clause, "b", tiles.entry(middle, row, Heading.EAST));
      plan.place(tiles.source(), "b", pose.apply(clause.port(up ? "a" : "c").pose()));
      occupy(side, 2 * middle, 2 * middle, level, level + 1);
      caption = caption.minus(new Point(size / 2, 0));
    }
    plan.label(caption, size * 3 / 10);
  }

  /** Below the rails, the harness is turned by a half. */
  private void layGadget(Head head) {
    Side side = head.side();
    Harness harness = harnesses.of(head.clause());
    int level = settle(head, true);
    occupy(side, 2 * head.from(), 2 * head.to(), level, level + harness.rows() - 1);
    boolean up = side == Side.ABOVE;
    Pose first =
        tiles.entry(
            up ? head.from() : head.to(), side.sign() * level, up ? Heading.NORTH : Heading.SOUTH);
    Pose motion = new Pose(Point.ORIGIN, Heading.NORTH).motionTo(first);
    plan.insert(harness.layout(), motion);
    plan.label(motion.apply(harness.caption()), size * 3 / 10);
  }

  /**
   * Gives a head the lowest level at which all its trunks can serve it, and returns that.
   *
   * @param ends whether each trunk runs straight into it
   */
  private int settle(Head head, boolean ends) {
    List<Trunk> own =
        head.legs().stream()
            .map(leg -> requireNonNull(trunks.get(new Lane(head.side(), leg.column()))))
            .toList();
    List<Trunk.Stop> stops =
        head.legs().stream()
            .map(
                leg ->
                    new Trunk.Stop(
                        head.clause(),
                        wanted(head, leg),
                        ends ? 0 : head.legs().get(1).column() - leg.column()))
            .toList();
    Map<Integer, Integer> skyline = requireNonNull(skylines.get(head.side()));
    int taken =
        IntStream.rangeClosed(2 * head.from(), 2 * head.to())
            .map(place -> skyline.getOrDefault(place, Integer.MIN_VALUE))
            .max()
            .orElseThrow();
    int level = taken + 1;
    while (!admit(own, stops, level)) {
      level++;
    }
    for (int leg = 0; leg < own.size(); leg++) {
      own.get(leg).add(level, stops.get(leg));
      Leg root = own.get(leg).root;
      int row = head.side().sign() * level;
      plan.leg(
          Math.abs(root.literal()),
          Stream.of(
                  tiles.centre(root.column(), root.row()),
                  tiles.centre(root.column(), row),
                  tiles.centre(root.column() + stops.get(leg).aside(), row))
              .distinct()
              .toList());
    }
    return level;
  }

  private static boolean admit(List<Trunk> own, List<Trunk.Stop> stops, int level) {
    return IntStream.range(0, own.size())
        .allMatch(leg -> own.get(leg).admits(level, stops.get(leg)));
  }

  /** Returns the literal that a head's piece must receive by a leg. */
  private int wanted(Head head, Leg leg) {
    boolean negates =
        head.clause().relation() == Clause.Kind.ANY
            && head.legs().size() == 2
            && inRow(head).isEmpty();
    return negates ? -leg.literal() : leg.literal();
  }

  /** Returns the piece that takes a head's trunks side by side, if they all end there. */
  private Optional<Role> inRow(Head head) {
    return head.clause().relation() instanceof Clause.Kind kind
            && head.to() - head.from() < head.legs().size()
            && head.legs().stream()
                .allMatch(leg -> head.equals(lastServed.get(new Lane(head.side(), leg.column()))))
        ? tiles.clauseInRow(kind, head.legs().size())
        : Optional.empty();
  }

  /** Returns the trunk that starts in a rail's tile or runs through it. */
  private Optional<Trunk> passing(int column, int row) {
    for (Side side : Side.values()) {
      Trunk trunk = trunks.get(new Lane(side, column));
      if (trunk != null && trunk.reaches(row)) {
        return Optional.of(trunk);
      }
    }
    return Optional.empty();
  }

  private boolean insulated(int column, int row) {
    Point tile = new Point(column, row);
    return sources.contains(tile) && sinks.contains(tile) && passing(column, row).isEmpty();
  }

  /** Where no rail parts the two sides, the other side must keep clear too. */
  private void occupy(Side side, int from, int to, int lowest, int highest) {
    raise(side, from, to, highest);
    raise(side.opposite(), from, to, -lowest);
  }

  private void raise(Side side, int from, int to, int level) {
    Map<Integer, Integer> skyline = requireNonNull(skylines.get(side));
    IntStream.rangeClosed(from, to).forEach(place -> skyline.merge(place, level, Math::max));
  }
}
