package org.mwt.engine.reduction.compact;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.compact.Floorplan.Leg;
import org.mwt.engine.reduction.embedding.Side;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayoutBuilder;
import org.mwt.engine.reduction.plan.Wires;

/**
 * The wire that leaves a rail in one column, and the arms by which clauses branch off it. A level
 * is a row times the sign of the side, so levels rise away from the rails.
 */
final class Trunk {
  /** What else a trunk meets in a tile. */
  enum Passage {
    /** A crossing, which the rail lays. */
    RAIL,
    /** A source or a sink. Only plain wires can pass it, since all else bulges. */
    END_OF_RAIL
  }

  /**
   * Where a clause takes a literal off the trunk.
   *
   * @param aside how many columns to the right the clause's piece lies; 0 if the trunk ends in it
   */
  record Stop(Clause clause, int wanted, int aside) {
    /** Whether there is no tile in the arm for an inverter. */
    private boolean direct() {
      return Math.abs(aside) < 2;
    }
  }

  final Side side;

  /** The first leg, with the literal that the rail should hand over if it can. */
  final Leg root;

  private final NavigableMap<Integer, Passage> passages = new TreeMap<>();
  private final NavigableMap<Integer, Stop> stops = new TreeMap<>();
  private int received;

  Trunk(Side side, Leg root) {
    this.side = side;
    this.root = root;
  }

  /** Whether the trunk starts in a row or runs through it, if that is no higher than the rails. */
  boolean reaches(int row) {
    return side.sign() * (row - root.row()) >= 0;
  }

  void receive(int literal) {
    received = literal;
  }

  void meet(int row, Passage passage) {
    passages.put(side.sign() * row, passage);
  }

  /** Whether a stop can be at a level, with room left for the inverters that the trunk needs. */
  boolean admits(int level, Stop stop) {
    if (stops.containsKey(level) || (stop.aside == 0 && stops.ceilingKey(level) != null)) {
      return false;
    }
    stops.put(level, stop);
    boolean room = hasRoomForInverters();
    stops.remove(level);
    return room;
  }

  void add(int level, Stop stop) {
    stops.put(level, stop);
  }

  private boolean hasRoomForInverters() {
    int carried = received;
    int from = side.sign() * root.row();
    for (Map.Entry<Integer, Stop> stop : stops.entrySet()) {
      if (stop.getValue().direct()) {
        if (stop.getValue().wanted != carried && firstPlainAbove(from) > stop.getKey()) {
          return false;
        }
        carried = stop.getValue().wanted;
        from = stop.getKey();
      }
    }
    return true;
  }

  private int firstPlainAbove(int level) {
    int plain = level + 1;
    while (passages.containsKey(plain) || stops.containsKey(plain)) {
      plain++;
    }
    return plain;
  }

  /** Lays the trunk and its arms. A trunk that several clauses share is its variable's. */
  void lay(Tiles tiles, RoleLayoutBuilder plan) {
    Heading heading = side == Side.ABOVE ? Heading.NORTH : Heading.SOUTH;
    Pose at = tiles.entry(root.column(), root.row() + side.sign(), heading);
    int carried = received;
    int level = side.sign() * root.row() + 1;
    for (Map.Entry<Integer, Stop> next : stops.entrySet()) {
      Stop stop = next.getValue();
      if (stops.size() > 1) {
        plan.forVariable(Math.abs(received));
      } else {
        plan.forClause(stop.clause);
      }
      int due = dueFrom(level, carried);
      for (; level < next.getKey(); level++) {
        Passage passage = passages.get(level);
        if (passage == null) {
          at = tiles.layPlain(plan, at, carried != due);
          carried = due;
        } else if (passage == Passage.RAIL) {
          at = Wires.ahead(at, tiles.size());
        } else {
          at = plan.straight(at, tiles.size());
        }
      }
      if (stop.aside != 0) {
        at = layArm(tiles, plan, at, stop, carried, level == stops.lastKey());
      }
      level++;
    }
  }

  /** Returns what the next stop that cannot invert for itself wants. */
  private int dueFrom(int level, int otherwise) {
    for (Stop stop : stops.tailMap(level).values()) {
      if (stop.direct()) {
        return stop.wanted;
      }
    }
    return otherwise;
  }

  /** Returns where the trunk goes on. */
  private static Pose layArm(
      Tiles tiles, RoleLayoutBuilder plan, Pose from, Stop stop, int carried, boolean last) {
    Heading heading = stop.aside > 0 ? Heading.EAST : Heading.WEST;
    Pose at;
    if (last) {
      plan.forClause(stop.clause);
      at = plan.turn(from, heading);
    } else {
      Role tap = tiles.tap(from.heading().turned(1) == heading);
      at = plan.place(tap, "a", from).apply(tap.port("branch").pose());
      plan.forClause(stop.clause);
    }
    for (int tile = 1; tile < Math.abs(stop.aside); tile++) {
      at = tiles.layPlain(plan, at, tile == 1 && carried != stop.wanted);
    }
    return Wires.ahead(from, tiles.size());
  }
}
