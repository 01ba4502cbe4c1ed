package org.mwt.engine.picture.scene;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Position;

/** One thing to draw, in the coordinates of the language: y grows upward. */
public sealed interface Shape {
  /** A line through points, or an area if its ink is filled. */
  record Polyline(Ink ink, List<? extends Position> points, boolean closed) implements Shape {}

  /** Separate segments: from the first point to the second, the third to the fourth, and so on. */
  record Segments(Ink ink, List<? extends Position> ends) implements Shape {
    public static Segments of(Ink ink, Collection<Edge> edges) {
      return new Segments(ink, edges.stream().flatMap(e -> Stream.of(e.a(), e.b())).toList());
    }
  }

  /** A dot on each point. */
  record Dots(Ink ink, List<? extends Position> points) implements Shape {}

  /** A circle. It only illustrates, so it is approximate. */
  record Circle(Ink ink, double x, double y, double radius) implements Shape {}

  /** Plain text, centred on a place, with letters {@code size} high. */
  record Label(Ink ink, String text, double x, double y, double size) implements Shape {}

  /**
   * A scene, moved. Stamps that share the same scene object share its drawing, which keeps large
   * layouts small and quick. That scene holds no labels.
   */
  record Stamp(Scene scene, Pose pose) implements Shape {}
}
