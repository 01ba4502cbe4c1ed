package org.mwt.dsl.ui.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.engine.geometry.Point;

/** Zooming and snapping. */
class ViewportTest {
  @Test
  void zoomingKeepsThePlaceUnderThePointer() {
    Viewport before = new Viewport(10, -20, 3, 640, 480);
    Viewport after = before.zoomed(2.5, 100, 50);
    assertEquals(7.5, after.scale());
    assertEquals(before.planeX(100), after.planeX(100), 1e-9);
    assertEquals(before.planeY(50), after.planeY(50), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"0.01, 1, -5", "10, 1.2, -5.4", "100, 1.23, -5.43", "100000, 1.2346, -5.4321"})
  void aCloserZoomSnapsToMoreDecimals(double scale, String x, String y) {
    assertEquals(Point.of(x, y), new Viewport(1.23456, -5.43211, scale, 200, 200).snap(100, 100));
  }
}
