package org.mwt.engine.gadget.piece;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Severity;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.ClaimCheck;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.polygon.Optimum;
import org.mwt.engine.geometry.polygon.Polygon;
import org.mwt.engine.geometry.skeleton.Intrusion;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;

/** All that is known of a piece: its findings, its largest β, its table and each row's optima. */
public final class PieceAnalysis implements Gadget {
  public static final int MOST_PORTS = 8;
  public static final int MOST_POINTS = 20_000;

  /** The most steps of the polygon program, over all rows: a few seconds. */
  private static final long MOST_STEPS = 2_000_000_000L;

  private final Piece piece;
  private final List<Point> points;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Optimum> optima = new ArrayList<>();
  private List<Point> ring = List.of();
  private List<Integer> outerCorners = List.of();
  private Optional<Intrusion> tightest = Optional.empty();
  private Optional<CostTable> table = Optional.empty();

  private PieceAnalysis(Piece piece) {
    this.piece = piece;
    this.points = piece.points();
  }

  /** Analyses a piece whose terminals are usable, and whose boundaries each have a point. */
  public static PieceAnalysis of(Piece piece, Cancellation cancellation) {
    PieceAnalysis analysis = new PieceAnalysis(piece);
    try {
      analysis.analyse(cancellation);
    } catch (LimitException limit) {
      analysis.findings.add(Finding.of(limit));
    }
    return analysis;
  }

  private void analyse(Cancellation cancellation) {
    checkDeclaration();
    if (!findings.isEmpty()) {
      return;
    }
    BoundaryGraph graph = new BoundaryGraph(piece);
    findings.addAll(NeighbourhoodCheck.check(piece, graph, BoxIndex.ofPoints(points)));
    Optional<Outline> outline =
        findings.isEmpty() ? Outline.trace(piece, graph, findings, cancellation) : Optional.empty();
    if (outline.isEmpty()) {
      return;
    }
    ring = List.copyOf(outline.get().ring());
    outerCorners = outline.get().outerCorners();
    tightest = new BetaCheck(piece, graph).check(findings, cancellation);
    CostTable costs = tabulate(cancellation);
    table = Optional.of(costs);
    findings.addAll(ClaimCheck.check(piece.claims(), costs));
    if (piece.claims().isEmpty()) {
      String cheapest = costs.cheapest().state();
      findings.add(
          new Finding(
              Code.CLAIM,
              Severity.WARNING,
              name()
                  + " claims nothing, so no row counts as a breach; allow its cheap rows, such as "
                  + cheapest,
              Site.WHOLE,
              List.of(),
              new Witness.Rows(List.of(cheapest))));
    }
  }

  private void checkDeclaration() {
    if (ports().isEmpty() || ports().size() > MOST_PORTS) {
      throw new LimitException(
          "a piece has 1 to " + MOST_PORTS + " ports, and this one has " + ports().size());
    }
    if (piece.boundaries().stream().mapToInt(List::size).sum() > MOST_POINTS) {
      throw new LimitException(
          "a piece has at most "
              + Decimals.grouped(MOST_POINTS)
              + " points; split it, and join the parts in an assembly");
    }
    for (int i = 0; i < ports().size(); i++) {
      Port port = ports().get(i);
      if (!port.onGrid()) {
        findings.add(
            Finding.error(
                Code.OFF_GRID,
                Site.of(Site.Kind.PORT, i),
                Witness.at(port.tip()),
                "port "
                    + port.name()
                    + " at "
                    + port.tip()
                    + " is off the grid of 0.01; round it to two decimals"));
      }
      checkApart(i);
    }
    if (piece.boundaries().isEmpty()) {
      findings.add(
          Finding.error(
              Code.OUTLINE,
              Site.WHOLE,
              new Witness.Triangles(ports().stream().map(Port::triangle).toList()),
              name() + " has no boundary; write the paths between its ports, or run mwt tune"));
    }
  }

