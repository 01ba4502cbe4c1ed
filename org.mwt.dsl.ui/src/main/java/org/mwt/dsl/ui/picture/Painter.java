package org.mwt.dsl.ui.picture;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/**
 * Paints scenes, all but their labels. Shapes out of sight are skipped, and a stamped scene that is
 * small on the screen is painted once and pasted wherever it recurs, to the nearest pixel.
 */
public final class Painter {
  /** Stamps of up to this many pixels across are pasted. */
  private static final double SMALL = 100;

  /** The width of a pen in pixels grows with the zoom between these bounds. */
  private static final double FINEST = 0.3;

  private static final double BROADEST = 1.1;

  /** Faults are never drawn finer than with this pen, so that they show at any zoom. */
  private static final double FAULT_PEN = 0.8;

  private static final int FAULT_AREA_ALPHA = 150;

  private final Palette palette;
  private final double density;
  private final Cancellation cancellation;
  private final Map<PackedScene, @Nullable Sprite[]> sprites = new HashMap<>();

  /** A painted drawing, and the pixel of it on which the drawing's origin lies. */
  private record Sprite(Raster raster, double column, double row) {}

  private Painter(Palette palette, double density, Cancellation cancellation) {
    this.palette = palette;
    this.density = density;
    this.cancellation = cancellation;
  }

  /**
   * Returns the colours of the viewport's pixels, row by row.
   *
   * @param density how many pixels of the result stand side by side for one of the viewport
   */
  public static int[] paint(
      List<Scene> layers, Viewport view, int density, Palette palette, Cancellation cancellation) {
    Raster raster = new Raster(view.width() * density, view.height() * density);
    raster.clear(palette.ground());
    PixelTransform place =
        new PixelTransform(
            0, view.scale() * density, view.column(0) * density, view.row(0) * density);
    Painter painter = new Painter(palette, density, cancellation);
    for (Scene layer : layers) {
      painter.draw(PackedScene.of(layer), place, raster);
    }
    return raster.pixels;
  }

  /** Returns the labels of a scene, quickly if it has been painted. */
  public static List<Shape.Label> labels(Scene scene) {
    return Collections.unmodifiableList(PackedScene.of(scene).labels);
  }

  private void draw(PackedScene drawing, PixelTransform place, Raster raster) {
    double pen = pen(drawing, place);
    for (PackedScene.Item item : drawing.items) {
      Extent box = place.pixels(item.extent());
      // An empty extent has no place, and fails this test too.
      if (!raster.shows(box.minX(), box.minY(), box.maxX(), box.maxY())) {
        continue;
      }
      if (item instanceof PackedScene.Marks marks) {
        cancellation.check();
        draw(marks, pen, place, raster);
      } else if (item instanceof PackedScene.Round round) {
        raster.circle(box, palette.rgb(round.ink()), 1.2 * density);
      } else if (item instanceof PackedScene.Copy copy) {
        if (Math.max(box.width(), box.height()) <= SMALL * density) {
          paste(copy.drawing(), place.of(copy), raster);
        } else {
          draw(copy.drawing(), place.of(copy), raster);
        }
      }
    }
  }

  private void draw(PackedScene.Marks marks, double usualPen, PixelTransform place, Raster raster) {
    Ink ink = marks.ink;
    int rgb = palette.rgb(ink);
    double pen = ink == Ink.FAULT ? Math.max(usualPen, FAULT_PEN * density) : usualPen;
    if (marks.kind == PackedScene.Kind.DOTS) {
      raster.dots(marks.xy, place, rgb, ink.dotPens() * pen);
    } else if (ink.filled()) {
      raster.area(marks.xy, place, rgb, ink == Ink.FAULT_AREA ? FAULT_AREA_ALPHA : 255);
    } else {
      raster.lines(marks, place, rgb, Math.max(1, ink.pens()) * pen);
    }
  }

  private double pen(PackedScene drawing, PixelTransform place) {
    return Math.max(FINEST * density, Math.min(BROADEST * density, drawing.pen * place.scale()));
  }

  private void paste(PackedScene drawing, PixelTransform place, Raster raster) {
    @Nullable Sprite[] byTurns = sprites.computeIfAbsent(drawing, unused -> new Sprite[4]);
    Sprite sprite = byTurns[place.turns()];
    if (sprite == null) {
      sprite = sprite(drawing, new PixelTransform(place.turns(), place.scale(), 0, 0));
      byTurns[place.turns()] = sprite;
    }
    raster.paste(
        sprite.raster,
        (int) Math.round(place.column() - sprite.column),
        (int) Math.round(place.row() - sprite.row));
  }

  private Sprite sprite(PackedScene drawing, PixelTransform atOrigin) {
    Extent box = atOrigin.pixels(drawing.extent);
    double margin = 0.5 + Ink.LEFT.dotPens() * pen(drawing, atOrigin) / 2;
    Raster raster =
        new Raster((int) (box.width() + 2 * margin) + 1, (int) (box.height() + 2 * margin) + 1);
    double column = margin - box.minX();
    double row = margin - box.minY();
    draw(drawing, new PixelTransform(atOrigin.turns(), atOrigin.scale(), column, row), raster);
    return new Sprite(raster, column, row);
  }
}
