package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.tuning.draft.Draft;
import org.mwt.engine.tuning.draft.DraftPoint;
import org.mwt.engine.tuning.draft.SearchSpace;
import org.mwt.engine.tuning.draft.Tile;

/**
 * A piece's given boundaries, read as a draft.
 *
 * @param piece the given piece, with the points of W that had strayed put back
 * @param order the ports' columns, as {@link SearchSpace#order} has them
 * @param chains the points between the ports' halves of W
 * @param branches the edges that hang outward on the outline
 * @param held the points that the outline passes twice, or that a branch hangs on
 */
record Tracing(
    Piece piece,
    List<Integer> order,
    List<List<Point>> chains,
    List<Edge> branches,
    Set<Point> held) {
  /** A missing point of W is looked for within this share of its wire's period. */
  private static final double STRAY = 0.1;

  /** Returns the piece with each missing point of W in the place of the nearest other point. */
  static Piece snapped(Piece piece) {
    Set<Point> fixed = new HashSet<>();
    piece.ports().forEach(port -> port.half().forEach(fixed::addAll));
    List<Point> points = piece.points();
    Map<Point, Point> moves = new HashMap<>();
    for (Port port : piece.ports()) {
      port.half().stream()
          .flatMap(List::stream)
          .filter(point -> !points.contains(point))
          .forEach(
              missing ->
                  points.stream()
                      .filter(
                          point ->
                              !fixed.contains(point)
                                  && point.estimateDistance(missing) < STRAY * Tile.period(port))
                      .min(Comparator.comparing(missing::squaredDistance))
                      .ifPresent(stray -> moves.put(stray, missing)));
    }
    return moved(piece, moves);
  }

  private static Piece moved(Piece piece, Map<Point, Point> moves) {
    return new Piece(
        piece.name(),
        piece.ports(),
        piece.boundaries().stream()
            .map(path -> path.stream().map(point -> moves.getOrDefault(point, point)).toList())
            .toList(),
        piece.claims());
  }

  /**
   * Returns the tracing, or nothing unless the boundaries lead from one half of W to the next all
   * round.
   */
  static Optional<Tracing> of(PieceAnalysis analysis) {
    Piece piece = analysis.piece();
    List<Port> ports = piece.ports();
    int first = Task.firstPort(ports);
    List<Point> ring =
        new ArrayList<>(
            analysis.ring().isEmpty() ? walk(piece, ports.get(first)) : analysis.ring());
    Collections.rotate(ring, -ring.indexOf(SearchSpace.arriving(ports.get(first)).get(0)));
    List<Integer> starts =
        ports.stream().map(port -> Collections.indexOfSubList(ring, passage(port))).toList();
    if (starts.contains(-1)) {
      return Optional.empty();
    }
    List<Integer> order =
        IntStream.range(0, ports.size()).boxed().sorted(Comparator.comparing(starts::get)).toList();
    List<List<Point>> chains = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      int to = i + 1 < order.size() ? starts.get(order.get(i + 1)) : ring.size();
      chains.add(
          ring.subList(
              Math.min(to, starts.get(order.get(i)) + passage(ports.get(order.get(i))).size()),
              to));
    }
    Set<Edge> passed = new HashSet<>(Rings.edges(ring));
    List<Edge> branches = piece.edges().stream().filter(edge -> !passed.contains(edge)).toList();
    if (analysis.ring().isEmpty() && !branches.isEmpty()) {
      return Optional.empty();
    }
    Set<Point> seen = new HashSet<>();
    Set<Point> held = new HashSet<>();
    ring.stream().filter(point -> !seen.add(point)).forEach(held::add);
    branches.forEach(edge -> held.addAll(List.of(edge.a(), edge.b())));
    return Optional.of(new Tracing(piece, order, chains, branches, held));
  }

  private static List<Point> passage(Port port) {
    return Stream.concat(SearchSpace.arriving(port).stream(), SearchSpace.leaving(port).stream())
        .toList();
  }

  /** Follows an outline that the exact analysis rejects, as long as it neither forks nor ends. */
  private static List<Point> walk(Piece piece, Port first) {
    Map<Point, Set<Point>> around = new HashMap<>();
    for (Edge edge :
        Stream.concat(piece.edges().stream(), piece.ports().stream().map(Port::outerSide))
            .toList()) {
      around.computeIfAbsent(edge.a(), point -> new HashSet<>()).add(edge.b());
      around.computeIfAbsent(edge.b(), point -> new HashSet<>()).add(edge.a());
    }
    List<Point> ring = new ArrayList<>();
    Point from = SearchSpace.arriving(first).get(SearchSpace.arriving(first).size() - 1);
    Point at = SearchSpace.leaving(first).get(0);
    while (ring.isEmpty() || !ring.get(0).equals(from)) {
      ring.add(from);
      Set<Point> onward = new HashSet<>(around.getOrDefault(at, Set.of()));
      if (onward.contains(at) || !onward.remove(from) || onward.size() != 1) {
        return List.of();
      }
      from = at;
      at = onward.iterator().next();
    }
    return ring;
  }

  Draft draft(SearchSpace space) {
    return new Draft(
        chains.stream()
            .map(
                chain ->
                    chain.stream()
                        .map(
                            point -> {
                              DraftPoint drafted = space.fixed(point);
                              return new DraftPoint(
                                  drafted.x(),
                                  drafted.y(),
                                  held.contains(point) || space.pins().contains(point));
                            })
                        .toList())
            .toList());
  }

  /**
   * Returns the piece with a draft's points. If they are as many as before, the boundaries keep
   * their order.
   */
  Piece piece(SearchSpace space, Draft draft) {
    Map<Point, Point> moves = new HashMap<>();
    for (int chain = 0; chain < chains.size(); chain++) {
      List<Point> before = chains.get(chain);
      List<Point> after = draft.chains().get(chain).stream().map(space::point).toList();
      if (before.size() != after.size()) {
        return space.piece(draft);
      }
      for (int i = 0; i < before.size(); i++) {
        if (held.contains(before.get(i)) && !before.get(i).equals(after.get(i))) {
          return space.piece(draft);
        }
        moves.put(before.get(i), after.get(i));
      }
    }
    return moved(piece, moves);
  }
}
