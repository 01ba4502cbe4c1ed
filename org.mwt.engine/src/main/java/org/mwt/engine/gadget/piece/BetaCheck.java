package org.mwt.engine.gadget.piece;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.skeleton.BetaSkeleton;
import org.mwt.engine.geometry.skeleton.Intrusion;

/** Checks that a piece's boundaries are forced, with the neighbours' halves of W in place. */
final class BetaCheck {
  private static final int MOST_FINDINGS = 20;

  private final Piece piece;
  private final BoundaryGraph graph;
  private final Set<Point> fixed;
  private final Set<Edge> edges;
  private final BetaSkeleton skeleton;

  BetaCheck(Piece piece, BoundaryGraph graph) {
    this.piece = piece;
    this.graph = graph;
    this.fixed = NeighbourhoodCheck.fixedPoints(piece);
    this.edges = new LinkedHashSet<>(graph.edges());
    Set<Point> points = new LinkedHashSet<>(graph.points());
    for (Port port : piece.ports()) {
      port.counterpart().half().forEach(points::addAll);
      edges.addAll(NeighbourhoodCheck.halfEdges(port.counterpart()));
    }
    this.skeleton = new BetaSkeleton(BoxIndex.ofPoints(List.copyOf(points)));
  }

  /** Adds the findings, and returns the intrusion that sets β unless there are too many. */
  Optional<Intrusion> check(List<Finding> findings, Cancellation cancellation) {
    List<Intrusion> notable = new ArrayList<>();
    int fatal = 0;
    for (Edge edge : edges) {
      cancellation.check();
      Optional<Intrusion> worst = skeleton.worst(edge).filter(Intrusion::notable);
      worst.ifPresent(notable::add);
      if (worst.filter(Intrusion::fatal).isPresent() && ++fatal > 5 * MOST_FINDINGS) {
        break;
      }
    }
    notable.sort(Intrusion.WORST_FIRST);
    Map<Site, Finding> bySite = new LinkedHashMap<>();
    notable.stream()
        .map(this::finding)
        .forEach(finding -> bySite.putIfAbsent(finding.site(), finding));
    bySite.values().stream().limit(MOST_FINDINGS).forEach(findings::add);
    if (notable.isEmpty()) {
      return skeleton.tightest(edges, cancellation);
    }
    return fatal > 5 * MOST_FINDINGS ? Optional.empty() : Optional.of(notable.get(0));
  }

  /** The finding stands on what can move: points of W cannot. */
  private Finding finding(Intrusion intrusion) {
    Edge edge = intrusion.edge();
    List<Site> sites = new ArrayList<>();
    List<Point> ends = Stream.of(edge.a(), edge.b()).filter(this::free).toList();
    if (ends.size() == 2) {
      sites.add(graph.site(edge));
    } else {
      ends.forEach(end -> sites.add(graph.site(end)));
    }
    if (free(intrusion.intruder())) {
      sites.add(graph.site(intrusion.intruder()));
    }
    if (sites.isEmpty()) {
      sites.add(graph.edges().contains(edge) ? graph.site(edge) : portAt(edge));
    }
    String message =
        intrusion.intruder()
            + (graph.points().contains(intrusion.intruder()) ? "" : ", in a neighbour's half of W,")
            + " is too close to the "
            + (graph.edges().contains(edge) ? "boundary" : "neighbour's")
            + " edge from "
            + edge
            + ": "
            + intrusion.shortfall()
            + "; move the point away, or shorten the edge";
    return Finding.of(
        intrusion, sites.get(0), List.copyOf(sites.subList(1, sites.size())), message);
  }

  private boolean free(Point point) {
    return graph.points().contains(point) && !fixed.contains(point);
  }

  private Site portAt(Edge edge) {
    int port = 0;
    while (!NeighbourhoodCheck.halfEdges(piece.ports().get(port).counterpart()).contains(edge)) {
      port++;
    }
    return Site.of(Site.Kind.PORT, port);
  }
}
