package org.mwt.engine.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.mwt.engine.Internal;
import org.mwt.engine.number.ExactPoints;

/**
 * Points to triangulate, and constraints on the edges. Immutable.
 *
 * <p>A point that is given twice counts once, at its first position. The digits of all coordinates
 * must lie within 150 decimal places of each other, or a {@link org.mwt.engine.LimitException} is
 * thrown.
 */
public final class Problem {
  private static final int[] NONE = {};

  final ExactPoints points;
  final int[] forced;
  final int[] forbidden;
  final int[] outline;

  /** Whether the outline bounds what is left out of the hull, and not the area. */
  final boolean inverted;

  private Problem(
      ExactPoints points, int[] forced, int[] forbidden, int[] outline, boolean inverted) {
    this.inverted = inverted;
    this.points = points;
    this.forced = forced;
    this.forbidden = forbidden;
    this.outline = outline;
  }

  /** Returns the problem of the points (x[i], y[i]) · 10<sup>−decimals</sup>. */
  public static Problem of(long[] x, long[] y, int decimals) {
    return of(ExactPoints.of(x, y, decimals));
  }

  /** Returns the problem of the points (x[i], y[i]). */
  public static Problem of(BigDecimal[] x, BigDecimal[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x, but " + y.length + " of y");
    }
    ExactPoints.Builder points = new ExactPoints.Builder();
    for (int i = 0; i < x.length; i++) {
      points.add(x[i]).add(y[i]);
    }
    return of(points.build());
  }

  @Internal
  public static Problem of(ExactPoints points) {
    return new Problem(points, NONE, NONE, NONE, false);
  }

  /** Adds edges that the triangulation must have. One that passes through points is split there. */
  public Problem forcing(int... edges) {
    return new Problem(points, join(forced, edges), forbidden, outline, inverted);
  }

  /** Adds edges that the triangulation must not have. */
  public Problem forbidding(int... edges) {
    return new Problem(points, forced, join(forbidden, edges), outline, inverted);
  }

  /**
   * Adds a ring of points, in either direction, and confines the triangulation to what lies inside
   * an odd number of rings. So a ring within another is a hole. A ring may touch itself, or go out
   * and come back along the same edges. No point may lie outside the area.
   */
  public Problem polygon(int... ring) {
    int[] sides = new int[2 * ring.length];
    Arrays.setAll(sides, i -> ring[(i + 1) / 2 % ring.length]);
    return outlined(sides);
  }

  /** Adds the sides of closed rings, in any order. */
  @Internal
  public Problem outlined(int... sides) {
    return new Problem(points, forced, forbidden, join(outline, sides), inverted);
  }

  /**
   * Confines the triangulation to what lies in the hull but outside some closed rings, given by
   * their sides in any order. Points and sides that this area does not touch get no edges.
   */
  @Internal
  public Problem excluding(int... sides) {
    return new Problem(points, forced, forbidden, join(outline, sides), true);
  }

  /** Adds the segments of a .poly file, which bound the area and the holes around some marks. */
  @Internal
  public Problem walled(int[] walls, ExactPoints holes) {
    return walls.length == 0
        ? this
        : forcing(walls).outlined(Carving.outline(points, walls, holes));
  }

  boolean isConstrained() {
    return forced.length + forbidden.length + outline.length > 0;
  }

  private int[] join(int[] old, int[] edges) {
    if (edges.length % 2 != 0) {
      throw new IllegalArgumentException("the last edge has only one end");
    }
    int[] joined = Arrays.copyOf(old, old.length + edges.length);
    for (int i = 0; i < edges.length; i++) {
      joined[old.length + i] = Objects.checkIndex(edges[i], points.size());
    }
    return joined;
  }
}
