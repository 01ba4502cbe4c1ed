package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.compact.Exits.Exit;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayoutBuilder;
import org.mwt.engine.reduction.plan.Wires;

/**
 * Leads the exits of a gadget around it, with no further crossing, to columns below it. One exit
 * heads south from the origin; the others nest outward from it on both sides.
 *
 * <p>Each wire then has a strip to itself, on the outer side of its column. A wire that is off the
 * lattice makes a detour there in all four headings, so that extended wires can shift it the
 * shorter way. A wire from an out port meets its trunk there in a piece that makes the two differ.
 */
final class FanOut {
  /**
   * The centre line of one port's wire, from the tip outward.
   *
   * @param side 1 on the right, −1 on the left
   * @param offset from the lattice, mirrored on the left
   * @param detour how far the detour first leads outward and then back up, or the origin
   */
  private record Course(
      int port, List<Point> corners, int side, long column, Point offset, Point detour) {}

  private final Tiles tiles;
  private final Role role;
  private final Pose pose;
  private final long period;
  private final long radius;
  private final long size;
  private final Box box;

  /** The least distance from the box to a centre line that runs along it. */
  private final long distance;

  private final List<Course> courses = new ArrayList<>();
  private final List<Pose> crossings = new ArrayList<>();

  /** All that is taken so far, with the room that it needs. */
  private Box extent;

  private FanOut(Tiles tiles, Role role, Pose pose, Box box, Box clearance, boolean tight) {
    this.tiles = tiles;
    this.role = role;
    this.pose = pose;
    period = tiles.wires.period();
    radius = tiles.wires.radius();
    size = tiles.size();
    this.box = pose.apply(box);
    extent = pose.apply(clearance).grown(period);
    distance = tight ? radius - period / 2 : size;
  }

  /** Returns one for each exit that could head south, and each way to part the northward ones. */
  static List<FanOut> choices(
      Tiles tiles, Role role, Exits gadget, Exits.Ways ways, boolean tight) {
    List<Exit> exits = ways.exits();
    Box box = gadget.box();
    Box clearance = gadget.clearance();
    for (Pose crossing : ways.crossings()) {
      // Like a port's triangle, it must reach past its tips.
      box = box.union(Box.of(crossing.position()).grown(tiles.wires.radius() + 1));
    }
    for (Exit exit : exits) {
      for (Point corner : exit.corners().subList(1, exit.corners().size())) {
        box = box.union(Box.of(corner).grown(tiles.wires.radius()));
      }
    }
    List<FanOut> choices = new ArrayList<>();
    for (Exit anchor : exits) {
      Pose pose = anchor.end().motionTo(new Pose(Point.ORIGIN, Heading.SOUTH));
      List<Exit> moved = exits.stream().map(exit -> exit.moved(pose)).toList();
      List<Exit> south = heading(moved, Heading.SOUTH, Point::x);
      List<Exit> north = heading(moved, Heading.NORTH, Point::x);
      int middle = south.indexOf(anchor.moved(pose));
      for (int cut = 0; cut <= north.size(); cut++) {
        List<Exit> right = new ArrayList<>(south.subList(middle, south.size()));
        right.addAll(heading(moved, Heading.EAST, Point::y));
        right.addAll(reversed(north.subList(cut, north.size())));
        List<Exit> left = reversed(south.subList(0, middle));
        left.addAll(heading(moved, Heading.WEST, Point::y));
        left.addAll(north.subList(0, cut));
        FanOut fan = new FanOut(tiles, role, pose, box, clearance.union(box), tight);
        ways.crossings().forEach(crossing -> fan.crossings.add(pose.apply(crossing)));
        fan.spread(right, 1);
        fan.spread(left, -1);
        choices.add(fan);
      }
    }
    return choices;
  }

