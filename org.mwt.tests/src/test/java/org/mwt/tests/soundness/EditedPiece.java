package org.mwt.tests.soundness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Neighbourhood;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.geometry.skeleton.BetaSkeleton;
import org.mwt.engine.geometry.skeleton.Intrusion;

/** A built-in piece while it is changed. It claims nothing, so that no claim hides a fault. */
final class EditedPiece {
  final String role;
  final List<Port> ports;

  /** The outline before any change. */
  final List<Point> ring;

  /** For each edge, whether the boundary comes back along it. */
  private final Map<Edge, Boolean> twice = new LinkedHashMap<>();

  EditedPiece(String role) {
    PieceAnalysis original = BuiltInRoles.piece(role);
    this.role = role;
    this.ports = new ArrayList<>(original.ports());
    this.ring = original.ring();
    List<Edge> passed = Rings.edges(ring);
    original.piece().edges().forEach(e -> twice.put(e, Collections.frequency(passed, e) != 1));
  }

  Point vertex(int position) {
    return ring.get(Math.floorMod(position, ring.size()));
  }

  /** Returns the direction from a vertex that halves the angle outside the tube. */
  double outward(int position) {
    double back = Curves.direction(vertex(position), vertex(position - 1));
    double on = Curves.direction(vertex(position), vertex(position + 1));
    return back + (on > back ? on - back : on - back + 2 * Math.PI) / 2;
  }

  /** Whether an edge is an open side, or belongs to a port's half of W. */
  boolean fixed(Edge edge) {
    return ports.stream()
        .anyMatch(
            port ->
                edge.equals(port.outerSide())
                    || port.half().stream().anyMatch(path -> Edge.along(path).contains(edge)));
  }

  /** Adds a path that is walked there and back. */
  void addSpur(List<Point> path) {
    Edge.along(path).forEach(edge -> twice.putIfAbsent(edge, true));
  }

  /** Walks once more along a path. */
  void add(List<Point> path) {
    Edge.along(path).forEach(edge -> twice.merge(edge, false, (was, once) -> !was));
  }

  /** Walks once more along an edge if there is one. */
  void retrace(Edge edge) {
    twice.computeIfPresent(edge, (key, was) -> !was);
  }

  void remove(Edge edge) {
    twice.remove(edge);
  }

  void move(UnaryOperator<Point> motion) {
    Map<Edge, Boolean> before = new LinkedHashMap<>(twice);
    twice.clear();
    before.forEach(
        (e, back) -> twice.put(new Edge(motion.apply(e.a()), motion.apply(e.b())), back));
  }

  /**
   * Whether the edges, with some of a neighbour's, are in the β-skeleton and outside W. Most random
   * changes fail this, and would test nothing else.
   */
  boolean plausible(List<Point> neighbour) {
    Set<Edge> edges = new LinkedHashSet<>(twice.keySet());
    edges.addAll(Edge.along(neighbour));
    ports.forEach(port -> port.counterpart().half().forEach(p -> edges.addAll(Edge.along(p))));
    List<Point> points = edges.stream().flatMap(e -> Stream.of(e.a(), e.b())).distinct().toList();
    BoxIndex<Point> index = BoxIndex.ofPoints(points);
    BetaSkeleton skeleton = new BetaSkeleton(index);
    List<Edge> newestFirst = new ArrayList<>(edges);
    Collections.reverse(newestFirst);
    return ports.stream().allMatch(port -> Neighbourhood.foreignPoint(port, index).isEmpty())
        && newestFirst.stream()
            .noneMatch(e -> skeleton.worst(e).filter(Intrusion::fatal).isPresent());
  }

  /** Returns the declaration. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("piece " + role + " {\n");
    for (Port port : ports) {
      text.append(
          "  %s %s: %s at %s\n"
              .formatted(port.sense(), port.name(), port.terminal().name(), port.pose()));
    }
    twice.forEach(
        (e, back) -> text.append("  boundary " + e.a() + e.b() + (back ? e.a() : "") + "\n"));
    return text + "}\n";
  }
}
