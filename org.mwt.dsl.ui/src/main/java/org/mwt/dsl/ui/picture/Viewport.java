package org.mwt.dsl.ui.picture;

import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Extent;

/**
 * The part of the plane that a window shows.
 *
 * @param x the coordinate at the window's centre, as is {@code y}
 * @param scale pixels in a length of 1
 */
public record Viewport(double x, double y, double scale, int width, int height) {
  /** A step of the grid is then 20 pixels. */
  private static final double LARGEST = 2e5;

  /** All coordinates that the language allows then fit in 200 pixels. */
  private static final double SMALLEST = 1e-7;

  private static final double GRID_PIXELS = 4;

  /** So many pixels stay free around a picture that is shown whole, for its labels. */
  private static final int BORDER = 14;

  /** Returns the viewport that shows the extent whole, with a margin. */
  public static Viewport fitting(Extent extent, int width, int height) {
    Extent box = extent.padded();
    double scale = Math.min(inner(width) / box.width(), inner(height) / box.height());
    return new Viewport(
        (box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2, limit(scale), width, height);
  }

  private static int inner(int pixels) {
    return pixels > 10 * BORDER ? pixels - 2 * BORDER : pixels;
  }

  private static double limit(double scale) {
    return Math.max(SMALLEST, Math.min(LARGEST, scale));
  }

  public double column(double planeX) {
    return (planeX - x) * scale + width / 2.0;
  }

  public double row(double planeY) {
    return (y - planeY) * scale + height / 2.0;
  }

  public double planeX(double column) {
    return x + (column - width / 2.0) / scale;
  }

  public double planeY(double row) {
    return y - (row - height / 2.0) / scale;
  }

  /** Zooms so that what lies at the pixel stays there. */
  public Viewport zoomed(double factor, double column, double row) {
    double next = limit(scale * factor);
    return new Viewport(
        planeX(column) - (column - width / 2.0) / next,
        planeY(row) + (row - height / 2.0) / next,
        next,
        width,
        height);
  }

  /** Moves the picture by so many pixels to the right and down. */
  public Viewport panned(double columns, double rows) {
    return new Viewport(x - columns / scale, y + rows / scale, scale, width, height);
  }

  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(x, y, scale, newWidth, newHeight);
  }

  /** Returns the point of the plane at a pixel. */
  public Point place(double column, double row) {
    return new Point(units(planeX(column)), units(planeY(row)));
  }

  private static long units(double coordinate) {
    return Math.round(Math.max(-Grid.LIMIT, Math.min(Grid.LIMIT, coordinate * Grid.ONE)));
  }

  /** Returns the step, in units, of as many decimals as the zoom can show. */
  public long finestStep() {
    long step = 1;
    while (step < Grid.ONE && step * scale / Grid.ONE < 0.3) {
      step *= 10;
    }
    return step;
  }

  /** Returns the least step of 1, 5, 10, 50, … units whose lines can be told apart. */
  public long gridStep() {
    long step = 1;
    for (int i = 0; step * scale / Grid.ONE < GRID_PIXELS; i++) {
      step *= i % 2 == 0 ? 5 : 2;
    }
    return step;
  }
}
