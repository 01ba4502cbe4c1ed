package org.mwt.engine.geometry;

import java.util.Locale;

/** A direction along an axis, and the rotation that takes east to it. */
public enum Heading {
  EAST(0),
  NORTH(1),
  WEST(2),
  SOUTH(3);

  private static final Heading[] BY_TURNS = values();

  private final int turns;

  Heading(int turns) {
    this.turns = turns;
  }

  /** Returns the number of quarter turns to the left from east. */
  public int turns() {
    return turns;
  }

  /** Turns left by so many quarters; right if negative. */
  public Heading turned(int quarters) {
    return BY_TURNS[(turns + quarters) & 3];
  }

  public boolean horizontal() {
    return this == EAST || this == WEST;
  }

  public Point rotate(Point point) {
    return switch (this) {
      case EAST -> point;
      case NORTH -> new Point(-point.y(), point.x());
      case WEST -> new Point(-point.x(), -point.y());
      case SOUTH -> new Point(point.y(), -point.x());
    };
  }

  /** Returns the heading as the language writes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
