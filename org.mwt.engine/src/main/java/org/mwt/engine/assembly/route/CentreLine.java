package org.mwt.engine.assembly.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/**
 * The centre line of a route: its start, its corners and its end. It turns by a quarter at each
 * corner.
 */
record CentreLine(List<Point> points, List<Heading> headings) {
  /**
   * Returns the course through these points, if each lies straight ahead of the one before or to
   * its side.
   */
  static Optional<CentreLine> through(Pose from, List<Point> via, Pose to) {
    List<Point> points = new ArrayList<>(List.of(from.position()));
    List<Heading> headings = new ArrayList<>(List.of(from.heading()));
    Point at = from.position();
    for (Point next : Stream.concat(via.stream(), Stream.of(to.position())).toList()) {
      Heading heading = headings.get(headings.size() - 1);
      Point step = new Pose(at, heading).inverse().apply(next);
      if (step.x() == 0 && step.y() != 0 && !at.equals(from.position())) {
        points.add(at);
        headings.add(heading.turned(Long.signum(step.y())));
      } else if (step.y() != 0 || step.x() < 0) {
        return Optional.empty();
      }
      at = next;
    }
    points.add(at);
    return headings.get(headings.size() - 1) == to.heading()
        ? Optional.of(new CentreLine(points, headings))
        : Optional.empty();
  }

  int stretches() {
    return headings.size();
  }

  Box box(int stretch) {
    return new Edge(points.get(stretch), points.get(stretch + 1)).box();
  }

  long length(int stretch) {
    return box(stretch).width() + box(stretch).height();
  }

  /** Returns the turn at the end of a stretch that is not the last: 1 for left, −1 for right. */
  int turn(int stretch) {
    return headings.get(stretch).turned(1) == headings.get(stretch + 1) ? 1 : -1;
  }

  /** Returns the part of a stretch that the bends at its ends leave to wires. */
  long straight(int stretch, WireKit kit) {
    return length(stretch)
        - (stretch > 0 ? kit.leadOut(turn(stretch - 1)) : 0)
        - (stretch + 1 < stretches() ? kit.leadIn(turn(stretch)) : 0);
  }
}
