package org.mwt.engine.tuning.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.mwt.engine.tuning.draft.DoubleGeometry;

/**
 * One triangulation for each aimed row, meant to become its optimum. No two of them share a
 * diagonal at which they would recombine into rows that must be dearer.
 */
final class IntendedOptima {
  /**
   * The penalty on a diagonal that would clash, in the first round; it grows by a factor with each.
   */
  private static final double FIRST_PENALTY = 0.1;

  private static final double PENALTY_GROWTH = 1.25;

  /** Up to this share of the penalty stays on a diagonal after each round in which it clashed. */
  private static final double LASTING_PENALTY = 0.5;

  private static final int MOST_ROUNDS = 60;

  private final Ring ring;
  private final TargetCosts targets;
  private final CandidateTriangles candidates;
  private final InsideOutside program;
  private final List<Triangulation> chosen = new ArrayList<>();

  /** For each edge's code, the intended optima that hold it, as bits. */
  private final int[] holders;

  /** For each position, the bits of the ports whose halves of W begin before it. */
  private final int[] portsBefore;

  /**
   * For an intended optimum and the ports behind a diagonal, the intended optima that must not
   * share it.
   */
  private final int[][] clashes;

  private final byte[] portAt;

  IntendedOptima(
      Ring ring, TargetCosts targets, CandidateTriangles candidates, InsideOutside program) {
    this.ring = ring;
    this.targets = targets;
    this.candidates = candidates;
    this.program = program;
    holders = new int[Triangulation.codes(ring.size)];
    portAt = ring.portAt;
    portsBefore = new int[ring.size];
    for (int port = 0; port < ring.u.length; port++) {
      for (int i = Math.max(ring.u[port], ring.end(port, ring.space.half(port).depth()));
          i < ring.size;
          i++) {
        portsBefore[i] |= ring.space.bit(port);
      }
    }
    clashes = new int[count()][targets.rows()];
    for (int optimum = 0; optimum < count(); optimum++) {
      for (int ports = 0; ports < targets.rows(); ports++) {
        for (int other = 0; other < count(); other++) {
          clashes[optimum][ports] |=
              other != optimum && targets.clash(optimum, other, ports) ? 1 << other : 0;
        }
      }
    }
  }

  int count() {
    return targets.optima();
  }

  Triangulation get(int optimum) {
    return chosen.get(optimum);
  }

  /** Returns the intended optima that hold a diagonal, as bits. */
  int holders(int diagonal) {
    return holders[Triangulation.code(diagonal)];
  }

  /** Whether a diagonal crosses a half of W, so that its length is part of that half's cost. */
  boolean crossesW(int diagonal) {
    return portAt[Triangulation.code(diagonal)] >= 0;
  }

