package org.mwt.engine.tuning.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.mwt.engine.tuning.draft.DoubleGeometry;

/**
 * One triangulation for each ground row, meant to become its optimum. No two of them share a
 * diagonal at which they would recombine into rows that must be dearer.
 */
final class IntendedOptima {
  /**
   * The toll on a diagonal that would clash, in the first round; it grows by a factor with each.
   */
  private static final double FIRST_TOLL = 0.1;

  private static final double TOLL_GROWTH = 1.25;

  /** Up to this share of the toll stays on a diagonal after each round in which it clashed. */
  private static final double LASTING_TOLL = 0.5;

  private static final int MOST_ROUNDS = 60;

  private final Ring ring;
  private final TargetCosts targets;
  private final CandidateTriangles candidates;
  private final InsideOutside program;
  private final List<Triangulation> chosen = new ArrayList<>();

  /** For each edge's code, the intended optima that hold it, as bits. */
  private final int[] holders;

  /** For each position, the bits of the ports whose mouths open before it. */
  private final int[] portsBefore;

  /**
   * For an intended optimum and the ports behind a diagonal, the intended optima that must not
   * share it.
   */
  private final int[][] clashes;

  private final byte[] mouths;

  IntendedOptima(
      Ring ring, TargetCosts targets, CandidateTriangles candidates, InsideOutside program) {
    this.ring = ring;
    this.targets = targets;
    this.candidates = candidates;
    this.program = program;
    holders = new int[Triangulation.codes(ring.size)];
    mouths = ring.mouthAt;
    portsBefore = new int[ring.size];
    for (int port = 0; port < ring.u.length; port++) {
      for (int i = Math.max(ring.u[port], ring.end(port, ring.space.mouth(port).depth()));
          i < ring.size;
          i++) {
        portsBefore[i] |= ring.space.bit(port);
      }
    }
    clashes = new int[count()][targets.rows()];
    for (int ground = 0; ground < count(); ground++) {
      for (int ports = 0; ports < targets.rows(); ports++) {
        for (int other = 0; other < count(); other++) {
          clashes[ground][ports] |=
              other != ground && targets.clash(ground, other, ports) ? 1 << other : 0;
        }
      }
    }
  }

  int count() {
    return targets.optima();
  }

  Triangulation get(int ground) {
    return chosen.get(ground);
  }

  /** Returns the intended optima that hold a diagonal, as bits. */
  int holders(int diagonal) {
    return holders[Triangulation.code(diagonal)];
  }

  /** Whether a diagonal crosses a mouth, so that its length is part of the mouth's cost. */
  boolean crossesMouth(int diagonal) {
    return mouths[Triangulation.code(diagonal)] >= 0;
  }

