package org.mwt.engine.picture.drawing;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.skeleton.Intrusion;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/** The shapes that mark a witness on top of any scene. */
public final class WitnessDrawing {
  private static final double REQUIRED_BETA = 1.17682;

  private WitnessDrawing() {}

  /** Rows have no shapes here: only their piece or assembly can draw them. */
  public static List<Shape> shapes(Witness witness) {
    if (witness instanceof Witness.Place place) {
      return List.of(
          Shape.Segments.of(Ink.FAULT, place.edges()), new Shape.Dots(Ink.FAULT, place.points()));
    } else if (witness instanceof Witness.Circle circle) {
      Intrusion intrusion = circle.intrusion();
      return List.of(
          circle(intrusion),
          Shape.Segments.of(Ink.FAULT, List.of(intrusion.edge())),
          new Shape.Dots(Ink.FAULT, List.of(intrusion.intruder())));
    } else if (witness instanceof Witness.Triangles triangles) {
      return triangles.triangles().stream()
          .<Shape>map(corners -> new Shape.Polyline(Ink.FAULT, corners, true))
          .toList();
    } else if (witness instanceof Witness.Triangulation triangulation) {
      return List.of(
          new Shape.Polyline(Ink.GUIDE, triangulation.ring(), true),
          Shape.Segments.of(Ink.FAULT, triangulation.diagonals()));
    } else if (witness instanceof Witness.Breach breach) {
      Box box = breach.part();
      return List.of(
          new Shape.Polyline(
              Ink.FAULT,
              List.of(
                  new Point(box.minX(), box.minY()),
                  new Point(box.maxX(), box.minY()),
                  new Point(box.maxX(), box.maxY()),
                  new Point(box.minX(), box.maxY())),
              true));
    }
    return List.of();
  }

  /** Returns the circle through the edge's ends, on the intruder's side, that should be empty. */
  private static Shape circle(Intrusion intrusion) {
    Edge edge = intrusion.edge();
    boolean left = Point.orientation(edge.a(), edge.b(), intrusion.intruder()) >= 0;
    return circle(Ink.FAULT, edge, intrusion.fatal() ? REQUIRED_BETA : 1.18, left);
  }

  /** Returns both circles that must be empty for each of some edges to be in every MWT. */
  public static List<Shape> betaCircles(Collection<Edge> edges) {
    return edges.stream()
        .flatMap(
            edge ->
                Stream.of(true, false).map(left -> circle(Ink.GUIDE, edge, REQUIRED_BETA, left)))
        .toList();
  }

  private static Shape circle(Ink ink, Edge edge, double beta, boolean left) {
    Point a = edge.a();
    Point b = edge.b();
    double rise = Math.sqrt(beta * beta - 1) / 2 * (left ? 1 : -1);
    Point along = b.minus(a);
    return new Shape.Circle(
        ink,
        (a.drawX() + b.drawX()) / 2 - rise * along.drawY(),
        (a.drawY() + b.drawY()) / 2 + rise * along.drawX(),
        beta * a.estimateDistance(b) / Grid.ONE / 2);
  }
}
