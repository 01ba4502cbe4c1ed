package org.mwt.dsl.ide.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** Draws any of a row's tied optima. */
public final class RowPictures {
  private RowPictures() {}

  /** Returns the picture of the optimum with this number, from 0. */
  public static Optional<Scene> optimum(DeclaredValue value, int row, int number) {
    Optional<Scene> first = value.scene(row).or(value::scene);
    return value
        .gadget()
        .filter(gadget -> number > 0)
        .flatMap(gadget -> new Optima(gadget).get(row, number))
        .map(
            optimum -> {
              Scene plain = value.scene().orElseThrow();
              List<Shape> shapes = new ArrayList<>(plain.shapes());
              shapes.removeIf(Shape.Label.class::isInstance);
              shapes.add(Shape.Segments.of(Ink.DIAGONAL, optimum.edges()));
              shapes.add(Shape.Segments.of(Ink.LEFT, optimum.left()));
              shapes.add(Shape.Segments.of(Ink.RIGHT, optimum.right()));
              first.orElseThrow().shapes().stream()
                  .filter(Shape.Label.class::isInstance)
                  .forEach(shapes::add);
              return new Scene(shapes, plain.pen());
            })
        .or(() -> first);
  }
}
