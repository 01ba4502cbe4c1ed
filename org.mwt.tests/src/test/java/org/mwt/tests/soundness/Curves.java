package org.mwt.tests.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/** Random paths on the grid. Lengths are in the language's units, and angles in radians. */
final class Curves {
  private Curves() {}

  static double direction(Point from, Point to) {
    return StrictMath.atan2(to.drawY() - from.drawY(), to.drawX() - from.drawX());
  }

  static double distance(Point from, Point to) {
    return from.estimateDistance(to) / Grid.ONE;
  }

  static Point ahead(Point from, double direction, double length) {
    return from.plus(
        new Point(
            Math.round(StrictMath.cos(direction) * length * Grid.ONE),
            Math.round(StrictMath.sin(direction) * length * Grid.ONE)));
  }

  /** Returns a path of so many edges, of about one length, that bends a little at each point. */
  static List<Point> walk(Random random, Point from, double direction, double step, int edges) {
    List<Point> path = new ArrayList<>(List.of(from));
    double heading = direction;
    for (int i = 0; i < edges; i++) {
      path.add(ahead(path.get(i), heading, step * random.nextDouble(0.8, 1.2)));
      heading += random.nextDouble(-0.5, 0.5);
    }
    return path;
  }

  /** Returns an arc that turns left by an angle, and so bulges to the right. */
  static List<Point> arc(Point from, Point to, double angle, double step) {
    double radius = distance(from, to) / 2 / StrictMath.sin(angle / 2);
    int edges = (int) Math.min(60, Math.max(2, Math.round(radius * angle / step)));
    double inward = direction(from, to) - angle / 2 + Math.PI / 2;
    Point centre = ahead(from, inward, radius);
    List<Point> path = new ArrayList<>(List.of(from));
    for (int i = 1; i < edges; i++) {
      path.add(ahead(centre, inward + Math.PI + angle * i / edges, radius));
    }
    path.add(to);
    return path;
  }

  /** Returns a regular polygon that lies in a direction from one of its corners. */
  static List<Point> loop(Point corner, double direction, double radius, int edges) {
    Point centre = ahead(corner, direction, radius);
    List<Point> path = new ArrayList<>(List.of(corner));
    for (int i = 1; i < edges; i++) {
      path.add(ahead(centre, direction + Math.PI + 2 * Math.PI * i / edges, radius));
    }
    path.add(corner);
    return path;
  }
}
