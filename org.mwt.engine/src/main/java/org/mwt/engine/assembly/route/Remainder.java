package org.mwt.engine.assembly.route;

import java.util.List;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/** Lower bounds on what a course still needs after so many waypoints, if bends took no room. */
final class Remainder {
  private static final List<Heading> HEADINGS = List.of(Heading.values());

  private final List<Point> via;
  private final Pose to;

  /** For each waypoint, and each heading with which a course arrives there. */
  private final int[][] bendsFrom;

  private final long[] lengthFrom;

  Remainder(List<Point> via, Pose to) {
    this.via = via;
    this.to = to;
    this.bendsFrom = new int[via.size()][HEADINGS.size()];
    this.lengthFrom = new long[via.size()];
    for (int i = via.size() - 1; i >= 0; i--) {
      lengthFrom[i] = length(via.get(i), i + 1);
      for (Heading heading : HEADINGS) {
        bendsFrom[i][heading.turns()] = bends(new Pose(via.get(i), heading), i + 1);
      }
    }
  }

  int bends(Pose at, int passed) {
    if (passed == via.size()) {
      return between(at, to);
    }
    int least = Integer.MAX_VALUE;
    for (Heading heading : HEADINGS) {
      least =
          Math.min(
              least,
              between(at, new Pose(via.get(passed), heading)) + bendsFrom[passed][heading.turns()]);
    }
    return least;
  }

  long length(Point at, int passed) {
    return passed == via.size()
        ? distance(at, to.position())
        : distance(at, via.get(passed)) + lengthFrom[passed];
  }

  static long distance(Point one, Point other) {
    return Math.abs(one.x() - other.x()) + Math.abs(one.y() - other.y());
  }

  private static int between(Pose from, Pose to) {
    Pose target = from.inverse().apply(to);
    Point place = target.position();
    return switch (target.heading()) {
      case EAST -> place.x() < 0 ? 4 : place.y() == 0 ? 0 : place.x() == 0 ? 4 : 2;
      case NORTH -> place.x() >= 0 && place.y() > 0 ? 1 : 3;
      case SOUTH -> place.x() >= 0 && place.y() < 0 ? 1 : 3;
      case WEST -> place.y() == 0 ? 4 : 2;
    };
  }
}
