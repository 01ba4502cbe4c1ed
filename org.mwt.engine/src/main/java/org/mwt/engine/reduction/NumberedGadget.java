package org.mwt.engine.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.reduction.folder.CircuitFile;
import org.mwt.engine.reduction.plan.Role;

/** A role's gadget with its points numbered, so that copies of it are quick to make. */
final class NumberedGadget {
  final Role role;
  final List<Point> points;

  /** The gadget's pieces, in its own coordinates. */
  final List<Placed> pieces;

  /** The boundary edges that a copy adds, as pairs of points. It leaves out its in ports' bases. */
  final List<Integer> boundary = new ArrayList<>();

  /** Those of them that do not part a tube from a hole, but have one of these on both sides. */
  final List<Integer> slits = new ArrayList<>();

  /** The outline of each piece with all its ports in state L. */
  private final List<int[]> regions = new ArrayList<>();

  /** The long side of each piece's out ports in state L, as pairs of points. */
  final List<Integer> leftSides = new ArrayList<>();

  /** The points that neighbours have too. */
  final BitSet shared = new BitSet();

  private final Map<Point, Integer> numbers = new HashMap<>();

  /** The gadget's own ports, then one port of each inner joint. */
  private final List<Port> terminals;

  private final Map<Pose, Integer> terminalAt = new HashMap<>();

  NumberedGadget(Role role) {
    this.role = role;
    points = role.gadget().points().toList();
    points.forEach(point -> numbers.put(point, numbers.size()));
    pieces = AssemblyAnalysis.layoutOf(role.gadget()).pieces();
    terminals = new ArrayList<>();
    role.ports().forEach(this::addTerminal);
    role.ports().forEach(port -> port.triangle().forEach(point -> shared.set(number(point))));
    for (Placed placed : pieces) {
      placed.ports().forEach(this::addTerminal);
      addBoundary(placed);
      addRegion(placed);
    }
  }

  private void addTerminal(Port port) {
    if (terminalAt.putIfAbsent(port.pose(), terminals.size()) == null) {
      terminals.add(port);
    }
  }

  private void addBoundary(Placed placed) {
    PieceAnalysis piece = placed.piece();
    List<Edge> edges = new ArrayList<>(piece.piece().edges());
    for (Port port : piece.ports()) {
      if (port.sense() == Sense.IN) {
        edges.remove(port.base());
      }
    }
    Map<Edge, Long> passes =
        Rings.edges(piece.ring()).stream()
            .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
    for (Edge edge : edges) {
      add(boundary, placed.pose().apply(edge));
      if (passes.getOrDefault(edge, 0L) != 1) {
        add(slits, placed.pose().apply(edge));
      }
    }
  }

  private void addRegion(Placed placed) {
    regions.add(
        placed.pose().apply(placed.piece().region(0)).stream().mapToInt(this::number).toArray());
    placed.ports().stream()
        .filter(port -> port.sense() == Sense.OUT)
        .forEach(port -> add(leftSides, port.side(false)));
  }

  private void add(List<Integer> ends, Edge edge) {
    ends.add(number(edge.a()));
    ends.add(number(edge.b()));
  }

  private int number(Point point) {
    return requireNonNull(numbers.get(point));
  }

  /** Returns each piece's outline in state L, for a copy whose points have these numbers. */
  Stream<int[]> regions(int[] copy) {
    return regions.stream().map(ring -> Arrays.stream(ring).map(point -> copy[point]).toArray());
  }

  /** Returns what encoding and decoding must know of the gadget. */
  CircuitFile.Form form() {
    Map<String, List<Integer>> cheap = new TreeMap<>();
    Map<String, List<Integer>> dear = new TreeMap<>();
    for (int row = 0; row < role.rowCount(); row++) {
      (role.cheap(row) ? cheap : dear).put(States.word(row, role.ports().size()), optimum(row));
    }
    return new CircuitFile.Form(
        role.name(),
        role.ports().size(),
        terminals.stream().map(this::triangle).toList(),
        cheap,
        pieces.size() == 1 ? List.of() : pieces.stream().map(this::member).toList(),
        dear,
        boundary);
  }

  private CircuitFile.Triangle triangle(Port port) {
    ToIntFunction<Edge> corner = side -> number(side.a().equals(port.tip()) ? side.b() : side.a());
    return new CircuitFile.Triangle(
        number(port.tip()),
        corner.applyAsInt(port.side(false)),
        corner.applyAsInt(port.side(true)));
  }

  private CircuitFile.Member member(Placed placed) {
    return new CircuitFile.Member(
        placed.piece().name(),
        placed.ports().stream().map(port -> requireNonNull(terminalAt.get(port.pose()))).toList(),
        placed.piece().table().orElseThrow().rows().stream()
            .map(CostTable.Row::state)
            .filter(placed.piece().claims()::isBreach)
            .toList());
  }

  /** Returns the diagonals of a row's optimum, and the long side at each out port of a piece. */
  private List<Integer> optimum(int row) {
    IntUnaryOperator rowOfPiece = piece -> row;
    if (role.gadget() instanceof AssemblyAnalysis assembly) {
      BitSet states = assembly.states(role.tableRow(row));
      rowOfPiece = piece -> Minimum.row(states, assembly.layout().orElseThrow().terminals(piece));
    }
    List<Integer> ends = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      PieceAnalysis piece = pieces.get(i).piece();
      Pose pose = pieces.get(i).pose();
      int own = rowOfPiece.applyAsInt(i);
      piece.diagonals(own).forEach(edge -> add(ends, pose.apply(edge)));
      for (int port = 0; port < piece.ports().size(); port++) {
        if (piece.ports().get(port).sense() == Sense.OUT) {
          add(ends, pose.apply(piece.sides(own).get(port)));
        }
      }
    }
    return ends;
  }
}
