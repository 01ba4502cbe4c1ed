package org.mwt.engine.gadget.piece;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Severity;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;

/**
 * The closed walk around a piece with all its triangles, traced from boundaries in any order and
 * direction. It runs counter-clockwise, and passes twice along an edge that reaches inward.
 *
 * @param outerCorners for each port, the position of its outer corner in the ring
 */
record Outline(List<Point> ring, List<Integer> outerCorners) {
  /** Returns the outline, or nothing and a finding. Each port has its half of W. */
  static Optional<Outline> trace(
      Piece piece, BoundaryGraph graph, List<Finding> findings, Cancellation cancellation) {
    Optional<Finding> fault = crossing(piece, graph, cancellation).or(() -> looseEnd(piece, graph));
    if (fault.isPresent()) {
      findings.add(fault.get());
      return Optional.empty();
    }
    Map<Point, List<Point>> around = new HashMap<>();
    graph.points().forEach(point -> around.put(point, new ArrayList<>(graph.neighbours(point))));
    for (Port port : piece.ports()) {
      Objects.requireNonNull(around.get(port.tip())).add(port.outerCorner());
      Objects.requireNonNull(around.get(port.outerCorner())).add(port.tip());
    }
    List<Point> ring = walk(openSide(piece.ports().get(0)), around);
    List<Integer> corners = piece.ports().stream().map(port -> outerCorner(port, ring)).toList();
    int outside = Rings.orientation(ring) <= 0 ? 0 : corners.indexOf(-1);
    if (outside >= 0) {
      Port port = piece.ports().get(outside);
      fault =
          error(
              Site.of(Site.Kind.PORT, outside),
              new Witness.Triangles(List.of(port.triangle())),
              "the boundaries do not close into one outline with port "
                  + port.name()
                  + " on it; connect them to its half of W");
    } else {
      fault = stray(graph, ring).or(() -> buriedPort(piece, ring));
    }
    fault.ifPresent(findings::add);
    return fault.isPresent() ? Optional.empty() : Optional.of(new Outline(ring, corners));
  }

  private static Optional<Finding> crossing(
      Piece piece, BoundaryGraph graph, Cancellation cancellation) {
    for (Edge edge : graph.edges()) {
      if (edge.a().equals(edge.b())) {
        Site site = graph.site(edge);
        return error(
            Site.point(site.index(), site.point() + 1),
            Witness.at(edge.a()),
            edge.a() + " stands twice in a row; remove one");
      }
    }
    List<Edge> edges = new ArrayList<>(graph.edges());
    for (Port port : piece.ports()) {
      for (Edge side : List.of(port.outerSide(), port.innerSide())) {
        if (graph.edges().contains(side)) {
          return error(
              graph.site(side),
              new Witness.Place(List.of(), List.of(side)),
              "the edge from "
                  + side
                  + " is a long side of port "
                  + port.name()
                  + ", which must stay open; end the boundary before it");
        }
        edges.add(side);
      }
    }
    List<Edge> pair = Rings.firstConflict(edges, cancellation);
    if (pair.isEmpty()) {
      return Optional.empty();
    }
    // The longer edge is the likelier one to have a misplaced end.
    boolean second =
        graph.edges().contains(pair.get(1))
            && pair.get(1).length().compareTo(pair.get(0).length()) > 0;
    Edge edge = pair.get(second ? 1 : 0);
    Edge other = pair.get(second ? 0 : 1);
    return Optional.of(
        new Finding(
            Code.OUTLINE,
            Severity.ERROR,
            "the edge from "
                + edge
                + " crosses or touches the one from "
                + other
                + "; move them apart",
            graph.site(edge),
            List.of(graph.site(other)),
            new Witness.Place(List.of(), pair)));
  }

