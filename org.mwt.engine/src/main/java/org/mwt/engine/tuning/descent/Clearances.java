package org.mwt.engine.tuning.descent;

import static org.mwt.engine.tuning.draft.BetaCircles.RADIUS;
import static org.mwt.engine.tuning.draft.BetaCircles.RISE;

import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.tuning.draft.DoubleGeometry;
import org.mwt.engine.tuning.draft.DraftPoint;
import org.mwt.engine.tuning.draft.SearchSpace;

/**
 * The constraints on a ring's shape: forced edges, no short edges, no flat triangles, and the box.
 */
final class Clearances {
  private static final double FLATTEST_TRIANGLE = 0.25;
  private static final double TURNED_OVER = 0.03;

  /** Constraints with more room than this cannot be broken by a usual step. */
  private static final double NEAR = 1.5;

  private static final double BOX_INSET = 0.01;

  private final Ring ring;
  private final HingeLoss hinges;
  private final Gradient gradient;
  private final double[] x;
  private final double[] y;
  private final double unit;
  private final DraftPoint low;
  private final DraftPoint high;
  private final LongHashSet stated = new LongHashSet();

  Clearances(Ring ring, HingeLoss hinges) {
    this.ring = ring;
    this.hinges = hinges;
    gradient = hinges.gradient();
    x = ring.x;
    y = ring.y;
    unit = ring.space.leastScale();
    Box box = ring.space.box();
    low = ring.space.fixed(new Point(box.minX(), box.minY()));
    high = ring.space.fixed(new Point(box.maxX(), box.maxY()));
  }

  /** States the constraints on the outline alone. */
  void constrain() {
    stated.clear();
    for (int e = 0; e < ring.edges.length; e += 2) {
      int a = ring.edges[e];
      int b = ring.edges[e + 1];
      double length = DoubleGeometry.length(x, y, a, b);
      double middleX = (x[a] + x[b]) / 2;
      double middleY = (y[a] + y[b]) / 2;
      double reach = (RADIUS + RISE) * length + NEAR * unit;
      boolean moves = ring.moves[a] || ring.moves[b];
      for (int i = 0, count = moves ? x.length : ring.free.length; i < count; i++) {
        int point = moves ? i : ring.free[i];
        double dx = x[point] - middleX;
        double dy = y[point] - middleY;
        if (dx * dx + dy * dy < reach * reach && point != a && point != b) {
          keepOutOfCircle(a, b, point, length);
        }
      }
      if (moves && length < (SearchSpace.SHORTEST_EDGE + NEAR) * unit) {
        gradient.addLength(ring, a, b, -1);
        hinges.addShape(SearchSpace.SHORTEST_EDGE * unit - length);
      }
      if (moves && ring.space.circlesInBox()) {
        keepInBox(a, b, RISE, RADIUS * length);
        keepInBox(a, b, -RISE, RADIUS * length);
      }
    }
    for (int point : ring.free) {
      keepInBox(point, point, 0, BOX_INSET);
    }
  }

  private void keepOutOfCircle(int a, int b, int point, double length) {
    double rise = DoubleGeometry.cross(x, y, a, b, point) > 0 ? RISE : -RISE;
    double dx = x[point] - centreX(a, b, rise);
    double dy = y[point] - centreY(a, b, rise);
    double distance = DoubleGeometry.length(dx, dy);
    if (distance - RADIUS * length < NEAR * unit && distance > 1e-9) {
      gradient.addLength(ring, a, b, RADIUS);
      gradient.add(point, -dx / distance, -dy / distance);
      addCentre(a, b, rise, dx / distance, dy / distance);
      hinges.addShape(RADIUS * length - distance);
    }
  }

  private void keepInBox(int a, int b, double rise, double radius) {
    double centreX = centreX(a, b, rise);
    double centreY = centreY(a, b, rise);
    keepBehind(a, b, rise, radius + low.x() - centreX, -1, 0);
    keepBehind(a, b, rise, radius + centreX - high.x(), 1, 0);
    keepBehind(a, b, rise, radius + low.y() - centreY, 0, -1);
    keepBehind(a, b, rise, radius + centreY - high.y(), 0, 1);
  }

  private void keepBehind(int a, int b, double rise, double excess, int outX, int outY) {
    if (excess > -NEAR * unit) {
      if (a != b) {
        gradient.addLength(ring, a, b, RADIUS);
      }
      addCentre(a, b, rise, outX, outY);
      hinges.addShape(excess);
    }
  }

  private double centreX(int a, int b, double rise) {
    return (x[a] + x[b]) / 2 - rise * (y[b] - y[a]);
  }

  private double centreY(int a, int b, double rise) {
    return (y[a] + y[b]) / 2 + rise * (x[b] - x[a]);
  }

  /** Adds the gradient of a circle's centre, along a direction. */
  private void addCentre(int a, int b, double rise, double dx, double dy) {
    gradient.add(a, dx / 2 - rise * dy, dy / 2 + rise * dx);
    gradient.add(b, dx / 2 + rise * dy, dy / 2 - rise * dx);
  }

  /** States that an intended optimum's triangles stay triangles. */
  void keepUpright(Triangulation optimum) {
    int[] corners = optimum.triangles();

    for (int t = 0; t < corners.length; t += 3) {
      if (ring.moves[corners[t]] || ring.moves[corners[t + 1]] || ring.moves[corners[t + 2]]) {
        keepHeight(corners[t], corners[t + 1], corners[t + 2], 1, FLATTEST_TRIANGLE * unit);
      }
    }
  }

  /** States that a triangle stays turned over. */
  void keepTurnedOver(int a, int b, int c) {
    keepHeight(a, b, c, -1, TURNED_OVER * unit);
  }

  /** States a least height over the longest side, times the sign. */
  private void keepHeight(int a, int b, int c, int sign, double least) {
    double base =
        Math.max(
            DoubleGeometry.length(x, y, a, b),
            Math.max(DoubleGeometry.length(x, y, b, c), DoubleGeometry.length(x, y, a, c)));
    double height = sign * DoubleGeometry.cross(x, y, a, b, c) / base;
    if (height < least + NEAR * unit
        && stated.add(Triangulation.hash(sign * Triangulation.pack(Triangulation.pack(a, b), c)))) {
      double by = -sign / base;
      gradient.add(a, by * (y[b] - y[c]), by * (x[c] - x[b]));
      gradient.add(b, by * (y[c] - y[a]), by * (x[a] - x[c]));
      gradient.add(c, by * (y[a] - y[b]), by * (x[b] - x[a]));
      hinges.addShape(least - height);
    }
  }
}
