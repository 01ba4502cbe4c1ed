package org.mwt.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position with a heading; also the rigid motion that takes the origin, heading east, there. */
public record Pose(Point position, Heading heading) {
  public static final Pose IDENTITY = new Pose(Point.ORIGIN, Heading.EAST);

  public Point apply(Point point) {
    return position.plus(heading.rotate(point));
  }

  public Edge apply(Edge edge) {
    return new Edge(apply(edge.a()), apply(edge.b()));
  }

  public Pose apply(Pose pose) {
    return new Pose(apply(pose.position), heading.turned(pose.heading.turns()));
  }

  public Box apply(Box box) {
    return Box.of(apply(new Point(box.minX(), box.minY())))
        .union(Box.of(apply(new Point(box.maxX(), box.maxY()))));
  }

  public List<Point> apply(List<Point> points) {
    List<Point> moved = new ArrayList<>(points.size());
    for (Point point : points) {
      moved.add(apply(point));
    }
    return moved;
  }

  public Pose inverse() {
    Heading back = Heading.EAST.turned(-heading.turns());
    return new Pose(back.rotate(Point.ORIGIN.minus(position)), back);
  }

  /** Returns the motion that takes this pose to the target. */
  public Pose motionTo(Pose target) {
    return target.apply(inverse());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pose pose && position.equals(pose.position) && heading == pose.heading;
  }

  @Override
  public int hashCode() {
    return 4 * position.hashCode() + heading.turns();
  }

  @Override
  public String toString() {
    return position + " heading " + heading;
  }
}