  /** In a closed outline, the ends of paths and of open sides meet in pairs. */
  private static Optional<Finding> looseEnd(Piece piece, BoundaryGraph graph) {
    List<Point> ends = new ArrayList<>();
    piece
        .boundaries()
        .forEach(path -> ends.addAll(List.of(path.get(0), path.get(path.size() - 1))));
    piece.ports().forEach(port -> ends.addAll(List.of(port.tip(), port.outerCorner())));
    Set<Point> loose = new LinkedHashSet<>();
    for (Point end : ends) {
      if (!loose.add(end)) {
        loose.remove(end);
      }
    }
    return loose.stream()
        .min(Comparator.comparingInt(end -> graph.neighbours(end).size()))
        .flatMap(
            end ->
                error(
                    graph.site(end),
                    new Witness.Place(List.copyOf(loose), List.of()),
                    "the outline is open at "
                        + end
                        + "; continue the boundary to another one or to a port, or come back along the same edges"));
  }

  /** Returns the open side's ends in the order in which the outline passes them. */
  private static List<Point> openSide(Port port) {
    return port.sense() == Sense.IN
        ? List.of(port.outerCorner(), port.tip())
        : List.of(port.tip(), port.outerCorner());
  }

  private static List<Point> walk(List<Point> start, Map<Point, List<Point>> around) {
    List<Point> ring = new ArrayList<>();
    Point from = start.get(0);
    Point to = start.get(1);
    do {
      ring.add(from);
      Point next = from;
      for (Point other : Objects.requireNonNull(around.get(to))) {
        if (!other.equals(from) && (next.equals(from) || turnsMoreLeft(from, to, other, next))) {
          next = other;
        }
      }
      from = to;
      to = next;
    } while (!(from.equals(start.get(0)) && to.equals(start.get(1))));
    return ring;
  }

  private static boolean turnsMoreLeft(Point from, Point at, Point one, Point other) {
    int order = Point.orientation(from, at, one) - Point.orientation(from, at, other);
    return order != 0 ? order > 0 : Point.orientation(at, other, one) > 0;
  }

  private static int outerCorner(Port port, List<Point> ring) {
    List<Point> side = openSide(port);
    for (int i = 0; i < ring.size(); i++) {
      int next = (i + 1) % ring.size();
      if (ring.get(i).equals(side.get(0)) && ring.get(next).equals(side.get(1))) {
        return port.sense() == Sense.IN ? i : next;
      }
    }
    return -1;
  }

  /**
   * A port lies on the rim: beyond its outer side is a neighbour, and beyond its base a hole or a
   * pocket. So the ring passes each of the two only once.
   */
  private static Optional<Finding> buriedPort(Piece piece, List<Point> ring) {
    List<Edge> passed = Rings.edges(ring);
    for (int i = 0; i < piece.ports().size(); i++) {
      Port port = piece.ports().get(i);
      for (Edge side : List.of(port.outerSide(), port.base())) {
        if (Collections.frequency(passed, side) > 1) {
          return error(
              Site.of(Site.Kind.PORT, i),
              new Witness.Place(List.of(), List.of(side)),
              "the tube lies on both sides of the "
                  + (side.equals(port.base()) ? "base" : "open side")
                  + " of port "
                  + port.name()
                  + ", from "
                  + side
                  + "; lead the boundary so that the outside reaches it");
        }
      }
    }
    return Optional.empty();
  }

  /** What is not on the ring must hang on it as trees, which reach outward. */
  private static Optional<Finding> stray(BoundaryGraph graph, List<Point> ring) {
    Set<Edge> passed = new HashSet<>(Rings.edges(ring));
    Set<Point> reached = new HashSet<>(ring);
    Deque<Point> waiting = new ArrayDeque<>(ring);
    while (!waiting.isEmpty()) {
      Point point = waiting.remove();
      for (Point next : graph.neighbours(point)) {
        Edge edge = new Edge(point, next);
        if (!passed.add(edge)) {
          continue;
        }
        if (!reached.add(next)) {
          return error(
              graph.site(edge),
              new Witness.Place(List.of(), List.of(edge)),
              "the edge from " + edge + " closes a second outline; a piece has only one");
        }
        waiting.add(next);
      }
    }
    return graph.points().stream()
        .filter(point -> !reached.contains(point))
        .findFirst()
        .flatMap(
            point ->
                error(
                    graph.site(point),
                    Witness.at(point),
                    point + " is not connected to the outline; connect or remove its boundary"));
  }

  private static Optional<Finding> error(Site site, Witness witness, String message) {
    return Optional.of(Finding.error(Code.OUTLINE, site, witness, message));
  }
}