  /**
   * Puts growing penalties on the diagonals at which intended optima clash, and tells whether none
   * is left.
   */
  boolean choose(Random random) {
    double[] penalties = new double[holders.length];
    double penalty = FIRST_PENALTY * ring.space.leastScale();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int offset = round == 0 ? 0 : random.nextInt(count());
      for (int turn = 0; turn < count(); turn++) {
        int optimum = (turn + offset) % count();
        weigh(optimum);
        for (int e = 0; e < candidates.edges && round > 0; e++) {
          program.cost[e] +=
              penalties[candidates.code(e)]
                  + (clashes(optimum, candidates.from[e], candidates.to[e]) ? penalty : 0);
        }
        if (program.inside() == Double.POSITIVE_INFINITY) {
          return false;
        }
        set(optimum, program.optimum(ring));
      }
      boolean settled = true;
      for (int optimum = 0; optimum < count(); optimum++) {
        for (int diagonal : get(optimum).diagonals()) {
          if (clashes(optimum, Triangulation.from(diagonal), Triangulation.to(diagonal))) {
            penalties[Triangulation.code(diagonal)] +=
                penalty * LASTING_PENALTY * random.nextDouble();
            settled = false;
          }
        }
      }
      if (settled) {
        improve();
        return true;
      }
      penalty *= PENALTY_GROWTH;
    }
    return false;
  }

  /**
   * Re-optimises each intended optimum without the diagonals that would clash, and returns those
   * that changed, as bits.
   */
  int improve() {
    int changed = 0;
    for (int optimum = 0; optimum < count(); optimum++) {
      weigh(optimum);
      for (int e = 0; e < candidates.edges; e++) {
        if (clashes(optimum, candidates.from[e], candidates.to[e])) {
          program.cost[e] = Double.POSITIVE_INFINITY;
        }
      }
      double best = program.inside();
      if (program.optimumHash() != get(optimum).hash() && best < cost(optimum) - 1e-9) {
        set(optimum, program.optimum(ring));
        changed |= 1 << optimum;
      }
    }
    return changed;
  }

  private boolean clashes(int optimum, int from, int to) {
    return (holders[Triangulation.code(from, to)]
            & clashes[optimum][portsBefore[from] ^ portsBefore[to]])
        != 0;
  }

  /** Bans the ends behind which a port would change its state too cheaply. */
  private void weigh(int optimum) {
    int row = targets.row(optimum);
    program.weigh(ring, row);
    for (int e = 0; e < candidates.edges; e++) {
      int port = candidates.port[e];
      if (port >= 0) {
        int flip = row ^ ring.space.bit(port);
        double flipped = ring.halfCost(flip, port, program.end(ring, e));
        if (flipped - program.cost[e] < targets.least(flip) - targets.level(optimum) - 1e-9) {
          program.cost[e] = Double.POSITIVE_INFINITY;
        }
      }
    }
  }

  private void set(int optimum, Triangulation triangulation) {
    if (optimum == chosen.size()) {
      chosen.add(triangulation);
    }
    for (int diagonal : chosen.set(optimum, triangulation).diagonals()) {
      holders[Triangulation.code(diagonal)] &= ~(1 << optimum);
    }
    for (int diagonal : triangulation.diagonals()) {
      holders[Triangulation.code(diagonal)] |= 1 << optimum;
    }
  }

  /** Returns what the halves of W add to a triangulation's cost in a row. */
  double halfCost(Triangulation triangulation, int row) {
    double sum = 0;
    for (int port = 0; port < ring.u.length; port++) {
      sum += ring.halfCost(row, port, triangulation.ends()[port]);
    }
    return sum;
  }

  /** Returns an intended optimum's reduced cost. */
  double cost(int optimum) {
    double sum = halfCost(get(optimum), targets.row(optimum));
    for (int diagonal : get(optimum).diagonals()) {
      sum +=
          crossesW(diagonal)
              ? 0
              : DoubleGeometry.length(
                  ring.x, ring.y, Triangulation.from(diagonal), Triangulation.to(diagonal));
    }
    return sum;
  }

  /** Returns the greatest of the intended optima' costs, each less its level. */
  double highest() {
    double highest = Double.NEGATIVE_INFINITY;
    for (int optimum = 0; optimum < count(); optimum++) {
      highest = Math.max(highest, cost(optimum) - targets.level(optimum));
    }
    return highest;
  }

  /** Returns an intended optimum's cost less its level, minus the same of another. */
  CostDifference between(int optimum, int other) {
    return difference(
        get(optimum), halfCost(get(optimum), targets.row(optimum)) - targets.level(optimum), other);
  }

  /**
   * Returns a triangulation's cost, with this for its halves of W, minus an intended optimum's cost
   * less its level.
   */
  CostDifference difference(Triangulation triangulation, double constant, int optimum) {
    int[] terms = new int[2 * ring.size];
    int count = 0;
    int shared = Integer.MIN_VALUE;
    for (int diagonal : triangulation.diagonals()) {
      int code = Triangulation.code(diagonal);
      if ((holders[code] & 1 << optimum) != 0) {
        holders[code] |= shared;
      } else if (portAt[code] < 0) {
        terms[count++] = diagonal;
      }
    }
    int added = count;
    for (int diagonal : get(optimum).diagonals()) {
      int code = Triangulation.code(diagonal);
      if ((holders[code] & shared) == 0 && portAt[code] < 0) {
        terms[count++] = diagonal;
      }
      holders[code] &= ~shared;
    }
    return new CostDifference(
        Arrays.copyOf(terms, count),
        added,
        constant - halfCost(get(optimum), targets.row(optimum)) + targets.level(optimum));
  }
}
