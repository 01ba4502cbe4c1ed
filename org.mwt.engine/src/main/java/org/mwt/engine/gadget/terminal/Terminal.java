package org.mwt.engine.gadget.terminal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Scaling;
import org.mwt.engine.number.RootSum;

/**
 * A terminal triangle with its tip at the origin, inside the right half of the point set W.
 *
 * @param lower the chain from the tip to v0
 * @param upper the chain from the triangle's right corner to u
 */
public record Terminal(String name, BigDecimal delta, List<Point> lower, List<Point> upper) {
  public Terminal {
    delta = delta.stripTrailingZeros();
    lower = List.copyOf(lower);
    upper = List.copyOf(upper);
  }

  public Terminal scaled(String newName, Scaling scaling, BigDecimal newDelta) {
    return new Terminal(newName, newDelta, scaling.apply(lower), scaling.apply(upper));
  }

  /** Whether the other terminal has the same points. */
  public boolean congruent(Terminal other) {
    return lower.equals(other.lower) && upper.equals(other.upper);
  }

  /** Returns the triangle's right corner. */
  public Point corner() {
    return upper.get(0);
  }

  /** Returns the length of one long side. */
  public RootSum side() {
    return new Edge(Point.ORIGIN, corner()).length();
  }

  /** Returns the outline of all of W, counter-clockwise from v0′. */
  public List<Point> ring() {
    return ring(lower.size() - 1, lower.size() - 1);
  }

  /** Returns the outline of W cut off at these positions of the left and the right lower chain. */
  List<Point> ring(int left, int right) {
    List<Point> ring = new ArrayList<>();
    for (int i = left; i > 0; i--) {
      ring.add(lower.get(i).mirrored());
    }
    ring.addAll(lower.subList(0, right + 1));
    for (int i = upper.size() - 1; i >= 0; i--) {
      ring.add(upper.get(i));
    }
    upper.forEach(point -> ring.add(point.mirrored()));
    return ring;
  }
}
