package org.mwt.dsl.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Painter;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** Draws what keeps its size at every zoom: labels, rings around points, and notes. */
record Overlay(GC gc, Viewport view, Palette palette) {
  private static final int RING = 6;
  private static final int MARGIN = 8;

  /** How strongly a label hides what is behind it, out of 255. */
  private static final int BACKING = 200;

  /** Labels whose own size is less than this many pixels are left out. */
  private static final double LEGIBLE = 3.5;

  /** Writes labels wholly inside the window. One that would cover an earlier one is left out. */
  void labels(List<Scene> scenes) {
    List<Rectangle> taken = new ArrayList<>();
    gc.setBackground(Plugin.color(palette.ground()));
    for (Shape.Label label :
        scenes.stream().flatMap(scene -> Painter.labels(scene).stream()).toList()) {
      double column = view.column(label.x());
      double row = view.row(label.y());
      if (label.size() * view.scale() >= LEGIBLE && shows(column, row)) {
        var size = gc.textExtent(label.text());
        Rectangle box =
            new Rectangle(
                Math.max(0, Math.min(view.width() - size.x, (int) column - size.x / 2)),
                Math.max(0, Math.min(view.height() - size.y, (int) row - size.y / 2)),
                size.x,
                size.y);
        if (taken.stream().noneMatch(box::intersects)) {
          taken.add(box);
          gc.setAlpha(BACKING);
          gc.fillRoundRectangle(box.x - 1, box.y + 1, box.width + 2, box.height - 2, 6, 6);
          gc.setAlpha(255);
          gc.setForeground(Plugin.color(palette.rgb(label.ink())));
          gc.drawText(label.text(), box.x, box.y, true);
        }
      }
    }
  }

  /** Draws the lines of the grid, every tenth one stronger. */
  void grid() {
    long units = view.gridStep();
    double step = (double) units / Grid.ONE;
    gc.setForeground(Plugin.color(palette.rgb(Ink.GUIDE)));
    gc.setLineWidth(1);
    for (long i = (long) Math.ceil(view.planeX(0) / step);
        view.column(i * step) < view.width();
        i++) {
      int column = (int) Math.round(view.column(i * step));
      gc.setAlpha(i % 10 == 0 ? 90 : 30);
      gc.drawLine(column, 0, column, view.height());
    }
    for (long i = (long) Math.floor(view.planeY(0) / step);
        view.row(i * step) < view.height();
        i--) {
      int row = (int) Math.round(view.row(i * step));
      gc.setAlpha(i % 10 == 0 ? 90 : 30);
      gc.drawLine(0, row, view.width(), row);
    }
    gc.setAlpha(255);
    String text = "grid " + Grid.text(units);
    write(text, view.width() - MARGIN - gc.textExtent(text).x, MARGIN);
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

  /** Writes in the top left corner. */
  void headnote(String text) {
    write(text, MARGIN, MARGIN);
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
