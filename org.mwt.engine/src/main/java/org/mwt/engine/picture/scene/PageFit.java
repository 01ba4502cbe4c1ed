package org.mwt.engine.picture.scene;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Position;
import org.mwt.engine.number.Decimals;

/**
 * Brings a figure onto a page of ordinary size at the origin: renderers of SVG keep seven digits,
 * and Ipe six, which map coordinates use up before the details begin. The map and its inverse are
 * exact, since the scale is 1, 2 or 5 times a power of ten.
 *
 * @param x with {@code y}, the place that becomes the origin
 */
record PageFit(BigDecimal x, BigDecimal y, BigDecimal scale) {
  /** The longer side of a fitted page is at most this, in points. */
  private static final double PAGE = 600;

  /** The largest page of PDF. */
  private static final double WIDEST = 14_400;

  private static final double NARROWEST = 0.1;

  /** How many times its own size a figure may lie from the origin. */
  private static final double FURTHEST = 100;

  private record Fitted(BigDecimal exactX, BigDecimal exactY) implements Position {}

  /** Returns the fit of a figure that needs one. One made of stamps keeps the size of its parts. */
  static Optional<PageFit> of(Figure figure) {
    Extent window = figure.window();
    double size = Math.max(window.width(), window.height());
    double reach =
        Math.max(Math.max(-window.minX(), window.maxX()), Math.max(-window.minY(), window.maxY()));
    boolean stamps = !figure.stamped().isEmpty();
    boolean ordinary = stamps || (reach <= WIDEST && size >= NARROWEST);
    if ((ordinary && reach <= FURTHEST * size) || !(size > 0 && Double.isFinite(size))) {
      return Optional.empty();
    }
    BigDecimal scale = stamps ? BigDecimal.ONE : roundDown(PAGE / size);
    return Optional.of(
        new PageFit(corner(window.minX(), scale), corner(window.minY(), scale), scale));
  }

  private static BigDecimal roundDown(double factor) {
    BigDecimal exact = new BigDecimal(factor);
    int power = exact.precision() - exact.scale() - 1;
    int digit = exact.scaleByPowerOfTen(-power).intValue();
    return BigDecimal.valueOf(digit >= 5 ? 5 : digit >= 2 ? 2 : 1, -power);
  }

  private static BigDecimal corner(double least, BigDecimal scale) {
    return new BigDecimal(least).multiply(scale).setScale(0, RoundingMode.FLOOR).divide(scale);
  }

  /** Returns a figure on its page. */
  static Figure fitted(Figure figure) {
    return of(figure).map(fit -> fit.apply(figure)).orElse(figure);
  }

  /** Returns the six numbers of the matrix that leads back from the page. */
  String inverse() {
    String unit = Decimals.plain(BigDecimal.ONE.divide(scale));
    return String.join(" ", unit, "0", "0", unit, Decimals.plain(x), Decimals.plain(y));
  }

  private Figure apply(Figure figure) {
    return new Figure(
        figure.title(),
        figure.panels().stream()
            .map(p -> new Figure.Panel(p.caption(), apply(p.scene())))
            .toList());
  }

  private Scene apply(Scene scene) {
    return new Scene(scene.shapes().stream().map(this::apply).toList(), length(scene.pen()));
  }

  private Shape apply(Shape shape) {
    if (shape instanceof Shape.Polyline line) {
      return new Shape.Polyline(line.ink(), apply(line.points()), line.closed());
    } else if (shape instanceof Shape.Segments segments) {
      return new Shape.Segments(segments.ink(), apply(segments.ends()));
    } else if (shape instanceof Shape.Dots dots) {
      return new Shape.Dots(dots.ink(), apply(dots.points()));
    } else if (shape instanceof Shape.Circle c) {
      return new Shape.Circle(c.ink(), from(x, c.x()), from(y, c.y()), length(c.radius()));
    } else if (shape instanceof Shape.Label l) {
      return new Shape.Label(l.ink(), l.text(), from(x, l.x()), from(y, l.y()), length(l.size()));
    }
    Shape.Stamp stamp = (Shape.Stamp) shape;
    Point origin =
        new Point(
            x.movePointRight(Grid.DECIMALS).longValueExact(),
            y.movePointRight(Grid.DECIMALS).longValueExact());
    return new Shape.Stamp(
        stamp.scene(), new Pose(stamp.pose().position().minus(origin), stamp.pose().heading()));
  }

  private List<Position> apply(List<? extends Position> points) {
    return new AbstractList<>() {
      @Override
      public Position get(int index) {
        Position point = points.get(index);
        return new Fitted(
            point.exactX().subtract(x).multiply(scale), point.exactY().subtract(y).multiply(scale));
      }

      @Override
      public int size() {
        return points.size();
      }
    };
  }

  private double from(BigDecimal origin, double coordinate) {
    return length(coordinate - origin.doubleValue());
  }

  private double length(double length) {
    return length * scale.doubleValue();
  }
}
