package org.mwt.dsl.ui.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.mwt.engine.picture.scene.Extent;

/** Pixels to draw on: smoothly while few marks are in sight, plainly when there are crowds. */
final class Raster {
  /** More points in sight than this, in one shape, are drawn without smoothing. */
  private static final int CROWD = 6_000;

  /** The widest mark reaches this many pixels beyond its place, on the densest screen. */
  private static final int REACH = 16;

  private static final int OPAQUE = 0xFF000000;

  final int width;
  final int height;

  /** Alpha, red, green and blue, premultiplied, row by row. */
  final int[] pixels;

  private final Graphics2D graphics;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  /** Whether something may be seen of the box with these opposite corners. */
  boolean shows(double x1, double y1, double x2, double y2) {
    return Math.max(x1, x2) >= -REACH
        && Math.min(x1, x2) <= width + REACH
        && Math.max(y1, y2) >= -REACH
        && Math.min(y1, y2) <= height + REACH;
  }

  void area(double[] xy, PixelTransform place, int rgb, int alpha) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, xy.length / 2);
    path.moveTo(place.column(xy[0], xy[1]), place.row(xy[0], xy[1]));
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(place.column(xy[i], xy[i + 1]), place.row(xy[i], xy[i + 1]));
    }
    graphics.setColor(new Color(alpha << 24 | rgb, true));
    graphics.fill(path);
  }

  void lines(PackedScene.Marks marks, PixelTransform place, int rgb, double thickness) {
    double[] xy = marks.xy;
    boolean crowded = crowded(xy, place);
    pen(rgb, thickness);
    int step = marks.kind == PackedScene.Kind.SEGMENTS ? 4 : 2;
    int end = marks.kind == PackedScene.Kind.RING ? xy.length : xy.length - 2;
    for (int i = 0; i < end; i += step) {
      int j = i + 2 < xy.length ? i + 2 : 0;
      double x1 = place.column(xy[i], xy[i + 1]);
      double y1 = place.row(xy[i], xy[i + 1]);
      double x2 = place.column(xy[j], xy[j + 1]);
      double y2 = place.row(xy[j], xy[j + 1]);
      if (!shows(x1, y1, x2, y2)) {
        continue;
      }
      double length = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
      if (crowded && length < width) {
        int steps = (int) length + 1;
        for (int k = 0; k < steps; k++) {
          plot(x1 + (x2 - x1) * k / steps, y1 + (y2 - y1) * k / steps, rgb);
        }
      } else {
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
      }
    }
  }

  void dots(double[] xy, PixelTransform place, int rgb, double diameter) {
    boolean crowded = crowded(xy, place);
    graphics.setColor(new Color(rgb));
    for (int i = 0; i < xy.length; i += 2) {
      double x = place.column(xy[i], xy[i + 1]);
      double y = place.row(xy[i], xy[i + 1]);
      if (crowded) {
        plot(x, y, rgb);
      } else if (shows(x, y, x, y)) {
        graphics.fill(new Ellipse2D.Double(x - diameter / 2, y - diameter / 2, diameter, diameter));
      }
    }
  }

  void circle(Extent box, int rgb, double thickness) {
    pen(rgb, thickness);
    // Java 2D's own circle is four curves, and misses by pixels when it is much larger than the
    // window. Whether a point lies inside is the very thing to see, so chords are used.
    double radius = box.width() / 2;
    double x = box.minX() + radius;
    double y = box.minY() + radius;
    int chords = (int) Math.min(200_000, 16 + 8 * Math.sqrt(radius));
    for (int i = 0; i < chords; i++) {
      double from = 2 * Math.PI * i / chords;
      double to = 2 * Math.PI * (i + 1) / chords;
      Line2D.Double chord =
          new Line2D.Double(
              x + radius * Math.cos(from),
              y + radius * Math.sin(from),
              x + radius * Math.cos(to),
              y + radius * Math.sin(to));
      if (shows(chord.x1, chord.y1, chord.x2, chord.y2)) {
        graphics.draw(chord);
      }
    }
  }

  /** Lays another raster over this one, with its top left corner at a pixel. */
  void paste(Raster other, int left, int top) {
    int first = Math.max(0, -left);
    int last = Math.min(other.width, width - left);
    for (int row = Math.max(0, -top); row < Math.min(other.height, height - top); row++) {
      int from = row * other.width;
      int to = (top + row) * width + left;
      for (int column = first; column < last; column++) {
        int over = other.pixels[from + column];
        if (over != 0) {
          int under = pixels[to + column];
          int rest = 256 - (over >>> 24);
          pixels[to + column] =
              over
                  + ((((under & 0xFF00FF) * rest) >>> 8) & 0xFF00FF)
                  + (((under >>> 8) & 0xFF00FF) * rest & 0xFF00FF00);
        }
      }
    }
  }

  void clear(int rgb) {
    Arrays.fill(pixels, OPAQUE | rgb);
  }

  private void pen(int rgb, double thickness) {
    graphics.setColor(new Color(rgb));
    graphics.setStroke(
        new BasicStroke((float) thickness, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_BEVEL));
  }

  private boolean crowded(double[] xy, PixelTransform place) {
    int seen = 0;
    for (int i = 0; xy.length > 2 * CROWD && i < xy.length && seen <= CROWD; i += 2) {
      double x = place.column(xy[i], xy[i + 1]);
      double y = place.row(xy[i], xy[i + 1]);
      seen += shows(x, y, x, y) ? 1 : 0;
    }
    return seen > CROWD;
  }

  private void plot(double x, double y, int rgb) {
    if (x >= 0 && x < width && y >= 0 && y < height) {
      pixels[((int) y) * width + (int) x] = OPAQUE | rgb;
    }
  }
}
