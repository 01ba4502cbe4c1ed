package org.mwt.engine.gadget.terminal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/**
 * A terminal, placed. The position is the tip; looking along the heading, the base is on the left.
 */
public record Port(String name, Sense sense, Terminal terminal, Pose pose) {
  public Point tip() {
    return pose.position();
  }

  /** Returns the corner of the base that is away from the port's piece. */
  public Point outerCorner() {
    return place(terminal.corner().mirrored());
  }

  /** Returns the corner of the base that is toward the port's piece. */
  public Point innerCorner() {
    return place(terminal.corner());
  }

  public List<Point> triangle() {
    return List.of(tip(), innerCorner(), outerCorner());
  }

  /** Returns the short side, which the two pieces of a joint both have on their boundaries. */
  public Edge base() {
    return new Edge(innerCorner(), outerCorner());
  }

  /** Returns the long side that closes the piece when the triangle is part of it. */
  public Edge outerSide() {
    return new Edge(tip(), outerCorner());
  }

  /** Returns the long side that closes the piece when the triangle is not part of it. */
  public Edge innerSide() {
    return new Edge(tip(), innerCorner());
  }

  /** Whether the triangle is part of the piece in a state, which is R if {@code right}. */
  public boolean includes(boolean right) {
    return right == (sense == Sense.OUT);
  }

  /** Returns the long side that a state holds. */
  public Edge side(boolean right) {
    return includes(right) ? outerSide() : innerSide();
  }

  /** Returns what a state adds to the internal cost to give the reduced cost. */
  public BigDecimal reduction(boolean right) {
    return includes(right) ? terminal.delta().negate() : terminal.delta();
  }

  /** Returns the two paths of this port's half of W: from the tip, and from the outer corner. */
  public List<List<Point>> half() {
    return List.of(
        terminal.lower().stream().map(this::place).toList(),
        Stream.concat(Stream.of(outerCorner()), terminal.upper().stream().map(this::place))
            .toList());
  }

  /** Returns the outline of all of W. */
  public List<Point> neighbourhood() {
    return pose.apply(terminal.ring());
  }

  /** Returns the port that a neighbour needs in order to join this one. */
  public Port counterpart() {
    return new Port(name, sense.opposite(), terminal, pose);
  }

  public Port moved(Pose motion) {
    return new Port(name, sense, terminal, motion.apply(pose));
  }

  public Port named(String newName) {
    return new Port(newName, sense, terminal, pose);
  }

  /**
   * Reflects in the y axis. The base must stay on the left, so the direction of travel reverses.
   */
  public Port mirrored() {
    Heading heading = pose.heading().horizontal() ? pose.heading() : pose.heading().turned(2);
    return new Port(name, sense.opposite(), terminal, new Pose(tip().mirrored(), heading));
  }

  /** Whether the tip is on the grid of 0.01. */
  public boolean onGrid() {
    return tip().x() % Grid.PORT_STEP == 0 && tip().y() % Grid.PORT_STEP == 0;
  }

  private Point place(Point point) {
    return pose.apply(sense == Sense.IN ? point : point.mirrored());
  }
}
