package org.mwt.engine.assembly.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Footprint;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.Decimals;

/**
 * Lays routes among the parts that it has been told to avoid. It does not judge the result: where
 * it finds no free way it lays the direct one, and the {@link Layout} shows what is in the way.
 */
public final class Router {
  /** The most obstacles that one route is searched around. */
  private static final int MOST_OBSTACLES = 300;

  /** The steps that an assembly's routes may take to get around obstacles, together and each. */
  private static final long SHARED_WORK = 20_000_000;

  private static final long OWN_WORK = 20_000;

  private final WireKit kit;
  private long workLeft = SHARED_WORK;
  private boolean blocked;
  private final List<Part> unseen = new ArrayList<>();
  private final Obstacles obstacles = new Obstacles();
  private final Obstacles reserved = new Obstacles();
  private final Map<Pose, Integer> reservations = new HashMap<>();
  private final Map<PieceAnalysis, Box> clearances = new HashMap<>();

  public Router(WireKit kit) {
    this.kit = kit;
  }

  /** Keeps later routes clear of a part. */
  public void avoid(Part part) {
    unseen.add(part);
  }

  /** Keeps room for a bend in front of a port, for the route that will start or end there. */
  public void reserve(Port port) {
    long lead = port.sense() == Sense.OUT ? kit.leadIn(1) : -kit.leadOut(1);
    Box room =
        new Edge(port.tip(), port.pose().apply(new Point(lead, 0)))
            .box()
            .grown(2 * kit.halfWidth());
    reservations.computeIfAbsent(port.pose(), pose -> reserved.add(room));
  }

  /**
   * Returns the part that leads from an out port to an in port, with its centre line through the
   * waypoints. If each waypoint is in line with its neighbours, they are the corners and nothing is
   * searched. The part is not avoided by later routes unless it is passed to {@link #avoid}.
   *
   * @throws RouteException if the ports do not suit the kit, or a distance cannot be bridged
   */
  public Part route(String name, Port from, List<Point> via, Port to, Cancellation cancellation) {
    checkEnd(from, Sense.OUT, "starts");
    checkEnd(to, Sense.IN, "ends");
    Optional<CentreLine> given =
        via.isEmpty() ? Optional.empty() : CentreLine.through(from.pose(), via, to.pose());
    CentreLine course = given.orElseGet(() -> search(from.pose(), via, to.pose(), cancellation));
    List<Chain.Run> runs = new ArrayList<>();
    for (int stretch = 0; stretch < course.stretches(); stretch++) {
      if (!kit.bridges(course.straight(stretch, kit))) {
        throw misfit(course, stretch, via.isEmpty());
      }
      runs.addAll(kit.straight(course.straight(stretch, kit)));
      if (stretch + 1 < course.stretches()) {
        runs.add(kit.bend(course.turn(stretch)));
      }
    }
    return new Part(name, new Chain("route", runs), from.pose());
  }

  private void checkEnd(Port port, Sense sense, String verb) {
    if (port.sense() != sense) {
      throw new RouteException(
          Code.TERMINAL_MISMATCH,
          "a route "
              + verb
              + " at an "
              + sense
              + " port, and this one "
              + verb
              + " at an "
              + port.sense()
              + " port; route from an out port to an in port");
    }
    if (!port.terminal().equals(kit.terminal())) {
      throw new RouteException(
          Code.TERMINAL_MISMATCH,
          "a route is made of wires with the terminal "
              + kit.terminal().name()
              + ", and this one "
              + verb
              + " at "
              + port.terminal().name()
              + "; put an adapter there");
    }
  }

  /**
   * Searches with no obstacle, then again with those that the course has hit, until it hits none.
   */
  private CentreLine search(Pose from, List<Point> via, Pose to, Cancellation cancellation) {
    for (Part part : unseen) {
      collect(part.block(), part.pose());
      // W reaches out of a part, where a neighbour will lie.
      part.ports()
          .forEach(port -> obstacles.add(Box.around(port.neighbourhood()).grown(kit.halfWidth())));
    }
    unseen.clear();
    CentreLine direct = direct(from, via, to, cancellation);
    workLeft += OWN_WORK;
    List<Box> hit = new ArrayList<>();
    Optional<CentreLine> course = Optional.of(direct);
    while (course.isPresent() && hit.size() < MOST_OBSTACLES) {
      List<Box> more = firstHits(course.get(), from, to);
      if (more.isEmpty()) {
        return course.get();
      }
      hit.addAll(more);
      CentreLineSearch search = new CentreLineSearch(kit, from, via, to, hit);
      course = search.find(workLeft, cancellation);
      workLeft -= search.work();
      if (course.isEmpty() && workLeft < 0 && !blocked) {
        throw new LimitException(
            "the search for ways around each other takes these routes more than "
                + Decimals.grouped(SHARED_WORK)
                + " steps; give the corners of some with via, or move the parts so that fewer cross");
      }
    }
    // The assembly has a fault now, so the later routes get only their own share.
    blocked = true;
    workLeft = 0;
    return direct;
  }

