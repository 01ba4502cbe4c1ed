package org.mwt.dsl.ui.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Painter;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** Draws what keeps its size at every zoom: labels, rings around points, and notes. */
record Overlay(GC gc, Viewport view, Palette palette) {
  private static final int RING = 6;
  private static final int MARGIN = 8;

  /** Labels whose own size is less than this many pixels are left out. */
  private static final double LEGIBLE = 3.5;

  void labels(Scene scene) {
    for (Shape.Label label : Painter.labels(scene)) {
      double column = view.column(label.x());
      double row = view.row(label.y());
      if (label.size() * view.scale() >= LEGIBLE && shows(column, row)) {
        var size = gc.textExtent(label.text());
        gc.setForeground(Plugin.color(palette.rgb(label.ink())));
        gc.drawText(label.text(), (int) column - size.x / 2, (int) row - size.y / 2, true);
      }
    }
  }

  void ring(Point point, Ink ink) {
    double column = view.column(point.drawX());
    double row = view.row(point.drawY());
    if (shows(column, row)) {
      gc.setAntialias(SWT.ON);
      gc.setLineWidth(2);
      gc.setForeground(Plugin.color(palette.rgb(ink)));
      gc.drawOval(
          (int) Math.round(column) - RING, (int) Math.round(row) - RING, 2 * RING, 2 * RING);
    }
  }

  /** Writes in the bottom left corner. */
  void footnote(String text) {
    write(text, MARGIN, view.height() - MARGIN - gc.textExtent(text).y);
  }

  void centred(String text) {
    var size = gc.textExtent(text);
    write(text, Math.max(0, view.width() - size.x) / 2, (view.height() - size.y) / 2);
  }

  private void write(String text, int column, int row) {
    gc.setForeground(Plugin.color(palette.rgb(Ink.LABEL)));
    gc.setBackground(Plugin.color(palette.ground()));
    gc.drawText(text, column, row);
  }

  private boolean shows(double column, double row) {
    return column >= 0 && column <= view.width() && row >= 0 && row <= view.height();
  }
}