  /**
   * Puts growing tolls on the diagonals at which intended optima clash, and tells whether none is
   * left.
   */
  boolean negotiate(Random random) {
    double[] tolls = new double[holders.length];
    double toll = FIRST_TOLL * ring.space.leastScale();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int offset = round == 0 ? 0 : random.nextInt(count());
      for (int turn = 0; turn < count(); turn++) {
        int ground = (turn + offset) % count();
        weigh(ground);
        for (int e = 0; e < candidates.edges && round > 0; e++) {
          program.cost[e] +=
              tolls[candidates.code(e)]
                  + (clashes(ground, candidates.from[e], candidates.to[e]) ? toll : 0);
        }
        if (program.inside() == Double.POSITIVE_INFINITY) {
          return false;
        }
        set(ground, program.optimum(ring));
      }
      boolean settled = true;
      for (int ground = 0; ground < count(); ground++) {
        for (int diagonal : get(ground).diagonals()) {
          if (clashes(ground, Triangulation.from(diagonal), Triangulation.to(diagonal))) {
            tolls[Triangulation.code(diagonal)] += toll * LASTING_TOLL * random.nextDouble();
            settled = false;
          }
        }
      }
      if (settled) {
        improve();
        return true;
      }
      toll *= TOLL_GROWTH;
    }
    return false;
  }

  /**
   * Re-optimises each ground without the diagonals that would clash, and returns those that
   * changed, as bits.
   */
  int improve() {
    int changed = 0;
    for (int ground = 0; ground < count(); ground++) {
      weigh(ground);
      for (int e = 0; e < candidates.edges; e++) {
        if (clashes(ground, candidates.from[e], candidates.to[e])) {
          program.cost[e] = Double.POSITIVE_INFINITY;
        }
      }
      double best = program.inside();
      if (program.optimumHash() != get(ground).hash() && best < cost(ground) - 1e-9) {
        set(ground, program.optimum(ring));
        changed |= 1 << ground;
      }
    }
    return changed;
  }

  private boolean clashes(int ground, int from, int to) {
    return (holders[Triangulation.code(from, to)]
            & clashes[ground][portsBefore[from] ^ portsBefore[to]])
        != 0;
  }

  /** Bans the ends behind which a port would change its state too cheaply. */
  private void weigh(int ground) {
    int row = targets.row(ground);
    program.weigh(ring, row);
    for (int e = 0; e < candidates.edges; e++) {
      int port = candidates.port[e];
      if (port >= 0) {
        int flip = row ^ ring.space.bit(port);
        double flipped = ring.mouthCost(flip, port, program.end(ring, e));
        if (flipped - program.cost[e] < targets.least(flip) - targets.level(ground) - 1e-9) {
          program.cost[e] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  private void set(int ground, Triangulation triangulation) {
    if (ground == chosen.size()) {
      chosen.add(triangulation);
    }
    for (int diagonal : chosen.set(ground, triangulation).diagonals()) {
      holders[Triangulation.code(diagonal)] &= ~(1 << ground);
    }
    for (int diagonal : triangulation.diagonals()) {
      holders[Triangulation.code(diagonal)] |= 1 << ground;
    }
  }

  /** Returns what the mouths add to a triangulation's cost in a row. */
  double mouthCost(Triangulation triangulation, int row) {
    double sum = 0;
    for (int port = 0; port < ring.u.length; port++) {
      sum += ring.mouthCost(row, port, triangulation.ends()[port]);
    }
    return sum;
  }

  /** Returns a ground's reduced cost. */
  double cost(int ground) {
    double sum = mouthCost(get(ground), targets.row(ground));
    for (int diagonal : get(ground).diagonals()) {
      sum +=
          crossesMouth(diagonal)
              ? 0
              : DoubleGeometry.length(
                  ring.x, ring.y, Triangulation.from(diagonal), Triangulation.to(diagonal));
    }
    return sum;
  }

  /** Returns the greatest of the intended optima' costs, each less its level. */
  double highest() {
    double highest = Double.NEGATIVE_INFINITY;
    for (int ground = 0; ground < count(); ground++) {
      highest = Math.max(highest, cost(ground) - targets.level(ground));
    }
    return highest;
  }

  /** Returns a ground's cost less its level, minus the same of another. */
  CostDifference between(int ground, int other) {
    return difference(
        get(ground), mouthCost(get(ground), targets.row(ground)) - targets.level(ground), other);
  }

  /**
   * Returns a triangulation's cost, with this for its mouths, minus a ground's cost less its level.
   */
  CostDifference difference(Triangulation triangulation, double constant, int ground) {
    int[] terms = new int[2 * ring.size];
    int count = 0;
    int shared = Integer.MIN_VALUE;
    for (int diagonal : triangulation.diagonals()) {
      int code = Triangulation.code(diagonal);
      if ((holders[code] & 1 << ground) != 0) {
        holders[code] |= shared;
      } else if (mouths[code] < 0) {
        terms[count++] = diagonal;
      }
    }
    int added = count;
    for (int diagonal : get(ground).diagonals()) {
      int code = Triangulation.code(diagonal);
      if ((holders[code] & shared) == 0 && mouths[code] < 0) {
        terms[count++] = diagonal;
      }
      holders[code] &= ~shared;
    }
    return new CostDifference(
        Arrays.copyOf(terms, count),
        added,
        constant - mouthCost(get(ground), targets.row(ground)) + targets.level(ground));
  }
}
