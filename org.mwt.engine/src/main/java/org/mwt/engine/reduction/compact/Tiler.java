package org.mwt.engine.reduction.compact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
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
 * Fills a floorplan with pieces: first the rails, then each clause as near to them as it can lie.
 * An inverter takes the place of a plain wire wherever there is one, on the rail or else in the
 * leg.
 */
final class Tiler {
  /** A long rail repeats its name after so many columns. */
  private static final int LABEL_EVERY = 16;

  /** A leg, with the literal that its clause's piece must receive. */
  private record Tap(Leg leg, Side side, int wanted) {}

  private final Tiles tiles;
  private final Floorplan floorplan;
  private final RoleLayoutBuilder plan;
  private final long size;
  private final Map<Side, Map<Integer, Tap>> taps = new EnumMap<>(Side.class);

  /** For each side and column, the row that is furthest out and taken, times the side's sign. */
  private final Map<Side, Map<Integer, Integer>> skylines = new EnumMap<>(Side.class);

  private final Set<Point> crossings = new HashSet<>();
  private final Set<Point> sources = new HashSet<>();
  private final Set<Point> sinks = new HashSet<>();

  /** The legs whose taps give the opposite of what they want. */
  private final Set<Leg> opposed = new HashSet<>();

  Tiler(Tiles tiles, Formula original, Floorplan floorplan) {
    this.tiles = tiles;
    this.floorplan = floorplan;
    this.plan = new RoleLayoutBuilder(tiles.wires, original);
    this.size = tiles.size();
    for (Side side : Side.values()) {
      taps.put(side, new HashMap<>());
      skylines.put(side, new HashMap<>());
    }
    for (Head head : floorplan.heads()) {
      int sign = head.legs().size() == 2 && inRow(head).isEmpty() ? -1 : 1;
      for (Leg leg : head.legs()) {
        taps(head.side()).put(leg.column(), new Tap(leg, head.side(), sign * leg.literal()));
      }
    }
    for (Rail rail : floorplan.rails()) {
      sources.add(new Point(rail.from() - 1, rail.row()));
      sinks.add(new Point(rail.to() + 1, rail.row()));
      for (Side side : Side.values()) {
        raise(side, rail.from() - 1, rail.to() + 1, side.sign() * rail.row());
      }
    }
  }

  RoleLayout plan() {
    if (floorplan.rails().isEmpty()) {
      plan.place(tiles.source(), "b", Pose.IDENTITY);
      plan.place(tiles.sink(), "a", plan.straight(Pose.IDENTITY, size));
    }
    floorplan.rails().forEach(this::layRail);
    floorplan.heads().forEach(this::layClause);
    return plan.build(RootSum.ZERO);
  }

  private void layRail(Rail rail) {
    int row = rail.row();
    plan.forVariable(rail.variable());
    Pose at = entry(rail.from(), row, Heading.EAST);
    if (insulated(rail.from() - 1, row)) {
      plan.place(tiles.insulator(), "b", at);
    } else {
      plan.place(tiles.source(), "b", at);
    }
    int carried = passing(rail.from(), row).orElseThrow().wanted();
    plan.probe(carried, at);
    int plain = 0;
    int spare = 0;
    // The tiles since the last tap wait until the next tap says whether one must invert.
    List<Integer> waiting = new ArrayList<>();
    for (int column = rail.from(); column <= rail.to(); column++) {
      if ((column - rail.from()) % LABEL_EVERY == 0) {
        plan.label(centre(column, row).plus(new Point(-size / 2, size * 2 / 5)), size / 4);
      }
      Optional<Tap> tap = passing(column, row);
      if (tap.isEmpty()) {
        plain++;
        spare++;
        continue;
      }
      waiting.add(plain);
      plain = 0;
      if (tap.get().leg().row() != row) {
        crossings.add(new Point(column, row));
        continue;
      }
      boolean invert = tap.get().wanted() != carried && spare > 0;
      at = plan.pass(tiles.tap(tap.get().side()), layBetweenTaps(at, waiting, column, row, invert));
      carried = invert ? -carried : carried;
      if (tap.get().wanted() != carried) {
        opposed.add(tap.get().leg());
      }
      waiting.clear();
      spare = 0;
    }
    if (!insulated(rail.to() + 1, row)) {
      plan.place(tiles.sink(), "a", at);
    }
  }

  /** Lays runs of plain tiles with a crossing between each two, up to a column. */
  private Pose layBetweenTaps(Pose from, List<Integer> runs, int end, int row, boolean invert) {
    Pose at = from;
    boolean owed = invert;
    int column = end - (runs.size() - 1) - runs.stream().mapToInt(Integer::intValue).sum();
    for (int run : runs) {
      at = run(at, run, owed);
      owed &= run == 0;
      column += run;
      if (column < end) {
        boolean up = passing(column++, row).orElseThrow().side() == Side.ABOVE;
        plan.place(tiles.crossing(), up ? "a" : "c", at);
        at = Wires.ahead(at, size);
      }
    }
    return at;
  }

  /** Lays so many plain tiles, the first of them an inverter if one is asked for. */
  private Pose run(Pose from, int length, boolean invert) {
    if (invert && length > 0) {
      return run(plan.pass(tiles.inverter(), from), length - 1, false);
    }
    Optional<Role> straight = length > 0 ? tiles.straight() : Optional.empty();
    if (straight.isEmpty()) {
      return plan.straight(from, length * size);
    }
    Pose at = from;
    for (int tile = 0; tile < length; tile++) {
      at = plan.pass(straight.get(), at);
    }
    return at;
  }

