package org.mwt.engine.tuning.descent;

import org.mwt.engine.tuning.draft.Mirror;

/**
 * The unknowns of a ring. Each coordinate of a free point follows one variable with a factor of 1,
 * −1 or 0, so that mirror images move together and whole steps stay on the grid.
 */
final class Variables {
  /** For the coordinates x0, y0, x1 and so on: the variable that each follows, and its factor. */
  final int[] variable;

  final int[] factor;

  private final Ring ring;
  private final int[] owner;
  private int count;

  Variables(Ring ring) {
    this.ring = ring;
    variable = new int[2 * ring.x.length];
    factor = new int[variable.length];
    owner = new int[2 * ring.free.length];
    for (int point : ring.free) {
      int partner = ring.partner(point);
      if (partner < 0 || partner > point) {
        follow(2 * point, add(point), 1);
        follow(2 * point + 1, add(point), 1);
      } else {
        reflect(ring.space.mirror().orElseThrow(), point, partner);
      }
    }
  }

  private void reflect(Mirror mirror, int point, int partner) {
    if (point == partner) {
      int along = add(point);
      follow(2 * point, along, mirror.ny());
      follow(2 * point + 1, along, -mirror.nx());
    } else if (mirror.nx() * mirror.ny() == 0) {
      follow(2 * point, variable[2 * partner], mirror.nx() == 0 ? 1 : -1);
      follow(2 * point + 1, variable[2 * partner + 1], mirror.ny() == 0 ? 1 : -1);
    } else {
      follow(2 * point, variable[2 * partner + 1], -mirror.ny());
      follow(2 * point + 1, variable[2 * partner], -mirror.ny());
    }
  }

  private int add(int point) {
    owner[count] = point;
    return count++;
  }

  private void follow(int coordinate, int leader, int by) {
    variable[coordinate] = leader;
    factor[coordinate] = by;
  }

  int count() {
    return count;
  }

  /** Returns the point that a variable belongs to; of mirror images, the first. */
  int owner(int index) {
    return owner[index];
  }

  /** Returns the size of the edges at a variable's point. */
  double scale(int index) {
    return ring.scale(owner[index]);
  }

  /** Moves the ring by a multiple of a step. */
  void move(double[] step, double times) {
    for (int point : ring.free) {
      ring.x[point] += times * factor[2 * point] * step[variable[2 * point]];
      ring.y[point] += times * factor[2 * point + 1] * step[variable[2 * point + 1]];
    }
  }
}
