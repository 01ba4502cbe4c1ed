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

  /** Returns the viewport that shows the extent whole, with a margin. */
  public static Viewport fitting(Extent extent, int width, int height) {
    Extent box = extent.padded();
    double scale = Math.min(width / box.width(), height / box.height());
    return new Viewport(
        (box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2, limit(scale), width, height);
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

  /** Returns the grid point nearest to a pixel, with no more decimals than the zoom can show. */
  public Point snap(double column, double row) {
    long step = 1;
    while (step < Grid.ONE && step * scale / Grid.ONE < 0.3) {
      step *= 10;
    }
    return new Point(round(planeX(column), step), round(planeY(row), step));
  }

  private static long round(double coordinate, long step) {
    double units = Math.max(-Grid.LIMIT, Math.min(Grid.LIMIT, coordinate * Grid.ONE));
    return Math.round(units / step) * step;
  }
}
