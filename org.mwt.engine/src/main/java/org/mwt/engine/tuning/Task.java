package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.ClaimCheck;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.tuning.draft.Draft;
import org.mwt.engine.tuning.draft.HalfOfW;
import org.mwt.engine.tuning.draft.Mirror;
import org.mwt.engine.tuning.draft.SearchSpace;
import org.mwt.engine.tuning.draft.Tile;

/**
 * A request that has passed every quick test, ready for any number of restarts.
 *
 * @param given the piece as it came, with stray points of W put back, if it has boundaries to keep
 * @param tracing those boundaries as a draft, if they form an outline
 * @param dearestBreach the greatest margin that the terminals allow, if any row is a breach
 */
record Task(
    SearchSpace space,
    Optional<PieceAnalysis> given,
    Optional<Tracing> tracing,
    Optional<Double> dearestBreach) {
  static final int MOST_PORTS = 4;

  /** The most points of a piece to repair. */
  static final int MOST_POINTS = 400;

  /** The most periods of wire across a piece's ports. */
  private static final int MOST_PERIODS = 24;

  static Task of(Piece piece, ShapeConstraints shape, Cancellation cancellation) throws Refusal {
    checkDeclaration(piece);
    List<HalfOfW> halves = halves(piece);
    Feasibility feasibility = new Feasibility(piece, halves);
    feasibility.check();
    boolean keep = !shape.fresh() && !piece.boundaries().isEmpty();
    if (keep && piece.points().size() > MOST_POINTS) {
      throw new Refusal(
          Code.LIMIT,
          Site.WHOLE,
          "a piece to repair has at most "
              + MOST_POINTS
              + " points, and this one has "
              + piece.points().size()
              + "; split it");
    }
    Optional<PieceAnalysis> given =
        keep
            ? Optional.of(PieceAnalysis.of(Tracing.snapped(piece), cancellation))
            : Optional.empty();
    Optional<Integer> crowded = PortGeometry.crowded(piece.ports());
    if (crowded.isPresent() && !holds(given)) {
      given = Optional.of(PieceAnalysis.of(PortGeometry.halvesAlone(piece), cancellation));
    }
    Optional<Tracing> tracing = crowded.isPresent() ? Optional.empty() : given.flatMap(Tracing::of);
    if (crowded.isPresent() && !(holds(given) && shape.pins().isEmpty())) {
      throw new Refusal(
          Code.TERMINAL_NEIGHBOURHOOD,
          Site.of(Site.Kind.PORT, crowded.get()),
          "W around port "
              + piece.ports().get(crowded.get()).name()
              + " overlaps that of an earlier port; move the ports apart");
    }
    Optional<Mirror> mirror = mirror(piece, feasibility, shape.mirror());

    Box tile = Tile.of(piece.ports());
    Box box = shape.box().orElse(tracing.map(t -> Tile.keeping(t.piece())).orElse(tile));
    List<Point> pins = PortGeometry.pins(piece.ports(), shape.pins(), mirror, box);
    SearchSpace space =
        new SearchSpace(
            piece,
            tracing.map(Tracing::order).orElseGet(() -> PortGeometry.order(piece.ports(), tile)),
            halves,
            box,
            (shape.box().isEmpty() || shape.circlesInBox())
                && Tile.leavesRoom(box, piece.ports(), pins),
            mirror,
            pins,
            tracing.map(Tracing::branches).orElse(List.of()),
            shape.step());
    return new Task(space, given, tracing, feasibility.dearestBreach());
  }

  private static boolean holds(Optional<PieceAnalysis> analysis) {
    return analysis.filter(a -> !Finding.anyError(a.findings())).isPresent();
  }

  private static void checkDeclaration(Piece piece) throws Refusal {
    List<Port> ports = piece.ports();
    if (ports.isEmpty() || ports.size() > MOST_PORTS) {
      throw new Refusal(
          Code.LIMIT,
          Site.WHOLE,
          "tuning takes 1 to "
              + MOST_PORTS
              + " ports, and "
              + piece.name()
              + " has "
              + ports.size()
              + "; build it as an assembly of smaller pieces");
    }
    Optional<Finding> malformed =
        ClaimCheck.checkRows(piece.claims(), ports.stream().map(Port::name).toList()).stream()
            .findFirst();
    if (malformed.isPresent()) {
      throw new Refusal(malformed.get());
    }
    for (int i = 0; i < ports.size(); i++) {
      if (!ports.get(i).onGrid()) {
        throw new Refusal(
            Code.OFF_GRID,
            Site.of(Site.Kind.PORT, i),
            "port " + ports.get(i).name() + " is off the grid of 0.01; round it to two decimals");
      }
    }
    Box span = Box.around(ports.stream().map(Port::tip).toList());
    long most = MOST_PERIODS * ports.stream().mapToLong(Tile::period).max().orElseThrow();
    if (span.width() + span.height() > most) {
      throw new Refusal(
          Code.LIMIT,
          Site.WHOLE,
          "the ports span "
              + Grid.text(span.width())
              + " by "
              + Grid.text(span.height())
              + ", and tuning takes at most "
              + Grid.text(most)
              + " for both together; move them closer, and add wires in an assembly");
    }
  }

  private static List<HalfOfW> halves(Piece piece) throws Refusal {
    Map<Terminal, Optional<HalfOfW>> known = new HashMap<>();
    List<HalfOfW> halves = new ArrayList<>();
    for (Port port : piece.ports()) {
      halves.add(
          known
              .computeIfAbsent(port.terminal(), HalfOfW::of)
              .orElseThrow(
                  () ->
                      new Refusal(
                          Code.TERMINAL_LEMMA,
                          Site.of(Site.Kind.PORT, halves.size()),
                          "the lemma on W does not hold for the terminal "
                              + port.terminal().name()
                              + "; mend that first")));
    }
    return halves;
  }

  private static Optional<Mirror> mirror(Piece piece, Feasibility feasibility, boolean wished)
      throws Refusal {
    if (!wished && !feasibility.needsSymmetry()) {
      return Optional.empty();
    }
    List<Mirror> mirrors = Mirror.all(piece.ports());
    Optional<Mirror> suited = mirrors.stream().filter(feasibility::suits).findFirst();
    if (suited.isPresent()) {
      return suited;
    }
    if (feasibility.needsSymmetry()) {
      throw new Refusal(
          Code.CLAIM,
          piece.claims().spread().isPresent()
              ? Site.of(Site.Kind.SPREAD, 0)
              : Site.of(Site.Kind.ALLOW, 0),
          "rounding to the grid cannot bring the allowed rows within "
              + Feasibility.NARROWEST.toPlainString()
              + " of each other, and no mirror makes them equal; claim `spread <= 0.00000001`");
    }
    throw new Refusal(
        Code.CLAIM,
        Site.WHOLE,
        mirrors.isEmpty()
            ? "no mirror takes each `in` port to an `out` port with the same terminal; do without symmetry, or move the ports"
            : "a row and its mirror image cost the same, but the claims on them differ; do without symmetry, or change the claims");
  }

  /** Returns the column at which a search space's order starts. */
  static int firstPort(List<Port> ports) {
    return Math.max(0, ports.stream().map(Port::sense).toList().indexOf(Sense.IN));
  }

  /** Whether an attempt is accepted, and has all that was wished for. */
  boolean satisfiedBy(Attempt attempt) {
    Piece piece = attempt.piece();
    Set<Point> points = new HashSet<>(piece.points());
    List<Point> corners = piece.ports().stream().map(Port::outerCorner).toList();
    return attempt.accepted()
        && points.containsAll(space.pins())
        && points.stream()
            .allMatch(point -> Tile.holds(space.box(), point) || corners.contains(point))
        && space.mirror().stream()
            .allMatch(mirror -> points.stream().map(mirror::image).allMatch(points::contains));
  }

  Piece piece(Draft draft) {
    return tracing.map(t -> t.piece(space, draft)).orElseGet(() -> space.piece(draft));
  }
}
