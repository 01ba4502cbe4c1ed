package org.mwt.dsl.ui.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** Holds the painter's pixels to places worked out with the engine's exact motions. */
class PainterTest {
  private static final int SIZE = 400;

  private static int[] paint(Scene scene, Viewport view, Palette palette) {
    return Painter.paint(List.of(scene), view, 1, palette, Cancellation.NEVER);
  }

  private static Point random(Random random, int range) {
    return new Point(random.nextInt(range) * Grid.ONE, random.nextInt(range) * Grid.ONE);
  }

  private static Scene dots(List<Point> points) {
    return new Scene(List.of(new Shape.Dots(Ink.POINT, points)), 0.2);
  }

  /** Returns the pixels that differ from the ground, as points. */
  private static Set<Point> inked(int[] pixels, Palette palette) {
    return IntStream.range(0, pixels.length)
        .filter(i -> (pixels[i] & 0xFFFFFF) != palette.ground())
        .mapToObj(i -> new Point(i % SIZE, i / SIZE))
        .collect(Collectors.toSet());
  }

  private static Point pixel(Viewport view, Point point) {
    return new Point(
        (long) Math.floor(view.column(point.drawX())), (long) Math.floor(view.row(point.drawY())));
  }

  private static boolean near(Set<Point> set, Point place, int reach) {
    for (int dx = -reach; dx <= reach; dx++) {
      for (int dy = -reach; dy <= reach; dy++) {
        if (set.contains(place.plus(new Point(dx, dy)))) {
          return true;
        }
      }
    }
    return false;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 1, 4, 12})
  void nestedStampsLandWhereTheirPosesTakeThem(double zoom) {
    Random random = new Random(1);
    List<Point> points = List.of(random(random, 30), random(random, 30), random(random, 30));
    Scene scene = dots(points);
    for (int range : new int[] {60, 300}) {
      List<Shape> stamps = new ArrayList<>();
      List<Point> moved = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        Pose pose = new Pose(random(random, range), Heading.EAST.turned(i));
        stamps.add(new Shape.Stamp(scene, pose));
        moved.addAll(pose.apply(points));
      }
      scene = new Scene(stamps, 0.2);
      points = moved;
    }
    Viewport view = new Viewport(points.get(0).drawX(), points.get(0).drawY(), zoom, SIZE, SIZE);
    Set<Point> expected = points.stream().map(p -> pixel(view, p)).collect(Collectors.toSet());
    Set<Point> inked = inked(paint(scene, view, Palette.LIGHT), Palette.LIGHT);

    for (Point place : expected) {
      boolean inside = Math.min(place.x(), place.y()) > 1 && Math.max(place.x(), place.y()) < 398;
      assertTrue(!inside || near(inked, place, 1), "no ink at " + place);
    }
    inked.forEach(place -> assertTrue(near(expected, place, 4), "stray ink at " + place));
  }

  @Test
  void aCrowdLosesNoPoint() {
    Random random = new Random(2);
    List<Point> points = Stream.generate(() -> random(random, 9973)).limit(20_000).toList();
    Viewport view = Viewport.fitting(dots(points).extent(), SIZE, SIZE).panned(0.123, 0.321);
    assertEquals(
        points.stream().map(p -> pixel(view, p)).collect(Collectors.toSet()),
        inked(paint(dots(points), view, Palette.DARK), Palette.DARK));
  }

  @Test
  void aCircleIsTrueAtTheDeepestZoom() {
    Scene scene = new Scene(List.of(new Shape.Circle(Ink.FAULT, 0, 0, 5)), 0.2);
    Viewport view = new Viewport(5 * Math.cos(0.3), 5 * Math.sin(0.3), 2e5, SIZE, SIZE);
    Set<Point> inked = inked(paint(scene, view, Palette.LIGHT), Palette.LIGHT);
    assertTrue(near(inked, new Point(SIZE / 2, SIZE / 2), 1));
  }

  @Test
  void emptyShapesLeaveTheGround() {
    Scene nothing = new Scene(List.of(new Shape.Polyline(Ink.AREA, List.of(), true)), 1);
    Scene scene = nothing.with(List.of(new Shape.Stamp(nothing, Pose.IDENTITY)));
    Viewport view = Viewport.fitting(scene.extent(), SIZE, SIZE);
    assertEquals(Set.of(), inked(paint(scene, view, Palette.LIGHT), Palette.LIGHT));
  }

  @ParameterizedTest
  @EnumSource(Palette.class)
  void everyLineStandsOutFromTheGround(Palette palette) {
    for (Ink ink : Ink.values()) {
      double one = luminance(palette.rgb(ink)) + 0.05;
      double other = luminance(palette.ground()) + 0.05;
      assertTrue(ink.filled() || Math.max(one / other, other / one) >= 3, ink.id());
    }
  }

  /** The relative luminance from which WCAG computes contrast. */
  private static double luminance(int rgb) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    return IntStream.range(0, 3)
        .mapToDouble(
            i -> weights[i] * Math.pow(((rgb >> 8 * i & 255) / 255.0 + 0.055) / 1.055, 2.4))
        .sum();
  }
}
