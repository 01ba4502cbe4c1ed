package org.mwt.dsl.ui.picture;

import org.mwt.engine.picture.scene.Extent;

/** Takes a drawing's coordinates to pixels: turns left by quarters, scales, flips and moves. */
record PixelTransform(int turns, double scale, double column, double row) {
  private static final int[] COSINE = {1, 0, -1, 0};

  double column(double x, double y) {
    return column + scale * (COSINE[turns] * x - COSINE[(turns + 3) & 3] * y);
  }

  double row(double x, double y) {
    return row - scale * (COSINE[(turns + 3) & 3] * x + COSINE[turns] * y);
  }

  /** Returns the placement of a copy within the drawing that this places. */
  PixelTransform of(PackedScene.Copy copy) {
    return new PixelTransform(
        (turns + copy.turns()) & 3, scale, column(copy.x(), copy.y()), row(copy.x(), copy.y()));
  }

  /** Returns the pixels that an extent covers. */
  Extent pixels(Extent box) {
    double x1 = column(box.minX(), box.minY());
    double y1 = row(box.minX(), box.minY());
    double x2 = column(box.maxX(), box.maxY());
    double y2 = row(box.maxX(), box.maxY());
    return new Extent(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }
}
