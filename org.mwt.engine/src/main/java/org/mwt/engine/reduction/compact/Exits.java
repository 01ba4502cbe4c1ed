package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.layout.Footprint;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.plan.Wires;

/**
 * Finds ways for wires from a gadget's ports out of the box around it: straight where that is free,
 * and else with the fewest bends. It only keeps them off the boundary edges and each other, so the
 * result needs the checks of an assembly.
 */
final class Exits {
  private static final int MOST_STEPS = 300_000;

  /**
   * A way out.
   *
   * @param corners of its centre line, beginning with the port's tip
   * @param end where it runs straight from, heading outward
   */
  record Exit(int port, List<Point> corners, Pose end) {
    Exit moved(Pose motion) {
      return new Exit(port, motion.apply(corners), motion.apply(end));
    }
  }

  /**
   * An exit for each port.
   *
   * @param crossings the middle of each tile where two exits cross, heading like the wire that the
   *     other one crosses from its right
   */
  record Ways(List<Exit> exits, List<Pose> crossings) {}

  /** How the ports take their turns. */
  enum Order {
    FORWARD,
    BACKWARD,
    /** Forward, and straight exits may cross each other. */
    CROSSING
  }

  private record Step(Pose at, @Nullable Step before, int bends, int length) {}

  private final Wires wires;
  private final List<Port> ports;
  private final Cancellation cancellation;
  private final BoxIndex<Box> walls;
  private final Box box;
  private final Box clearance;

  /** How far a wire's points lie from its centre line. */
  private final long halfWidth;

  private int trapped;

  Exits(Wires wires, List<Port> ports, List<Placed> pieces, Cancellation cancellation) {
    this.wires = wires;
    this.ports = ports;
    this.cancellation = cancellation;
    List<Box> edges = new ArrayList<>();
    List<Box> clearances = new ArrayList<>();
    Map<PieceAnalysis, Footprint> footprints = new HashMap<>();
    for (Placed placed : pieces) {
      placed.piece().piece().edges().forEach(edge -> edges.add(placed.pose().apply(edge.box())));
      Footprint footprint = footprints.computeIfAbsent(placed.piece(), Footprint::new);
      clearances.add(placed.pose().apply(footprint.clearance()));
    }
    walls = new BoxIndex<>(edges, edge -> edge);
    box = edges.stream().reduce(Box::union).orElseThrow();
    clearance = clearances.stream().reduce(Box::union).orElseThrow();
    Pose back = wires.wire().port("a").pose().inverse();
    halfWidth =
        wires.wire().gadget().points().mapToLong(p -> Math.abs(back.apply(p).y())).max().orElse(0);
  }

  /** Returns the box around the gadget's points. */
  Box box() {
    return box;
  }

  /** Returns a box outside which no point disturbs the gadget. */
  Box clearance() {
    return clearance;
  }

  /** Returns a port that had no way out in the last attempt that failed. */
  Port trapped() {
    return ports.get(trapped);
  }

