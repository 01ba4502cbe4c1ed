package org.mwt.engine.geometry;

import java.util.Collection;

/** A closed rectangle with sides along the axes, in {@link Grid} units. */
public record Box(long minX, long minY, long maxX, long maxY) {
  public static Box of(Point point) {
    return new Box(point.x(), point.y(), point.x(), point.y());
  }

  /** Returns the least box around some points, of which there must be one. */
  public static Box around(Collection<Point> points) {
    Box box = of(points.iterator().next());
    for (Point point : points) {
      box = box.union(of(point));
    }
    return box;
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public Box grown(long margin) {
    return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  public boolean meets(Box other) {
    return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
  }

  public long width() {
    return maxX - minX;
  }

  public long height() {
    return maxY - minY;
  }
}