  private CentreLine direct(Pose from, List<Point> via, Pose to, Cancellation cancellation) {
    CentreLineSearch search = new CentreLineSearch(kit, from, via, to, List.of());
    Optional<CentreLine> course = search.find(Long.MAX_VALUE, cancellation);
    if (course.isEmpty() && search.gaveUp()) {
      throw new LimitException(
          "the search for a course through "
              + Decimals.grouped(via.size())
              + " waypoints takes too long; give every corner, or split the route");
    }
    return course.orElseThrow(
        () ->
            new RouteException(
                Code.TERMINAL_MISALIGNED,
                "no course of wires and bends leads from "
                    + from
                    + " to "
                    + to
                    + (via.isEmpty()
                        ? "; move the ports apart"
                        : " through the waypoints; move them apart, or give every corner")));
  }

  private List<Box> firstHits(CentreLine course, Pose from, Pose to) {
    List<Integer> own =
        List.of(reservations.getOrDefault(from, -1), reservations.getOrDefault(to, -1));
    return IntStream.range(0, course.stretches())
        .boxed()
        .flatMap(
            stretch -> {
              Box line = course.box(stretch);
              return Stream.concat(obstacles.meeting(line, List.of()), reserved.meeting(line, own))
                  .filter(
                      box ->
                          CentreLineSearch.blocks(
                              box, line, stretch == 0, stretch + 1 == course.stretches(), from, to))
                  .limit(4);
            })
        .distinct()
        .toList();
  }

  /** Adds a box for each piece, but only one for a straight run of pieces. */
  private void collect(Block block, Pose pose) {
    if (block instanceof Block.Single single) {
      obstacles.add(pose.apply(clearance(single)));
    } else if (block instanceof Assembly assembly && assembly.pieceCount() > 0) {
      assembly.parts().forEach(part -> collect(part.block(), pose.apply(part.pose())));
    } else if (block instanceof Chain chain && chain.pieceCount() > 0) {
      chain.forEachRun((number, run, at) -> collectRun((Chain) run, pose.apply(at)));
    }
  }

  private void collectRun(Chain run, Pose pose) {
    Block member = run.runs().get(0).block();
    Pose step =
        member
            .first(Sense.IN)
            .orElseThrow()
            .pose()
            .inverse()
            .apply(member.first(Sense.OUT).orElseThrow().pose());
    if (member instanceof Block.Single single
        && step.heading() == Heading.EAST
        && step.position().y() == 0) {
      Box first = member.first(Sense.IN).orElseThrow().pose().inverse().apply(clearance(single));
      Pose last = run.ports().get(1).pose().apply(step.inverse());
      obstacles.add(pose.apply(first.union(last.apply(first))));
    } else {
      run.forEach((number, block, at) -> collect(block, pose.apply(at)));
    }
  }

  private Box clearance(Block.Single single) {
    return clearances.computeIfAbsent(
        single.piece(), piece -> new Footprint(piece).clearance().grown(kit.halfWidth()));
  }

  private RouteException misfit(CentreLine course, int stretch, boolean free) {
    long straight = course.straight(stretch, kit);
    long length = course.length(stretch);
    List<Long> changes =
        Stream.of(-1, 1)
            .map(direction -> kit.nearest(straight, direction) - straight)
            .distinct()
            .toList();
    String lengths =
        changes.stream()
            .map(change -> Grid.text(length + change))
            .collect(Collectors.joining(" and "));
    Heading heading = course.headings().get(stretch);
    List<Point> moves =
        changes.stream().map(change -> heading.rotate(new Point(change, 0))).toList();
    return new RouteException(
        Code.TERMINAL_MISALIGNED,
        "the stretch from "
            + course.points().get(stretch)
            + " to "
            + course.points().get(stretch + 1)
            + " is "
            + Grid.text(length)
            + " long, too short for "
            + (straight < 0
                ? "its bends"
                : "wires of "
                    + Grid.text(kit.period())
                    + " and extended wires of "
                    + Grid.text(kit.extendedLength())
                    + " to add up to it")
            + "; the nearest "
            + (changes.size() == 1 ? "length that works is " : "lengths that work are ")
            + lengths
            + ", so move "
            + (free ? "the port at which the route ends" : "its end")
            + " by "
            + moves.stream().map(Point::toString).collect(Collectors.joining(" or ")),
        moves);
  }
}
