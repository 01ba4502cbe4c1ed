package org.mwt.engine.picture.drawing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/**
 * Draws a layout with its points: plain, with the optimum of a row, or with a finding's witness.
 */
public final class AssemblyDrawing {
  /** A picture of more pieces than this is too much for a viewer, so it is a {@link Schematic}. */
  public static final int MOST_PIECES = 20_000;

  private static final int NO_ROW = -1;

  private final AssemblyAnalysis analysis;
  private final Layout layout;
  private final double extent;
  private final Map<Look, Scene> stamps = new ConcurrentHashMap<>();

  private record Look(PieceAnalysis piece, int row) {}

  /** The analysis has a layout. Scenes of one drawing share the stamps of their pieces. */
  public AssemblyDrawing(AssemblyAnalysis analysis) {
    this.analysis = analysis;
    this.layout = analysis.layout().orElseThrow();
    this.extent = Schematic.extent(layout);
  }

  public Scene plain() {
    return scene(Optional.empty());
  }

  /** Returns an optimum of a row of the table. */
  public Scene row(int row) {
    return scene(Optional.of(analysis.states(row)));
  }

  /** Of two rows, the one at fault is drawn whole, and the other where it differs. */
  public Scene witness(Witness witness) {
    if (witness instanceof Witness.Breach breach) {
      return row(States.row(breach.state())).with(WitnessDrawing.shapes(witness));
    }
    if (witness instanceof Witness.Rows rows && analysis.table().isPresent()) {
      int row = States.row(rows.states().get(0));
      return row(row)
          .with(
              rival(
                  analysis.states(row),
                  analysis.states(States.row(rows.states().get(rows.states().size() - 1)))));
    }
    return plain().with(WitnessDrawing.shapes(witness));
  }

  private List<Shape> rival(BitSet states, BitSet rivalStates) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < layout.pieces().size() && layout.pieces().size() <= MOST_PIECES; i++) {
      Placed placed = layout.pieces().get(i);
      int[] terminals = layout.terminals(i);
      List<Edge> own =
          new ArrayList<>(placed.piece().diagonals(Minimum.row(rivalStates, terminals)));
      own.removeAll(Set.copyOf(placed.piece().diagonals(Minimum.row(states, terminals))));
      own.forEach(edge -> edges.add(placed.pose().apply(edge)));
    }
    return List.of(Shape.Segments.of(Ink.RIVAL, edges));
  }

  private Scene scene(Optional<BitSet> states) {
    if (layout.pieces().size() > MOST_PIECES) {
      return new Schematic(layout, states).scene();
    }
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < layout.pieces().size(); i++) {
      Placed placed = layout.pieces().get(i);
      int row = states.isPresent() ? Minimum.row(states.get(), layout.terminals(i)) : NO_ROW;
      shapes.add(
          new Shape.Stamp(
              stamps.computeIfAbsent(new Look(placed.piece(), row), this::stamp), placed.pose()));
    }
    shapes.addAll(Schematic.columnLabels(layout, states, Math.max(3, extent / 55)));
    return new Scene(shapes, Math.max(0.14, extent / 2500));
  }

  /**
   * Only a piece's own side of its triangles is filled, so that it hides no edge of a neighbour.
   */
  private Scene stamp(Look look) {
    PieceAnalysis piece = look.piece();
    List<Shape> shapes = new ArrayList<>();
    Set<Point> outer = piece.ports().stream().map(Port::outerCorner).collect(Collectors.toSet());
    shapes.add(
        new Shape.Polyline(
            Ink.AREA,
            piece.ring().stream().filter(point -> !outer.contains(point)).toList(),
            true));
    piece
        .ports()
        .forEach(port -> shapes.add(new Shape.Polyline(Ink.TERMINAL, port.triangle(), true)));
    if (look.row() != NO_ROW) {
      shapes.add(Shape.Segments.of(Ink.DIAGONAL, piece.diagonals(look.row())));
      for (int port = 0; port < piece.ports().size(); port++) {
        boolean right = States.right(look.row(), port, piece.ports().size());
        shapes.add(
            Shape.Segments.of(
                right ? Ink.RIGHT : Ink.LEFT, List.of(piece.ports().get(port).side(right))));
      }
    }
    piece
        .piece()
        .boundaries()
        .forEach(path -> shapes.add(new Shape.Polyline(Ink.BOUNDARY, path, false)));
    shapes.add(new Shape.Dots(Ink.POINT, piece.points().toList()));
    double pen = PieceDrawing.pen(piece.piece().edges());
    return new Scene(shapes, Math.max(pen, Math.min(3 * pen, extent / 2500)));
  }
}
