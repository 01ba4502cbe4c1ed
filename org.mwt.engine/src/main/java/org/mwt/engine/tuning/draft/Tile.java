package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/** The box that a piece's ports span. */
public final class Tile {
  /** A port claims a square of so many periods of its wire in front of it. */
  private static final int PERIODS = 4;

  private Tile() {}

  /**
   * Returns the box around the ports' squares, cut off at the outermost tip on each side that has a
   * port.
   */
  public static Box of(List<Port> ports) {
    List<Point> corners = new ArrayList<>();
    for (Port port : ports) {
      long side = PERIODS * period(port);
      Pose inward = new Pose(port.tip(), inward(port));
      corners.addAll(inward.apply(List.of(new Point(0, -side / 2), new Point(side, side / 2))));
    }
    Box all = Box.around(corners);
    Box cut =
        new Box(
            tips(ports, Heading.EAST).mapToLong(Point::x).min().orElse(all.minX()),
            tips(ports, Heading.NORTH).mapToLong(Point::y).min().orElse(all.minY()),
            tips(ports, Heading.WEST).mapToLong(Point::x).max().orElse(all.maxX()),
            tips(ports, Heading.SOUTH).mapToLong(Point::y).max().orElse(all.maxY()));
    return cut.union(Box.around(ports.stream().map(Port::tip).toList()));
  }

  /**
   * Returns the box for changing a piece: its tile, or more if the piece plainly reaches beyond
   * that already.
   */
  public static Box keeping(Piece piece) {
    Box tile = of(piece.ports());
    Set<Point> fixed = new HashSet<>();
    piece.ports().forEach(port -> port.half().forEach(fixed::addAll));
    Box reach =
        piece.edges().stream()
            .filter(edge -> !fixed.contains(edge.a()) || !fixed.contains(edge.b()))
            .map(BetaCircles::reach)
            .reduce(tile, Box::union);
    Box slack = tile.grown(Grid.ONE);
    boolean fits =
        slack.union(reach).equals(slack)
            && piece.points().stream()
                .allMatch(point -> fixed.contains(point) || holds(tile, point));
    return fits ? tile : reach.union(Box.around(piece.points())).grown(Grid.ONE);
  }

  /** Whether the pins are far enough inside a box for the circles of their edges to fit in too. */
  public static boolean leavesRoom(Box box, List<Port> ports, List<Point> pins) {
    long room = ports.stream().mapToLong(Tile::period).min().orElseThrow() / 2;
    return pins.stream().allMatch(pin -> box.union(Box.of(pin).grown(room)).equals(box));
  }

  /** Returns how far the circles of the edges of a terminal's W reach from its centre line. */
  public static long halfWidth(Terminal terminal) {
    Box reach =
        Stream.of(
                terminal.lower(),
                terminal.upper(),
                List.of(terminal.corner(), terminal.corner().mirrored()))
            .flatMap(chain -> Edge.along(chain).stream())
            .map(BetaCircles::reach)
            .reduce(Box::union)
            .orElseThrow();
    return Math.max(reach.maxY(), -reach.minY());
  }

  /** Returns the direction from a port into its piece. */
  static Heading inward(Port port) {
    return port.pose().heading().turned(port.sense() == Sense.IN ? 0 : 2);
  }

  /** Returns the length of a port's half of W, in grid units. */
  public static long period(Port port) {
    return period(port.terminal());
  }

  public static long period(Terminal terminal) {
    return terminal.lower().get(terminal.lower().size() - 1).x();
  }

  public static boolean holds(Box box, Point point) {
    return box.meets(Box.of(point));
  }

  private static Stream<Point> tips(List<Port> ports, Heading inward) {
    return ports.stream().filter(port -> inward(port) == inward).map(Port::tip);
  }
}
