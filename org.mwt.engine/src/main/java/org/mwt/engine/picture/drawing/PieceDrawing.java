package org.mwt.engine.picture.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** Draws a piece: plain, with the optimum of a row, or with a finding's witness. */
public final class PieceDrawing {
  private final PieceAnalysis analysis;
  private final double pen;

  public PieceDrawing(PieceAnalysis analysis) {
    this.analysis = analysis;
    this.pen = pen(analysis.piece().edges());
  }

  /** Returns a line width that suits the median of these edges. */
  static double pen(List<Edge> edges) {
    double[] lengths =
        edges.stream()
            .mapToDouble(e -> e.a().estimateDistance(e.b()))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0 ? 0.14 : lengths[lengths.length / 2] / Grid.ONE / 40;
  }

  /** Returns the boundary and the terminals. */
  public Scene plain() {
    return scene(List.of(), port -> analysis.ports().get(port).name());
  }

  /** Returns the first optimum of a row of the table. */
  public Scene row(int row) {
    List<Port> ports = analysis.ports();
    IntPredicate right = port -> States.right(row, port, ports.size());
    List<Shape> optimum = new ArrayList<>();
    optimum.add(Shape.Segments.of(Ink.DIAGONAL, analysis.diagonals(row)));
    for (int port = 0; port < ports.size(); port++) {
      optimum.add(
          Shape.Segments.of(
              right.test(port) ? Ink.RIGHT : Ink.LEFT,
              List.of(ports.get(port).side(right.test(port)))));
    }
    return scene(optimum, port -> ports.get(port).name() + (right.test(port) ? ": R" : ": L"));
  }

  /** Of two rows, the one at fault is drawn whole, and the other where it differs. */
  public Scene witness(Witness witness) {
    if (!(witness instanceof Witness.Rows rows) || analysis.table().isEmpty()) {
      return plain().with(WitnessDrawing.shapes(witness));
    }
    int row = States.row(rows.states().get(0));
    List<Edge> rival =
        new ArrayList<>(
            analysis.diagonals(States.row(rows.states().get(rows.states().size() - 1))));
    rival.removeAll(Set.copyOf(analysis.diagonals(row)));
    return row(row).with(List.of(Shape.Segments.of(Ink.RIVAL, rival)));
  }

  private Scene scene(List<Shape> optimum, IntFunction<String> label) {
    List<Shape> shapes = new ArrayList<>();
    shapes.add(new Shape.Polyline(Ink.AREA, analysis.ring(), true));
    analysis
        .ports()
        .forEach(port -> shapes.add(new Shape.Polyline(Ink.TERMINAL, port.triangle(), true)));
    shapes.addAll(optimum);
    analysis
        .piece()
        .boundaries()
        .forEach(path -> shapes.add(new Shape.Polyline(Ink.BOUNDARY, path, false)));
    shapes.add(new Shape.Dots(Ink.POINT, analysis.points().toList()));
    for (int port = 0; port < analysis.ports().size(); port++) {
      shapes.add(label(analysis.ports().get(port), label.apply(port)));
    }
    return new Scene(shapes, pen);
  }

  /** The label stands just outside the port, where the neighbour will be. */
  private Shape label(Port port, String text) {
    double size = 22 * pen;
    boolean horizontal = port.pose().heading().horizontal();
    double half = horizontal ? 0.3 * size * text.length() : 0.5 * size;
    double away =
        (port.terminal().corner().drawX() + half + size / 3) * (port.sense() == Sense.IN ? -1 : 1);
    Point ahead = port.pose().heading().rotate(new Point(1, 0));
    double left = port.terminal().corner().drawY() / 2;
    return new Shape.Label(
        Ink.LABEL,
        text,
        port.tip().drawX() + away * ahead.x() - left * ahead.y(),
        port.tip().drawY() + away * ahead.y() + left * ahead.x(),
        size);
  }
}
