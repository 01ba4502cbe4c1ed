package org.mwt.dsl.ui.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.dsl.ide.studio.Pointer;
import org.mwt.engine.geometry.Grid;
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
    Viewport view = new Viewport(1.23456, -5.43211, scale, 200, 200);
    assertEquals(
        Point.of(x, y), new Pointer(view.place(100, 100), 0, view.finestStep(), false).snapped());
  }

  @ParameterizedTest
  @CsvSource({"0.1, 50", "3, 5", "7, 1", "15, 0.5", "50, 0.1", "200000, 0.0001"})
  void theGridGetsFinerWithTheZoom(double scale, String step) {
    assertEquals(step, Grid.text(new Viewport(0, 0, scale, 200, 200).gridStep()));
  }
}