  /**
   * Returns an exit for each port, if it finds them.
   *
   * @param berth the room to keep on both sides of a wire
   */
  Optional<Ways> find(long berth, Order turns) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, ports.size()).boxed().toList());
    if (turns == Order.BACKWARD) {
      Collections.reverse(order);
    }
    Map<Integer, Exit> exits = new TreeMap<>();
    for (boolean mayBend : new boolean[] {false, true}) {
      for (int port : order) {
        if (!exits.containsKey(port)) {
          boolean mayCross = turns == Order.CROSSING && !mayBend;
          search(port, taken(port, mayCross ? Map.of() : exits), halfWidth + berth, mayBend)
              .ifPresent(exit -> exits.put(port, exit));
        }
        if (mayBend && !exits.containsKey(port)) {
          trapped = port;
          return Optional.empty();
        }
      }
    }
    return crossings(exits.values())
        .map(crossings -> new Ways(List.copyOf(exits.values()), crossings));
  }

  /** Returns where straight exits meet, if wires can reach a crossing at each such place. */
  private Optional<List<Pose>> crossings(Collection<Exit> exits) {
    List<Port> straight =
        exits.stream()
            .filter(exit -> exit.corners.size() == 1)
            .map(e -> ports.get(e.port))
            .toList();
    List<Pose> crossings = new ArrayList<>();
    for (Port one : straight) {
      for (Port other : straight) {
        long ahead = outward(one).inverse().apply(other.tip()).x();
        long otherAhead = outward(other).inverse().apply(one.tip()).x();
        if (one.pose().heading().turned(1) == other.pose().heading()
            && ahead > 0
            && otherAhead > 0) {
          Pose middle = new Pose(Wires.ahead(outward(one), ahead).position(), one.pose().heading());
          Box room = Box.of(middle.position()).grown(2 * wires.radius() - 1);
          if (Math.min(ahead, otherAhead) < wires.radius()
              || ahead % wires.period() != 0
              || otherAhead % wires.period() != 0
              || crossings.stream().anyMatch(near -> room.meets(Box.of(near.position())))) {
            return Optional.empty();
          }
          crossings.add(middle);
        }
      }
    }
    return Optional.of(crossings);
  }

  /** Returns what the other ports take: their exits, or else room for a first wire. */
  private List<Box> taken(int own, Map<Integer, Exit> exits) {
    List<Box> boxes = new ArrayList<>();
    for (int port = 0; port < ports.size(); port++) {
      Exit exit = exits.get(port);
      if (exit != null) {
        List<Point> line = new ArrayList<>(exit.corners);
        line.add(Wires.ahead(exit.end, box.width() + box.height()).position());
        Edge.along(line).forEach(stretch -> boxes.add(stretch.box().grown(halfWidth)));
      } else if (port != own) {
        boxes.add(
            outward(ports.get(port)).apply(new Box(0, -halfWidth, wires.period(), halfWidth)));
      }
    }
    return boxes;
  }

  private static Pose outward(Port port) {
    return new Pose(port.tip(), port.pose().heading().turned(port.sense() == Sense.IN ? 2 : 0));
  }

  private Optional<Exit> search(int port, List<Box> taken, long room, boolean mayBend) {
    Queue<Step> queue =
        new PriorityQueue<>(Comparator.comparingInt(Step::bends).thenComparingInt(Step::length));
    queue.add(new Step(outward(ports.get(port)), null, 0, 0));
    Set<Pose> settled = new HashSet<>();
    long radius = wires.radius();
    while (!queue.isEmpty() && settled.size() < MOST_STEPS) {
      cancellation.check();
      Step step = queue.remove();
      if (!settled.add(step.at)) {
        continue;
      }
      // A step is free from its middle on: what lies behind is the port or the step before.
      long from = wires.period() / 2;
      if (step.at.inverse().apply(box).maxX() < from) {
        return Optional.of(exit(port, step));
      }
      if (free(step.at.apply(new Box(from, -room, 3 * from, room)), taken)) {
        queue.add(
            new Step(Wires.ahead(step.at, wires.period()), step, step.bends, step.length + 1));
      }
      for (int turn : mayBend ? new int[] {1, -1} : new int[0]) {
        Point end = new Point(radius, turn * radius);
        Box bend =
            Box.around(
                List.of(new Point(from, -turn * room), end.plus(new Point(room, turn * from))));
        if (free(step.at.apply(bend), taken) && box.meets(Box.of(step.at.apply(end)))) {
          Pose after = new Pose(step.at.apply(end), step.at.heading().turned(turn));
          queue.add(new Step(after, step, step.bends + 1, step.length));
        }
      }
    }
    return Optional.empty();
  }

  private boolean free(Box wanted, List<Box> taken) {
    return taken.stream().noneMatch(wanted::meets) && walls.near(wanted).isEmpty();
  }

  private Exit exit(int port, Step last) {
    List<Point> corners = new ArrayList<>();
    Pose end = outward(ports.get(port));
    for (Step step = last; step.before != null; step = step.before) {
      if (step.bends > step.before.bends) {
        end = corners.isEmpty() ? step.at : end;
        corners.add(Wires.ahead(step.before.at, wires.radius()).position());
      }
    }
    corners.add(ports.get(port).tip());
    Collections.reverse(corners);
    return new Exit(port, corners, end);
  }
}
