package org.mwt.engine.gadget.piece;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.terminal.Neighbourhood;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

/** Checks that each port has its half of W, and that no other point lies in W. */
final class NeighbourhoodCheck {
  /** With more points missing than this, it is the port that is misplaced. */
  private static final int MOST_MOVED = 2;

  private final Piece piece;
  private final BoundaryGraph graph;
  private final BoxIndex<Point> index;
  private final Set<Point> fixed;
  private final Map<Site, Finding> findings = new LinkedHashMap<>();

  private NeighbourhoodCheck(Piece piece, BoundaryGraph graph, BoxIndex<Point> index) {
    this.piece = piece;
    this.graph = graph;
    this.index = index;
    this.fixed = fixedPoints(piece);
  }

  static List<Finding> check(Piece piece, BoundaryGraph graph, BoxIndex<Point> index) {
    NeighbourhoodCheck check = new NeighbourhoodCheck(piece, graph, index);
    for (int port = 0; port < piece.ports().size(); port++) {
      if (check.hasPoints(port) && check.isClear(port)) {
        check.hasEdges(port);
      }
    }
    return List.copyOf(check.findings.values());
  }

  /** Returns the points of all the ports' halves of W. */
  static Set<Point> fixedPoints(Piece piece) {
    Set<Point> fixed = new HashSet<>();
    piece.ports().forEach(port -> port.half().forEach(fixed::addAll));
    return fixed;
  }

  private boolean hasPoints(int position) {
    Port port = piece.ports().get(position);
    List<Point> missing =
        port.half().stream()
            .flatMap(List::stream)
            .filter(p -> !graph.points().contains(p))
            .toList();
    for (Point point : missing) {
      Optional<Point> moved = missing.size() > MOST_MOVED ? Optional.empty() : standIn(port, point);
      if (moved.isPresent()) {
        report(
            graph.site(moved.get()),
            Witness.at(moved.get(), point),
            "port "
                + port.name()
                + " needs "
                + point
                + " for its half of W, and this point is "
                + moved.get().minus(point)
                + " away; move it there");
      } else {
        report(
            Site.of(Site.Kind.PORT, position),
            new Witness.Place(missing, List.of()),
            "port "
                + port.name()
                + " lacks "
                + missing.size()
                + " of the points of its half of W, first "
                + point
                + "; add them to a boundary, or move the port");
      }
    }
    return missing.isEmpty();
  }

  /** Returns the point that a boundary has where it should have this one. */
  private Optional<Point> standIn(Port port, Point missing) {
    return halfEdges(port).stream()
        .filter(edge -> edge.endsAt(missing))
        .flatMap(edge -> graph.neighbours(edge.a().equals(missing) ? edge.b() : edge.a()).stream())
        .filter(point -> !fixed.contains(point))
        .min(Comparator.comparing(missing::squaredDistance));
  }

  private boolean isClear(int position) {
    Port port = piece.ports().get(position);
    Optional<Point> foreign = Neighbourhood.foreignPoint(port, index);
    foreign.ifPresent(
        point ->
            report(
                graph.site(point),
                Witness.at(point),
                point
                    + " lies in W around port "
                    + port.name()
                    + ", where no other point may be; move it out"));
    return foreign.isEmpty();
  }

  private void hasEdges(int position) {
    Port port = piece.ports().get(position);
    for (Edge edge : halfEdges(port)) {
      if (!graph.edges().contains(edge)) {
        report(
            graph.site(edge.a()),
            new Witness.Place(List.of(), List.of(edge)),
            "port "
                + port.name()
                + " needs the edge from "
                + edge
                + " for its half of W; put these points next to each other in a boundary");
        return;
      }
    }
  }

  static List<Edge> halfEdges(Port port) {
    return port.half().stream().flatMap(path -> Edge.along(path).stream()).toList();
  }

  private void report(Site site, Witness witness, String message) {
    findings.putIfAbsent(site, Finding.error(Code.TERMINAL_NEIGHBOURHOOD, site, witness, message));
  }
}
