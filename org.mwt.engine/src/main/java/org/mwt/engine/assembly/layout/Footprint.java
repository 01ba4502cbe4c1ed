package org.mwt.engine.assembly.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Neighbourhood;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.geometry.skeleton.BetaSkeleton;

/** What a piece occupies and what it needs free, in its own coordinates. */
public final class Footprint {
  final PieceAnalysis piece;
  final Set<Point> points;
  final List<Edge> boundary;

  /** The boundary, and the long sides of the ports. */
  final BoxIndex<Edge> edges;

  /**
   * The points that are known to do no harm: the piece's own, and its neighbours' halves of W, but
   * for those that lie in W around another of its ports.
   */
  final Set<Point> expected;

  /** The ring at twice its size, where the middle of any edge lies on the grid. */
  private final List<Point> doubledRing;

  private final Box box;
  private final Box clearance;
  private final Box reach;

  public Footprint(PieceAnalysis piece) {
    this.piece = piece;
    this.points = new LinkedHashSet<>(piece.piece().points());
    this.boundary = piece.piece().edges();
    this.expected = new HashSet<>(points);
    List<Edge> all = new ArrayList<>(boundary);
    for (Port port : piece.ports()) {
      all.addAll(List.of(port.innerSide(), port.outerSide()));
      expected.addAll(port.neighbourhood());
    }
    this.edges = new BoxIndex<>(all, Edge::box);
    this.doubledRing = piece.ring().stream().map(point -> point.times(2)).toList();
    this.box = Box.around(points);
    this.clearance = boundary.stream().map(BetaSkeleton::reach).reduce(box, Box::union);
    this.reach = clearance.union(Box.around(expected));
    for (Port port : piece.ports()) {
      List<Point> ring = port.neighbourhood();
      Box around = Box.around(ring);
      expected.removeIf(
          point -> around.meets(Box.of(point)) && Neighbourhood.isForeign(ring, point));
    }
  }

  /** Whether the middle of an edge lies in the tube or on its outline. */
  boolean coversMiddle(Edge edge) {
    return box.meets(edge.box()) && Rings.covers(doubledRing, edge.a().plus(edge.b()));
  }

  /** Returns the box around the points. */
  public Box box() {
    return box;
  }

  /** Returns a box outside which no point disturbs the boundary. */
  public Box clearance() {
    return clearance;
  }

  /** Returns a box outside which no point disturbs the boundary or lies in W. */
  Box reach() {
    return reach;
  }
}
