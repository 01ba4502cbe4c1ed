package org.mwt.engine.picture.scene;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Position;

/**
 * Sets a figure's panels side by side as one scene of a given width, in points of 1/72 inch, for a
 * paper.
 */
public final class Placard {
  public static final double POINTS_IN_CM = 72 / 2.54;
  private static final double CAPTION = 8;

  /** Lines thinner than this vanish in print. */
  private static final double THINNEST = 0.1;

  private final List<Shape> shapes = new ArrayList<>();
  private final double scale;
  private double left;
  private double bottom;

  private record Place(BigDecimal exactX, BigDecimal exactY) implements Position {}

  private Placard(double scale) {
    this.scale = scale;
  }

  /** Returns a figure of one panel, which is so wide with the margin that its writer adds. */
  public static Figure of(Figure figure, double width) {
    Extent window = figure.window();
    int count = figure.panels().size();
    int columns =
        (int)
            Math.max(
                1,
                Math.min(
                    count, Math.round(Math.sqrt(count * window.height() / window.width() * 1.3))));
    int rows = (count + columns - 1) / columns;
    double caption =
        figure.panels().stream().allMatch(panel -> panel.caption().isEmpty()) ? 0 : 2 * CAPTION;
    double inner = width;
    // The margin follows the longer side, which follows the width.
    for (int round = 0; round < 50; round++) {
      double height = rows * (inner / columns * window.height() / window.width() + caption);
      inner *= width / new Extent(0, 0, inner, height).padded().width();
    }
    Placard placard = new Placard(inner / columns / window.width());
    double height = window.height() * placard.scale + caption;
    double pen = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      Figure.Panel panel = figure.panels().get(i);
      int above = rows - 1 - i / columns;
      double x = i % columns * inner / columns;
      placard.left = x - window.minX() * placard.scale;
      placard.bottom = above * height + caption - window.minY() * placard.scale;
      pen = Math.min(pen, placard.add(panel.scene(), Pose.IDENTITY));
      if (!panel.caption().isEmpty()) {
        double size = Math.min(CAPTION, 1.5 * inner / columns / panel.caption().length());
        placard.shapes.add(
            new Shape.Label(
                Ink.LABEL,
                panel.caption(),
                x + inner / columns / 2,
                above * height + CAPTION,
                size));
      }
    }
    return Figure.of(
        figure.title(),
        new Scene(placard.shapes, Math.max(THINNEST, pen * placard.scale))
            .framed(new Extent(0, 0, inner, rows * height)));
  }

  /** Adds a scene with all that it stamps, and returns the thinnest of their pens. */
  private double add(Scene scene, Pose pose) {
    double pen = scene.pen();
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Stamp stamp) {
        pen = Math.min(pen, add(stamp.scene(), pose.apply(stamp.pose())));
      } else if (shape instanceof Shape.Polyline line) {
        shapes.add(new Shape.Polyline(line.ink(), places(line.points(), pose), line.closed()));
      } else if (shape instanceof Shape.Segments segments) {
        shapes.add(new Shape.Segments(segments.ink(), places(segments.ends(), pose)));
      } else if (shape instanceof Shape.Dots dots) {
        shapes.add(new Shape.Dots(dots.ink(), places(dots.points(), pose)));
      } else if (shape instanceof Shape.Circle circle) {
        Place at = place(circle.x(), circle.y(), pose);
        shapes.add(new Shape.Circle(circle.ink(), at.drawX(), at.drawY(), circle.radius() * scale));
      } else if (shape instanceof Shape.Label label) {
        Place at = place(label.x(), label.y(), pose);
        shapes.add(
            new Shape.Label(
                label.ink(), label.text(), at.drawX(), at.drawY(), label.size() * scale));
      }
    }
    return pen;
  }

  private List<Place> places(List<? extends Position> points, Pose pose) {
    return points.stream().map(point -> place(point.drawX(), point.drawY(), pose)).toList();
  }

  private Place place(double x, double y, Pose pose) {
    Extent at = new Extent(x, y, x, y).moved(pose);
    return new Place(rounded(left + at.minX() * scale), rounded(bottom + at.minY() * scale));
  }

  private static BigDecimal rounded(double points) {
    return BigDecimal.valueOf(Math.round(points * 1000), 3);
  }
}