  private static List<Exit> heading(List<Exit> exits, Heading heading, ToLongFunction<Point> axis) {
    return exits.stream()
        .filter(exit -> exit.end().heading() == heading)
        .sorted(Comparator.comparingLong(exit -> axis.applyAsLong(exit.end().position())))
        .toList();
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> reversed = new ArrayList<>(list);
    Collections.reverse(reversed);
    return reversed;
  }

  /** Gives columns to one side's exits, the innermost first. Here x is mirrored on the left. */
  private void spread(List<Exit> exits, int side) {
    long edge = (side > 0 ? box.maxX() : -box.minX()) + distance;
    long free = side > 0 ? 0 : size;
    long top = box.maxY() + distance;
    List<Course> jogging = new ArrayList<>();
    for (Exit exit : exits) {
      Point end = new Point(side * exit.end().position().x(), exit.end().position().y());
      Point offset = new Point(offLattice(end.x()), offLattice(end.y()));
      Point ideal = end.minus(offset);
      Heading heading = exit.end().heading();
      long column = up(Math.max(free, ideal.x() + size), size);
      if (heading.horizontal()) {
        column = up(Math.max(Math.max(free, edge), ideal.x() + radius), size);
      } else if (heading == Heading.NORTH) {
        column = Math.max(column, up(edge, size));
      } else if (ideal.x() >= free && ideal.x() % size == 0) {
        column = ideal.x();
      }
      Course course =
          new Course(
              exit.port(),
              new ArrayList<>(exit.corners()),
              side,
              column,
              offset,
              detour(exit, offset));
      if (heading.horizontal()) {
        corner(course, column + offset.x(), end.y());
      } else if (heading == Heading.NORTH) {
        top = up(Math.max(top, ideal.y() + radius), period);
        across(course, top + offset.y());
        top += size;
      } else if (column != ideal.x()) {
        jogging.add(course);
      }
      courses.add(course);
      free = column + strip(course) + size;
    }
    long bottom = -up(Math.max(distance - box.minY(), radius), period);
    for (Course course : reversed(jogging)) {
      across(course, bottom + course.offset.y());
      bottom -= size;
    }
  }

  /** Leads a wire that runs north or south over to its column. */
  private void across(Course course, long y) {
    corner(course, course.side * course.corners.get(course.corners.size() - 1).x(), y);
    corner(course, course.column + course.offset.x(), y);
  }

  private void corner(Course course, long x, long y) {
    Point corner = new Point(course.side * x, y);
    course.corners.add(corner);
    extent = extent.union(Box.of(corner).grown(radius));
  }

  private Point detour(Exit exit, Point offset) {
    if (offset.equals(Point.ORIGIN)) {
      return Point.ORIGIN;
    }
    String port = role.ports().get(exit.port()).name();
    return new Point(
        size + tiles.extensions().outward(offset.x(), size, port),
        size + tiles.extensions().outward(offset.y(), size, port));
  }

  /** Returns how far a wire's strip reaches past its column, in whole tiles. */
  private long strip(Course course) {
    return course.detour.equals(Point.ORIGIN)
        ? leavesGadget(course) ? size : 0
        : up(course.offset.x() + course.detour.x() + size, size);
  }

  private boolean leavesGadget(Course course) {
    return role.ports().get(course.port).sense() == Sense.OUT;
  }