  private void layClause(Head head) {
    Side side = head.side();
    List<Leg> legs = head.legs();
    Leg middle = legs.get(1);
    Optional<Role> inRow = inRow(head);
    Map<Integer, Integer> skyline = requireNonNull(skylines.get(side));
    int lowest =
        1
            + IntStream.rangeClosed(head.from(), head.to())
                .map(column -> skyline.getOrDefault(column, Integer.MIN_VALUE))
                .max()
                .orElseThrow();
    boolean cramped =
        legs.stream()
            .anyMatch(
                leg ->
                    opposed.contains(leg)
                        && Math.abs(leg.column() - middle.column()) < 2
                        && inverterRow(leg, side, side.sign() * lowest).isEmpty());
    int level = cramped ? lowest + 1 : lowest;
    int row = side.sign() * level;
    plan.forClause(head.clause());
    List<Pose> ends = new ArrayList<>();
    for (Leg leg : legs) {
      Pose at = layLeg(leg, side, row);
      int aside = middle.column() - leg.column();
      if (inRow.isEmpty() && aside != 0) {
        at = plan.turn(at, aside > 0 ? Heading.EAST : Heading.WEST);
        at = run(at, Math.abs(aside) - 1, opposed.remove(leg));
      }
      ends.add(at);
    }
    boolean up = side == Side.ABOVE;
    raise(side, head.from(), head.to(), level);
    Point caption = centre(middle.column(), row).plus(new Point(0, side.sign() * size / 2));
    if (inRow.isPresent()) {
      plan.place(inRow.get(), "a", ends.get(up ? 0 : legs.size() - 1));

      caption = caption.plus(new Point(legs.size() == 2 ? -size / 2 : 0, side.sign() * size / 8));
    } else if (legs.size() == 3) {
      plan.place(tiles.clause((Clause.Kind) head.clause().relation()), "b", ends.get(1));
    } else {
      // a ∨ b holds iff exactly one of ¬a, ¬b and a free signal does.
      Role clause = tiles.clause(Clause.Kind.ONE);
      Pose free = plan.place(clause, "b", ends.get(0)).apply(clause.port(up ? "a" : "c").pose());
      plan.place(tiles.source(), "b", free);
      raise(side, head.to(), head.to(), level + 1);
      caption = caption.minus(new Point(size / 2, 0));
    }
    plan.label(caption, size * 3 / 10);
  }

  /** Lays a leg from its tap up to the tile in a row, around the crossings that are there. */
  private Pose layLeg(Leg leg, Side side, int end) {
    Heading heading = side == Side.ABOVE ? Heading.NORTH : Heading.SOUTH;
    OptionalInt inverter =
        opposed.contains(leg) ? inverterRow(leg, side, end) : OptionalInt.empty();
    Pose at = entry(leg.column(), leg.row() + side.sign(), heading);
    int plain = 0;
    for (int row = leg.row() + side.sign(); row != end; row += side.sign()) {
      if (inverter.equals(OptionalInt.of(row))) {
        at = plan.pass(tiles.inverter(), run(at, plain, false));
        opposed.remove(leg);
        plain = 0;
      } else if (crossings.contains(new Point(leg.column(), row))) {
        at = Wires.ahead(run(at, plain, false), size);
        plain = 0;
      } else if (holdsEndOfRail(new Point(leg.column(), row))) {
        at = plan.straight(run(at, plain, false), size);
        plain = 0;
      } else {
        plain++;
      }
    }
    return run(at, plain, false);
  }

  /** Only plain wires can pass through such a tile, since all else bulges. */
  private boolean holdsEndOfRail(Point tile) {
    return sources.contains(tile) || sinks.contains(tile);
  }

  private OptionalInt inverterRow(Leg leg, Side side, int end) {
    return IntStream.iterate(leg.row() + side.sign(), row -> row != end, row -> row + side.sign())
        .filter(
            row -> {
              Point tile = new Point(leg.column(), row);
              return !crossings.contains(tile) && !holdsEndOfRail(tile);
            })
        .findFirst();
  }

  private Optional<Role> inRow(Head head) {
    return head.to() - head.from() < head.legs().size()
        ? tiles.clauseInRow((Clause.Kind) head.clause().relation(), head.legs().size())
        : Optional.empty();
  }

  /**
   * Returns the leg that starts in a tile or runs through it, if the tile is no higher than rails.
   */
  private Optional<Tap> passing(int column, int row) {
    for (Side side : Side.values()) {
      Tap tap = taps(side).get(column);
      if (tap != null && side.sign() * (row - tap.leg().row()) >= 0) {
        return Optional.of(tap);
      }
    }
    return Optional.empty();
  }

  private boolean insulated(int column, int row) {
    Point tile = new Point(column, row);
    return sources.contains(tile) && sinks.contains(tile) && passing(column, row).isEmpty();
  }

  private void raise(Side side, int from, int to, int level) {
    Map<Integer, Integer> skyline = requireNonNull(skylines.get(side));
    IntStream.rangeClosed(from, to).forEach(column -> skyline.merge(column, level, Math::max));
  }

  private Map<Integer, Tap> taps(Side side) {
    return requireNonNull(taps.get(side));
  }

  private Point centre(int column, int row) {
    return new Point(column * size + size / 2, row * size);
  }

  private Pose entry(int column, int row, Heading heading) {
    return Wires.ahead(new Pose(centre(column, row), heading), -size / 2);
  }
}
