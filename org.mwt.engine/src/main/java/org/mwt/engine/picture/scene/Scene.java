package org.mwt.engine.picture.scene;

import java.util.List;
import java.util.stream.Stream;

/** An immutable picture: shapes, drawn in order. Two scenes are equal only if they are the same. */
public final class Scene {
  private final List<Shape> shapes;
  private final double pen;
  private final Extent extent;

  /** Makes a scene whose thinnest line is {@code pen} wide, in the scene's own coordinates. */
  public Scene(List<? extends Shape> shapes, double pen) {
    this(shapes, pen, Extent.EMPTY);
  }

  private Scene(List<? extends Shape> shapes, double pen, Extent least) {
    this.shapes = List.copyOf(shapes);
    this.pen = pen;
    this.extent = this.shapes.stream().map(Extent::of).reduce(least, Extent::union);
  }

  /** Returns this scene with room for at least a frame. */
  Scene framed(Extent frame) {
    return new Scene(shapes, pen, frame);
  }

  public List<Shape> shapes() {
    return shapes;
  }

  public double pen() {
    return pen;
  }

  public Extent extent() {
    return extent;
  }

  /** Returns this scene with more shapes on top. */
  public Scene with(List<? extends Shape> more) {
    return new Scene(Stream.concat(shapes.stream(), more.stream()).toList(), pen);
  }
}
