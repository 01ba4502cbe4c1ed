package org.mwt.engine.picture.scene;

import java.util.List;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Position;

/** The approximate rectangle that a drawing covers. */
public record Extent(double minX, double minY, double maxX, double maxY) {
  public static final Extent EMPTY =
      new Extent(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** The width of an average letter, as a fraction of its height. */
  private static final double LETTER = 0.6;

  /** Returns what a shape covers. */
  public static Extent of(Shape shape) {
    if (shape instanceof Shape.Polyline line) {
      return around(line.points());
    } else if (shape instanceof Shape.Segments segments) {
      return around(segments.ends());
    } else if (shape instanceof Shape.Dots dots) {
      return around(dots.points());
    } else if (shape instanceof Shape.Circle circle) {
      return centred(circle.x(), circle.y(), circle.radius(), circle.radius());
    } else if (shape instanceof Shape.Label label) {
      double width = LETTER * label.size() * label.text().length();
      return centred(label.x(), label.y(), width / 2, label.size() / 2);
    }
    Shape.Stamp stamp = (Shape.Stamp) shape;
    return stamp.scene().extent().moved(stamp.pose());
  }

  private static Extent centred(double x, double y, double dx, double dy) {
    return new Extent(x - dx, y - dy, x + dx, y + dy);
  }

  private static Extent around(List<? extends Position> points) {
    Extent extent = EMPTY;
    for (Position point : points) {
      extent = extent.union(centred(point.drawX(), point.drawY(), 0, 0));
    }
    return extent;
  }

  public Extent union(Extent other) {
    return new Extent(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public Extent moved(Pose pose) {
    double x = pose.position().drawX();
    double y = pose.position().drawY();
    return switch (pose.heading()) {
      case EAST -> new Extent(x + minX, y + minY, x + maxX, y + maxY);
      case NORTH -> new Extent(x - maxY, y + minX, x - minY, y + maxX);
      case WEST -> new Extent(x - maxX, y - maxY, x - minX, y - minY);
      case SOUTH -> new Extent(x + minY, y - maxX, x + maxY, y - minX);
    };
  }

  /** Returns this with a margin, and never without area. */
  public Extent padded() {
    if (minX > maxX) {
      return new Extent(0, 0, 1, 1);
    }
    double size = Math.max(width(), height());
    double margin = size > 0 ? 0.03 * size : 1;
    return new Extent(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }
}