  /** Each port has a state of its own only if its triangle has no corner of another's. */
  private void checkApart(int position) {
    Port port = ports().get(position);
    for (int earlier = 0; earlier < position; earlier++) {
      Port other = ports().get(earlier);
      List<Point> common = port.triangle().stream().filter(other.triangle()::contains).toList();
      if (!common.isEmpty()) {
        findings.add(
            new Finding(
                Code.OVERLAP,
                Severity.ERROR,
                "ports "
                    + other.name()
                    + " and "
                    + port.name()
                    + (common.size() == port.triangle().size()
                        ? " are one triangle, which has only one state"
                        : " have the corner " + common.get(0) + " in common")
                    + "; move or remove one of them",
                Site.of(Site.Kind.PORT, position),
                List.of(Site.of(Site.Kind.PORT, earlier)),
                new Witness.Triangles(List.of(other.triangle(), port.triangle()))));
        return;
      }
    }
  }

  /**
   * All rows share one polygon, with every triangle included. A row that leaves a triangle out bans
   * the diagonals at its outer corner, which cuts it off along the inner side.
   */
  private CostTable tabulate(Cancellation cancellation) {
    int columns = ports().size();
    Polygon polygon = new Polygon(ring, cancellation);
    if (polygon.steps() << columns > MOST_STEPS) {
      throw new LimitException(
          "the table would take "
              + Decimals.grouped(polygon.steps() << columns)
              + " steps, and the limit is "
              + Decimals.grouped(MOST_STEPS)
              + "; make the piece narrower, or split it");
    }
    List<RootSum> internal = new ArrayList<>();
    for (int row = 0; row < 1 << columns; row++) {
      boolean[] cut = cutOff(row);
      optima.add(polygon.triangulate((i, j) -> cut[i] || cut[j], cancellation).orElseThrow());
      internal.add(Edge.weight(diagonals(row)));
    }
    return CostTable.of(
        ports().stream().map(Port::name).toList(),
        ports(),
        internal,
        optima.stream().map(Optimum::multiplicity).toList());
  }

  /** Marks the positions in the ring of the outer corners whose triangles a row leaves out. */
  private boolean[] cutOff(int row) {
    boolean[] cut = new boolean[ring.size()];
    for (int port = 0; port < ports().size(); port++) {
      cut[outerCorners.get(port)] =
          !ports().get(port).includes(States.right(row, port, ports().size()));
    }
    return cut;
  }

  /** Returns the outline of what a row triangulates. */
  public List<Point> region(int row) {
    boolean[] cut = cutOff(row);
    return IntStream.range(0, ring.size()).filter(i -> !cut[i]).mapToObj(ring::get).toList();
  }

  /** Returns the diagonals of a row's first optimum, without the sides that close the piece. */
  public List<Edge> diagonals(int row) {
    return diagonals(row, BigInteger.ZERO);
  }

  /** Returns those of the optimum with this number, from 0 to below the row's multiplicity. */
  public List<Edge> diagonals(int row, BigInteger number) {
    List<Edge> diagonals = optima.get(row).diagonals(number);
    diagonals.removeAll(sides(row));
    return diagonals;
  }

  /** Returns the long side that each port has in a row. */
  public List<Edge> sides(int row) {
    return IntStream.range(0, ports().size())
        .mapToObj(port -> ports().get(port).side(States.right(row, port, ports().size())))
        .toList();
  }

  /**
   * Counts a row's optima in which none of these ports, whose triangles it includes, has both
   * sides.
   */
  public BigInteger countWithOneSide(int row, List<Port> included) {
    return optima
        .get(row)
        .countWithout(included.stream().map(Port::innerSide).collect(Collectors.toSet()));
  }

  public Piece piece() {
    return piece;
  }

  /** Returns the outline with every triangle included, or nothing if there is none. */
  public List<Point> ring() {
    return ring;
  }

  /** Returns the intrusion that sets the largest β whose skeleton holds the boundaries. */
  public Optional<Intrusion> tightest() {
    return tightest;
  }

  @Override
  public String name() {
    return piece.name();
  }

  @Override
  public List<Port> ports() {
    return piece.ports();
  }

  @Override
  public Claims claims() {
    return piece.claims();
  }

  @Override
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  @Override
  public Optional<CostTable> table() {
    return table;
  }

  @Override
  public Stream<Point> points() {
    return points.stream();
  }

  @Override
  public long pointCount() {
    return points.size();
  }
}
