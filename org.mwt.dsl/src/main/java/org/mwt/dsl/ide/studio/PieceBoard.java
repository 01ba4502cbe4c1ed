package org.mwt.dsl.ide.studio;

import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.geometry.skeleton.Beta;
import org.mwt.engine.geometry.skeleton.Intrusion;
import org.mwt.engine.picture.drawing.WitnessDrawing;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/** A piece to draw: its points, the loose ends of its boundaries, and its ports. */
final class PieceBoard implements Board {
  /** A β circle is nearby if a moving point is within so many radii of its centre. */
  private static final double NEARBY = 4;

  /** So many of the moving points get their circles. */
  private static final int MOST_GUIDED = 12;

  private final PieceDecl declaration;
  private final Piece piece;
  private final VertexBoard vertices;
  private final PointEdits points;
  private final PortEdits ports;
  private final Set<Point> ofW;
  private final Set<Point> looseEnds;

  PieceBoard(CheckedFile checked, PieceDecl declaration, Piece piece) {
    this.declaration = declaration;
    this.piece = piece;
    vertices = new VertexBoard(Handle.of(declaration));
    points = new PointEdits(declaration, piece);
    ports = new PortEdits(checked, declaration, piece, vertices);
    ofW = piece.ports().stream().flatMap(PortEdits::half).collect(Collectors.toSet());
    Map<Point, Integer> degrees = new HashMap<>();
    Stream.concat(piece.edges().stream(), piece.ports().stream().map(Port::outerSide))
        .flatMap(edge -> Stream.of(edge.a(), edge.b()))
        .forEach(end -> degrees.merge(end, 1, Integer::sum));
    looseEnds =
        piece.points().stream()
            .filter(point -> degrees.getOrDefault(point, 0) < 2)
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns a piece with some of its points moved. */
  static Piece mapped(Piece piece, Map<Point, Point> images) {
    return new Piece(
        piece.name(),
        piece.ports(),
        piece.boundaries().stream()
            .map(path -> path.stream().map(point -> images.getOrDefault(point, point)).toList())
            .toList(),
        piece.claims());
  }

  private List<Port> selectedPorts(Set<Picked> selection) {
    return piece.ports().stream()
        .filter(port -> selection.contains(new Picked.PiecePort(port.name())))
        .toList();
  }

  @Override
  public Optional<Picked> at(Pointer pointer) {
    Optional<Point> point = pointer.nearest(piece.points().stream());
    return piece.ports().stream()
        .filter(
            port ->
                point
                    .map(port.triangle()::contains)
                    .orElseGet(() -> Rings.covers(port.triangle(), pointer.place())))
        .<Picked>map(port -> new Picked.PiecePort(port.name()))
        .findFirst()
        .or(() -> point.map(Picked.Vertex::new));
  }

  /** Points of W are left out: they move with their ports alone. */
  @Override
  public Set<Picked> within(Box box) {
    return VertexBoard.vertices(
        piece.points().stream().filter(point -> box.meets(Box.of(point)) && !ofW.contains(point)));
  }

  @Override
  public Optional<Point> pointAt(int cursor) {
    return vertices.pointAt(cursor);
  }

  @Override
  public Optional<Range> source(Picked picked) {
    return selectedPorts(Set.of(picked)).stream()
        .map(port -> Nodes.range(ports.written(port)))
        .findFirst()
        .or(() -> vertices.source(picked));
  }

  @Override
  public String describe(Set<Picked> selection) {
    return selectedPorts(selection).stream()
        .map(PortEdits::describe)
        .findFirst()
        .orElseGet(() -> describe(piece, vertices.points(selection)));
  }

  private static String describe(Piece piece, List<Point> selected) {
    String lengths =
        selected.size() != 1
            ? ""
            : piece.edges().stream()
                .filter(edge -> edge.endsAt(selected.get(0)))
                .map(VertexBoard::length)
                .collect(Collectors.joining(" and "));
    return VertexBoard.describe(selected) + (lengths.isEmpty() ? "" : "  ·  edges " + lengths);
  }

  @Override
  public List<Shape> marks(Set<Picked> selection) {
    List<Shape> marks = new ArrayList<>(vertices.marks(selection));
    selectedPorts(selection)
        .forEach(port -> marks.add(new Shape.Polyline(Ink.RIGHT, port.triangle(), true)));
    return marks;
  }

  @Override
  public List<Shape> landmarks() {
    return looseEnds.stream()
        .<Shape>map(end -> new Shape.Circle(Ink.RIVAL, end.drawX(), end.drawY(), 1.2))
        .toList();
  }

  @Override
  public Revision drag(Picked grabbed, Set<Picked> selection, Pointer from, Pointer to) {
    if (!(grabbed instanceof Picked.Vertex vertex)) {
      Port port = selectedPorts(Set.of(grabbed)).get(0);
      Point tip =
          Pointer.snap(
              port.tip().plus(to.place().minus(from.place())), to.portStep(port.terminal()));
      return ports.place(port, new Pose(tip, port.pose().heading()));
    }
    Point start = vertex.point();
    if (!looseEnds.contains(start) || selection.size() > 1) {
      return move(selection, to.snapped().minus(start));
    }
    Point end = to.nearest(looseEnds.stream()).orElse(to.snapped());
    if (end.equals(start)) {
      return Revision.refused(selection, describe(selection));
    }
    Edge edge = new Edge(start, end);
    return Revision.of(
            List.of(points.extend(start, end)),
            Set.of(new Picked.Vertex(end)),
            "An edge of " + VertexBoard.length(edge) + " to " + end)
        .guided(List.of(Shape.Segments.of(Ink.RIGHT, List.of(edge))));
  }

  @Override
  public Revision nudge(Set<Picked> selection, Point by) {
    List<Port> selected = selectedPorts(selection);
    if (selected.isEmpty()) {
      return move(selection, by);
    }
    Port port = selected.get(0);
    return ports.place(
        port, new Pose(Pointer.snap(port.tip().plus(by), Grid.PORT_STEP), port.pose().heading()));
  }

  private Revision move(Set<Picked> selection, Point by) {
    Map<Point, Point> images = vertices.images(selection, by);
    List<Point> moved = images.values().stream().sorted().toList();
    Piece next = mapped(piece, images);
    return Revision.of(
            vertices.move(images), VertexBoard.vertices(moved.stream()), describe(next, moved))
        .guided(circles(next, moved))
        .showing(next);
  }

  /** Returns the β circles near some points, of the forced edges that do not end at them. */
  private static List<Shape> circles(Piece piece, List<Point> moving) {
    Set<Edge> forced = new LinkedHashSet<>(piece.edges());
    piece
        .ports()
        .forEach(
            port -> port.counterpart().half().forEach(path -> forced.addAll(Edge.along(path))));
    Set<Shape> circles = new LinkedHashSet<>();
    for (Point point : moving.subList(0, Math.min(MOST_GUIDED, moving.size()))) {
      for (Edge edge : forced) {
        Witness intruding = new Witness.Circle(new Intrusion(edge, point, Beta.of(BigDecimal.ONE)));
        if (!edge.endsAt(point)
            && WitnessDrawing.shapes(intruding).get(0) instanceof Shape.Circle circle
            && Math.hypot(circle.x() - point.drawX(), circle.y() - point.drawY())
                < NEARBY * circle.radius()) {
          circles.add(new Shape.Circle(Ink.RIVAL, circle.x(), circle.y(), circle.radius()));
        }
      }
    }
    return List.copyOf(circles);
  }

  private Optional<Edge> edgeAt(Pointer pointer) {
    ToDoubleFunction<Edge> distance =
        edge ->
            Grid.ONE
                * Line2D.ptSegDist(
                    edge.a().drawX(),
                    edge.a().drawY(),
                    edge.b().drawX(),
                    edge.b().drawY(),
                    pointer.place().drawX(),
                    pointer.place().drawY());
    return piece.edges().stream()
        .filter(edge -> distance.applyAsDouble(edge) <= pointer.reach())
        .min(Comparator.comparingDouble(distance));
  }

  @Override
  public Optional<Revision> doubleClick(Pointer pointer) {
    return pointer.nearest(piece.points().stream()).isPresent()
        ? Optional.empty()
        : edgeAt(pointer).map(edge -> split(edge, pointer.snapped()));
  }

  private Revision split(Edge edge, Point point) {
    if (piece.ports().stream()
        .flatMap(port -> port.half().stream())
        .anyMatch(path -> Edge.along(path).contains(edge))) {
      return Revision.refused(
          Set.of(), "This edge belongs to a port's half of W, and must stay as it is");
    }
    return piece.points().contains(point)
        ? Revision.refused(Set.of(), "The grid has no room for a point here; zoom in")
        : Revision.of(
            points.split(edge, point), Set.of(new Picked.Vertex(point)), point.toString());
  }

  @Override
  public List<Command> commands(Set<Picked> selection, Pointer pointer) {
    List<Command> commands = new ArrayList<>();
    doubleClick(pointer)
        .ifPresent(
            split -> commands.add(new Command("Add a Point on This Edge", 'a', () -> split)));
    commands.add(new Command("Add an In Port Here", 'i', () -> ports.add(Sense.IN, pointer)));
    commands.add(new Command("Add an Out Port Here", 'o', () -> ports.add(Sense.OUT, pointer)));
    selectedPorts(selection).stream()
        .findFirst()
        .ifPresent(
            port ->
                commands.add(
                    new Command(
                        "Turn Port " + port.name(),
                        'r',
                        () ->
                            ports.place(
                                port, new Pose(port.tip(), port.pose().heading().turned(1))))));
    if (!selection.isEmpty()) {
      commands.add(new Command("Delete", DELETE, () -> delete(selection)));
    }
    return commands;
  }

  private Revision delete(Set<Picked> selection) {
    Set<Point> gone = new HashSet<>(vertices.points(selection));
    if (gone.stream().anyMatch(ofW::contains)) {
      return Revision.refused(selection, "A point of W goes only with its port");
    }
    List<Range> ranges = new ArrayList<>();
    for (Port port : selectedPorts(selection)) {
      gone.addAll(ports.own(port));
      ranges.add(Nodes.range(ports.written(port)));
    }
    ranges.addAll(points.without(gone));
    return Revision.of(new Statements(declaration).remove(ranges), Set.of(), "");
  }
}
