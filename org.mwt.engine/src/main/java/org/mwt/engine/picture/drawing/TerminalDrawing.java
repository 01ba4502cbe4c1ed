package org.mwt.engine.picture.drawing;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.polygon.Optimum;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** Draws the point set W around a terminal, and the cases of its lemma. */
public final class TerminalDrawing {
  private TerminalDrawing() {}

  public static Scene plain(Terminal terminal) {
    return scene(terminal, terminal.ring(), List.of());
  }

  /** Draws a case's optimum and, where it differs, the best that avoids both long sides. */
  public static Scene of(Terminal terminal, TerminalAnalysis.Case drawn) {
    List<Edge> optimum = drawn.optimum().diagonals();
    List<Edge> rival = new ArrayList<>(drawn.rival().map(Optimum::diagonals).orElse(List.of()));
    rival.removeAll(optimum);
    return scene(
        terminal,
        drawn.ring(),
        List.of(
            new Shape.Polyline(Ink.GUIDE, drawn.ring(), true),
            Shape.Segments.of(Ink.RIVAL, rival),
            Shape.Segments.of(Ink.DIAGONAL, optimum)));
  }

  private static Scene scene(Terminal terminal, List<Point> area, List<Shape> edges) {
    List<Point> ring = terminal.ring();
    int lower = 2 * terminal.lower().size() - 1;
    List<Shape> shapes = new ArrayList<>();
    shapes.add(new Shape.Polyline(Ink.AREA, area, true));
    shapes.add(
        new Shape.Polyline(
            Ink.TERMINAL,
            List.of(Point.ORIGIN, terminal.corner(), terminal.corner().mirrored()),
            true));
    shapes.addAll(edges);
    shapes.add(new Shape.Polyline(Ink.BOUNDARY, ring.subList(0, lower), false));
    shapes.add(new Shape.Polyline(Ink.BOUNDARY, ring.subList(lower, ring.size()), false));
    shapes.add(new Shape.Dots(Ink.POINT, ring));
    double pen = PieceDrawing.pen(Edge.along(ring));
    // The paper counts from the end of the lower chain toward the tip.
    List<Point> chain = terminal.lower();
    for (int i = 1; i < chain.size() - 1; i++) {
      Point point = chain.get(chain.size() - 1 - i);
      Point along = chain.get(chain.size() - i).minus(chain.get(chain.size() - 2 - i));
      double away = 15 * pen / Math.hypot(along.drawX(), along.drawY());
      double x = point.drawX() + away * along.drawY();
      double y = point.drawY() - away * along.drawX();
      shapes.add(new Shape.Label(Ink.LABEL, "v" + i, x, y, 13 * pen));
      shapes.add(new Shape.Label(Ink.LABEL, "v" + i + "′", -x, y, 13 * pen));
    }
    return new Scene(shapes, pen);
  }
}
