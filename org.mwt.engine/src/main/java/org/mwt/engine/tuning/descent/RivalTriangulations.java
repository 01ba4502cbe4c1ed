package org.mwt.engine.tuning.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mwt.engine.tuning.draft.DoubleGeometry;

/**
 * The triangulations that are nearest to costing too little, kept from step to step. Each is held
 * against the intended optimum that it differs from least, so that its constraint involves few
 * points.
 */
final class RivalTriangulations {
  /** Each step collects at most so many rivals for a row. */
  private static final int PER_ROW = 8;

  /**
   * A rival that has been of no use for more steps than this is dropped, unless it is still near.
   */
  private static final int MOST_IDLE = 2;

  /** Far from the goal, rivals in this mildest share of the way are not collected. */
  private static final double PASSED_OVER = 0.3;

  private final Ring ring;
  private final TargetCosts targets;
  private final IntendedOptima optima;
  private final List<Rival> pool = new ArrayList<>();
  private final LongHashSet known = new LongHashSet();
  private final LongHashSet seen = new LongHashSet();
  private final LongHashSet inRow = new LongHashSet();
  private double[] costs = new double[0];
  private int[] edges = new int[0];

  /** A triangulation against its nearest intended optimum. */
  private final class Rival {
    final Triangulation triangulation;

    /** How much more it costs than it must, in the row where that is least. */
    final CostDifference surplus;

    /** Its triangles that the intended optimum may lack and that can turn over. */
    final int[] corners;

    /** The same for rivals that differ from their intended optima in the same way. */
    final long key;

    final int nearest;

    /** The number of its constraint, or -1. */
    int constraint = -1;

    /** For how many steps it has neither been collected nor held a step back. */
    int idle;

    Rival(Triangulation triangulation) {
      this.triangulation = triangulation;
      nearest = nearest(triangulation);
      double constant = Double.POSITIVE_INFINITY;
      for (int row = 0; row < targets.rows(); row++) {
        constant = Math.min(constant, optima.halfCost(triangulation, row) - targets.floor(row));
      }
      surplus = optima.difference(triangulation, constant, nearest);
      corners = fragile(triangulation.triangles(), nearest);
      long change = triangulation.hash() - optima.get(nearest).hash();
      key = change + Math.round(surplus.constant() * 1e6);
    }
  }

  RivalTriangulations(Ring ring, TargetCosts targets, IntendedOptima optima) {
    this.ring = ring;
    this.targets = targets;
    this.optima = optima;
  }

  /** Takes note that these intended optima, as bits, have changed. */
  void rebase(int changed) {
    pool.replaceAll(
        rival -> (changed & 1 << rival.nearest) == 0 ? rival : new Rival(rival.triangulation));
  }

  /** Takes note of the rivals that held the last step back. */
  void age(HingeLoss hinges) {
    for (Rival rival : pool) {
      rival.idle = rival.constraint >= 0 && hinges.wasActive(rival.constraint) ? 0 : rival.idle + 1;
    }
  }

  /** Adds each row's cheapest triangulations through some diagonal, and drops idle rivals. */
  void collect(
      CandidateTriangles candidates, InsideOutside program, double highest, double window) {
    known.clear();
    seen.clear();
    pool.forEach(rival -> known.add(rival.triangulation.hash()));
    if (costs.length < candidates.edges) {
      costs = new double[2 * candidates.edges];
      edges = new int[costs.length];
    }
    for (int row = 0; row < targets.rows(); row++) {
      program.weigh(ring, row);
      double floor = highest + targets.floor(row);
      double limit = floor + window - PASSED_OVER * Math.max(0, floor - program.inside());
      program.outside(limit);
      inRow.clear();
      int count = 0;
      for (int e = 0; e < candidates.edges; e++) {
        if (program.through(e) <= limit
            && program.isDiagonal(e)
            && inRow.add(program.hashThrough(e))
            && !seen.contains(program.hashThrough(e))) {
          costs[count] = program.through(e);
          edges[count++] = e;
        }
      }
      if (count > PER_ROW) {
        Arrays.sort(costs, 0, count);
        limit = costs[PER_ROW - 1];
      }
      for (int i = 0; i < count; i++) {
        if (program.through(edges[i]) <= limit
            && seen.add(program.hashThrough(edges[i]))
            && known.add(program.hashThrough(edges[i]))) {
          pool.add(new Rival(program.triangulationThrough(ring, edges[i])));
        }
      }
    }
    pool.removeIf(rival -> rival.idle > MOST_IDLE && !seen.contains(rival.triangulation.hash()));
  }

  private int nearest(Triangulation triangulation) {
    int[] shared = new int[optima.count()];
    for (int diagonal : triangulation.diagonals()) {
      for (int bits = optima.holders(diagonal); bits != 0; bits &= bits - 1) {
        shared[Integer.numberOfTrailingZeros(bits)]++;
      }
    }
    int nearest = 0;
    for (int optimum = 1; optimum < shared.length; optimum++) {
      nearest = shared[optimum] > shared[nearest] ? optimum : nearest;
    }
    return nearest;
  }

  private int[] fragile(int[] triangles, int optimum) {
    int[] corners = new int[triangles.length];
    int count = 0;
    for (int t = 0; t < triangles.length; t += 3) {
      int a = triangles[t];
      int b = triangles[t + 1];
      int c = triangles[t + 2];
      if ((ring.moves[a] || ring.moves[b] || ring.moves[c])
          && !(holds(optimum, a, b) && holds(optimum, b, c) && holds(optimum, a, c))) {
        corners[count++] = a;
        corners[count++] = b;
        corners[count++] = c;
      }
    }
    return Arrays.copyOf(corners, count);
  }

  private boolean holds(int optimum, int from, int to) {
    return to == from + 1 || (optima.holders(Triangulation.pack(from, to)) & 1 << optimum) != 0;
  }

  /**
   * States each rival's constraint, eased by the relief. A cheap rival with a triangle that has
   * turned over is no triangulation, and is kept that way.
   */
  void constrain(HingeLoss hinges, Clearances clearances, double relief) {
    seen.clear();

    for (Rival rival : pool) {
      int[] corners = rival.corners;
      int turned = turnedOver(corners);
      int next = hinges.size();
      if (turned < 0 && seen.add(rival.key)) {
        double deficit = rival.surplus.linearise(ring, -1, hinges.gradient());
        // A tie that no move can break, as that of mirror images, does no harm.
        if (deficit < TargetCosts.GAP + 1e-9 && hinges.gradient().vanishes()) {
          hinges.gradient().clear();
        } else {
          hinges.addCost(deficit - relief);
        }
      } else if (turned >= 0 && rival.surplus.value(ring) < 0) {
        clearances.keepTurnedOver(corners[turned], corners[turned + 1], corners[turned + 2]);
      }
      rival.constraint = hinges.size() > next ? next : -1;
    }
  }

  /**
   * Whether a watched rival costs less than the claims allow, by more than rounding leaves between
   * intended optima.
   */
  boolean undercut() {
    return pool.stream()
        .anyMatch(
            rival ->
                rival.surplus.value(ring) < -TargetCosts.GAP - 1e-7
                    && turnedOver(rival.corners) < 0);
  }

  private int turnedOver(int[] corners) {
    int turned = -1;
    double least = 1e-9;
    for (int t = 0; t < corners.length; t += 3) {
      double area =
          DoubleGeometry.cross(ring.x, ring.y, corners[t], corners[t + 1], corners[t + 2]);
      if (area <= least) {
        least = area;
        turned = t;
      }
    }
    return turned;
  }
}