  /** Lays the gadget and its wires. This may be called once. */
  Harness harness(RoleLayoutBuilder plan) {
    long below = -up(-extent.minY(), period);
    for (Course course : courses) {
      if (!course.detour.equals(Point.ORIGIN)) {
        Point start =
            new Point(course.column, below - size - up(course.detour.y(), period))
                .plus(course.offset);
        Point far = start.plus(course.detour);
        long back = start.y() - course.offset.y() - size;
        corner(course, start.x(), start.y());
        corner(course, far.x(), start.y());
        corner(course, far.x(), far.y());
        corner(course, far.x() + size, far.y());
        corner(course, far.x() + size, back);
        corner(course, course.column, back);
      }
    }
    long base =
        -up(-extent.minY(), period)
            - (courses.stream().anyMatch(this::leavesGadget) ? 2 * size : 0);
    for (Course course : courses) {
      for (long x : new long[] {course.column, course.column + strip(course)}) {
        extent = extent.union(Box.of(new Point(course.side * x, base)));
      }
    }
    long first = -up(-extent.minX() - radius, size);
    Pose shift = new Pose(new Point(-first, -base), Heading.EAST);
    plan.place(role, shift.apply(pose));
    crossings.replaceAll(shift::apply);
    crossings.forEach(middle -> plan.place(tiles.crossing(), "a", Wires.ahead(middle, -radius)));
    List<Harness.Entry> entries = new ArrayList<>();
    for (Course course : courses) {
      Point entry = new Point(course.side * course.column - first, 0);
      lay(plan, course, shift.apply(course.corners), entry);
      entries.add(new Harness.Entry(course.port, (int) (entry.x() / size), leavesGadget(course)));
    }
    return new Harness(
        plan.build(RootSum.ZERO),
        entries,
        Math.toIntExact((up(extent.maxX() - radius, size) - first) / size + 1),
        Math.toIntExact(up(extent.maxY() - base, size) / size),
        shift.apply(new Point((box.minX() + box.maxX()) / 2, extent.maxY())));
  }

  private void lay(RoleLayoutBuilder plan, Course course, List<Point> corners, Point entry) {
    List<Point> line = new ArrayList<>(corners);
    if (!leavesGadget(course)) {
      line.add(entry);
      lay(plan, reversed(line));
      return;
    }
    Point aside = new Point(course.side * radius, 0);
    Point lower = entry.plus(new Point(0, radius));
    Point upper = lower.plus(new Point(0, size));
    line.addAll(List.of(upper, upper.plus(aside)));
    Pose fromGadget = lay(plan, line);
    Pose fromTrunk = lay(plan, List.of(entry, lower, lower.plus(aside)));
    plan.place(tiles.inequality(), "a", course.side > 0 ? fromGadget : fromTrunk);
  }

  /** Lays wires and bends along a centre line, and returns where they end. */
  private Pose lay(RoleLayoutBuilder plan, List<Point> line) {
    Pose at = new Pose(line.get(0), toward(line.get(0), line.get(1)));
    for (int next = 1; next < line.size(); next++) {
      boolean last = next == line.size() - 1;
      at = stretch(plan, at, at.inverse().apply(line.get(next)).x() - (last ? 0 : radius));
      at = last ? at : plan.turn(at, toward(line.get(next), line.get(next + 1)));
    }
    return at;
  }

  /** Lays a straight length, but for the crossings on it. */
  private Pose stretch(RoleLayoutBuilder plan, Pose from, long length) {
    if (length % period != 0) {
      return tiles.extensions().lay(plan, from, length);
    }
    long[] middles =
        crossings.stream()
            .map(crossing -> from.inverse().apply(crossing.position()))
            .filter(place -> place.y() == 0 && place.x() > 0 && place.x() < length)
            .mapToLong(Point::x)
            .sorted()
            .toArray();
    long done = 0;
    for (long middle : middles) {
      plan.straight(Wires.ahead(from, done), middle - radius - done);
      done = middle + radius;
    }
    return plan.straight(Wires.ahead(from, done), length - done);
  }

  private static Heading toward(Point from, Point to) {
    if (from.y() == to.y()) {
      return to.x() > from.x() ? Heading.EAST : Heading.WEST;
    }
    return to.y() > from.y() ? Heading.NORTH : Heading.SOUTH;
  }

  private long offLattice(long coordinate) {
    return Math.floorMod(coordinate + period / 2, period) - period / 2;
  }

  /** Rounds up to a multiple. */
  private static long up(long value, long step) {
    return -Math.floorDiv(-value, step) * step;
  }
}
