package org.mwt.engine.tuning;

import java.util.List;
import java.util.Optional;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/**
 * What a piece's shape must obey, beyond its claims.
 *
 * @param fresh whether to ignore the boundaries that it has
 * @param mirror whether it must be its own mirror image
 * @param pins points that its boundaries must hold
 * @param box where its points must lie, if not in the tile that its ports span
 * @param circlesInBox whether the circles of its edges must keep within that box too
 * @param step its new points lie on a grid of so many units: 1, 10 or 100
 */
public record ShapeConstraints(
    boolean fresh,
    boolean mirror,
    List<Point> pins,
    Optional<Box> box,
    boolean circlesInBox,
    long step) {
  public static final ShapeConstraints NONE =
      new ShapeConstraints(false, false, List.of(), Optional.empty(), 1);

  public ShapeConstraints {
    pins = List.copyOf(pins);
    if (step < 1 || Grid.PORT_STEP % step != 0) {
      throw new IllegalArgumentException("the step must divide that of the ports");
    }
  }

  public ShapeConstraints(
      boolean fresh, boolean mirror, List<Point> pins, Optional<Box> box, long step) {
    this(fresh, mirror, pins, box, false, step);
  }

  public ShapeConstraints withFresh(boolean ignoreBoundaries) {
    return new ShapeConstraints(ignoreBoundaries, mirror, pins, box, circlesInBox, step);
  }

  public ShapeConstraints withStep(long units) {
    return new ShapeConstraints(fresh, mirror, pins, box, circlesInBox, units);
  }
}
