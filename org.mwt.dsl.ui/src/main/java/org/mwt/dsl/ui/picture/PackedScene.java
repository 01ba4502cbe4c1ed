package org.mwt.dsl.ui.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.mwt.engine.geometry.Position;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** A scene with its coordinates in arrays, so that a frame can pass over a million of them. */
final class PackedScene {
  /** A drawing does not refer to its scene, so it goes when the scene does. */
  private static final Map<Scene, PackedScene> PREPARED =
      Collections.synchronizedMap(new WeakHashMap<>());

  final List<Item> items = new ArrayList<>();
  final List<Shape.Label> labels = new ArrayList<>();
  final Extent extent;
  final double pen;

  /** One thing to draw. */
  sealed interface Item {
    Extent extent();
  }

  /** How the points of a {@link Marks} are drawn. */
  enum Kind {
    PATH,
    RING,
    SEGMENTS,
    DOTS
  }

  /** Points, as x and y in turn. */
  static final class Marks implements Item {
    final Kind kind;
    final Ink ink;
    final double[] xy;
    private final Extent extent;

    Marks(Kind kind, Ink ink, List<? extends Position> points, Extent extent) {
      this.kind = kind;
      this.ink = ink;
      this.extent = extent;
      xy = new double[2 * points.size()];
      int next = 0;
      for (Position point : points) {
        xy[next++] = point.drawX();
        xy[next++] = point.drawY();
      }
    }

    @Override
    public Extent extent() {
      return extent;
    }
  }

  /** A circle, given by the square around it. */
  record Round(Ink ink, Extent extent) implements Item {}

  /** Another drawing, turned left by quarters and then moved. */
  record Copy(PackedScene drawing, int turns, double x, double y, Extent extent) implements Item {}

  private PackedScene(Scene scene) {
    extent = scene.extent();
    pen = scene.pen();
    for (Shape shape : scene.shapes()) {
      Extent box = Extent.of(shape);
      if (shape instanceof Shape.Polyline line) {
        items.add(new Marks(line.closed() ? Kind.RING : Kind.PATH, line.ink(), line.points(), box));
      } else if (shape instanceof Shape.Segments segments) {
        items.add(new Marks(Kind.SEGMENTS, segments.ink(), segments.ends(), box));
      } else if (shape instanceof Shape.Dots dots) {
        items.add(new Marks(Kind.DOTS, dots.ink(), dots.points(), box));
      } else if (shape instanceof Shape.Circle circle) {
        items.add(new Round(circle.ink(), box));
      } else if (shape instanceof Shape.Label label) {
        labels.add(label);
      } else if (shape instanceof Shape.Stamp stamp) {
        Position at = stamp.pose().position();
        int turns = stamp.pose().heading().turns();
        items.add(new Copy(of(stamp.scene()), turns, at.drawX(), at.drawY(), box));
      }
    }
  }

  static PackedScene of(Scene scene) {
    PackedScene drawing = PREPARED.get(scene);
    if (drawing == null) {
      drawing = new PackedScene(scene);
      PREPARED.put(scene, drawing);
    }
    return drawing;
  }
}
