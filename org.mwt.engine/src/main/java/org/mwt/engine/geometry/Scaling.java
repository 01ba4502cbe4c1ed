package org.mwt.engine.geometry;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import org.mwt.engine.number.Decimals;

/** Multiplies coordinates by a positive decimal, and stays on the grid or throws. */
public record Scaling(BigDecimal factor) {
  public Point apply(Point point) {
    BigDecimal x = point.exactX().multiply(factor);
    BigDecimal y = point.exactY().multiply(factor);
    OptionalLong unitsX = Grid.units(x);
    OptionalLong unitsY = Grid.units(y);
    if (unitsX.isEmpty() || unitsY.isEmpty()) {
      throw new OffGridException(
          "scaling takes "
              + point
              + " to ("
              + Decimals.plain(x)
              + ", "
              + Decimals.plain(y)
              + "), off the grid of 0.0001; use a factor with fewer decimals");
    }
    return new Point(unitsX.getAsLong(), unitsY.getAsLong());
  }

  public List<Point> apply(List<Point> points) {
    return points.stream().map(this::apply).toList();
  }
}
