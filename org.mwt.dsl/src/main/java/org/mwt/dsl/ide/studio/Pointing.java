package org.mwt.dsl.ide.studio;

import java.util.List;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/** Shapes that point at things. */
public final class Pointing {
  /** An arrow's head takes this share of its length. */
  private static final double HEAD = 0.3;

  private Pointing() {}

  public static Shape frame(Ink ink, Box box) {
    return new Shape.Polyline(
        ink,
        List.of(
            new Point(box.minX(), box.minY()),
            new Point(box.maxX(), box.minY()),
            new Point(box.maxX(), box.maxY()),
            new Point(box.minX(), box.maxY())),
        true);
  }

  public static Shape arrow(Ink ink, Point from, Point to) {
    Point way = to.minus(from);
    Point back = to.minus(new Point(Math.round(HEAD * way.x()), Math.round(HEAD * way.y())));
    Point side = new Point(Math.round(-HEAD / 2 * way.y()), Math.round(HEAD / 2 * way.x()));
    return new Shape.Segments(ink, List.of(from, to, back.plus(side), to, back.minus(side), to));
  }
}
