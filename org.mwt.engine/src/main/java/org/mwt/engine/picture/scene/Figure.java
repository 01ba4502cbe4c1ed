package org.mwt.engine.picture.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one picture file holds: panels of the same size, side by side in SVG and pages in Ipe. */
public record Figure(String title, List<Panel> panels) {
  /** A scene with a caption, which may be empty. */
  public record Panel(String caption, Scene scene) {}

  public static Figure of(String title, Scene scene) {
    return new Figure(title, List.of(new Panel("", scene)));
  }

  /** Returns the window that shows every panel whole. */
  Extent window() {
    return panels.stream()
        .map(p -> p.scene().extent())
        .reduce(Extent.EMPTY, Extent::union)
        .padded();
  }

  /** Numbers the stamped scenes, each after those that it stamps itself. */
  Map<Scene, Integer> stamped() {
    Map<Scene, Integer> numbers = new LinkedHashMap<>();
    panels.forEach(panel -> collect(panel.scene(), numbers));
    return numbers;
  }

  private static void collect(Scene scene, Map<Scene, Integer> numbers) {
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Stamp stamp && !numbers.containsKey(stamp.scene())) {
        collect(stamp.scene(), numbers);
        numbers.put(stamp.scene(), numbers.size());
      }
    }
  }
}
