package org.mwt.engine.solve.face;

import org.jspecify.annotations.Nullable;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.network.BranchAndBound;
import org.mwt.engine.solve.network.CostNetwork;
import org.mwt.engine.solve.network.DualAscent;

/**
 * Bounds and search for a face whose necks are too many to eliminate. It works in rounds, each with
 * twice the effort of the last, and always knows a lower bound and the best choice so far.
 *
 * <p>The search sees whole costs: weights times a scale, rounded down. It keeps every choice that
 * rounding cannot rule out. Those are eliminated, bundle by bundle, and {@link Choices} compares
 * them exactly.
 */
final class NeckSearch {
  private static final int FIRST_SWEEPS = 16;
  private static final int MOST_SWEEPS = 1024;

  /** The search of a round has so many steps for each sweep and each value in a table. */
  private static final int STEPS_PER_SWEPT = 32;

  /** An entry that is eliminated takes about as long as so many steps of the search. */
  private static final int STEPS_PER_ENTRY = 50;

  /** A bundle is eliminated with tables of at most so many entries. */
  private static final int BUNDLE_TABLE = 64;

  /** The most nodes that the bundles of one search may take. */
  private static final int MOST_NODES = 10_000_000;

  private static final long UNKNOWN = Long.MAX_VALUE;

  final Face face;
  private final NeckNetwork network;
  private final Choices choices;
  private final Job job;
  private final int tableNodes;
  private final double settled;
  private final double scale;
  private final double separation;
  private final CostNetwork costs;
  private final double entriesToEliminate;
  private CostNetwork raised;
  private long sweeps = FIRST_SWEEPS;
  private double spent;

  /** No choice costs less. */
  private long floor;

  /** The next ceiling is at least this, to take in all ties with a choice that was found. */
  private long reach;

  private long bestCost = UNKNOWN;
  private int @Nullable [] best;

  /** The node of the optimum, once {@link #solved}. */
  private int root = Choices.NONE;

  private boolean solved;

  /** Whether more choices tie with the best than there is room for. */
  private boolean full;

  /** Once the search has taken as long, it falls back on an elimination of so many entries. */
  NeckSearch(Face face, NeckNetwork network, double entriesToEliminate, Choices choices, Job job) {
    this.face = face;
    this.network = network;
    this.choices = choices;
    this.job = job;
    settled = choices.value(network.settledNode());
    tableNodes = choices.nodes();
    separation = choices.separation();
    double heaviest = Math.max(network.heaviest(), Double.MIN_NORMAL * CostNetwork.MOST_COST);
    scale = Math.scalb((double) CostNetwork.MOST_COST, -1 - Math.getExponent(heaviest));
    costs = network.costs(scale);
    raised = costs;
    floor = costs.bound();
    this.entriesToEliminate = entriesToEliminate;
    solved = Double.isInfinite(settled);
  }

  boolean isSolved() {
    return solved;
  }

  /** Whether another round could tell more. */
  boolean canAdvance() {
    return !solved && (!full || entriesToEliminate <= StepBudget.STEPS);
  }

  /** Returns the steps that the rounds so far were allowed. */
  double spent() {
    return spent;
  }

  /** Returns a weight, in cells, that the chords of no triangulation are below. */
  double lowerBound() {
    return (solved ? choices.value(root) : settled + (double) floor / scale) / separation;
  }

  /** Returns a weight that the best triangulation so far is not above. */
  double upperBound() {
    double weight =
        best == null
            ? Double.POSITIVE_INFINITY
            : settled + (double) (bestCost + costs.tableCount()) / scale;
    return (solved ? choices.value(root) : weight) * separation;
  }

  /** Returns the slots of the chords of the best triangulation so far, or null. */
  int @Nullable [] chords() {
    if (solved) {
      return root == Choices.NONE ? null : choices.resolve(root, job);
    }
    return best == null ? null : choices.estimate(eliminate(best, 1, Job.alone()));
  }

  /** Gives up the proof, when there is no time to compare the last ties. */
  int[] nearlyOptimalChords() {
    return choices.estimate(root);
  }

  private int eliminate(int[] masks, double largest, Job timed) {
    NeckNetwork part = network.within(masks, new StepBudget(2 * StepBudget.STEPS, timed));
    return part.eliminate(part.plan(largest)).settledNode();
  }

  /**
   * Works for one round, but only until the upper bound is down to one weight or the lower bound
   * above another.
   */
  void advance(double enough, double hopeless) {
    long steps = (long) ((double) sweeps * STEPS_PER_SWEPT * (double) Math.max(1000, costs.size()));
    spent += (double) steps;
    try {
      choices.truncate(tableNodes);
      if (entriesToEliminate <= StepBudget.STEPS
          && (full || entriesToEliminate * STEPS_PER_ENTRY < spent)) {
        root = eliminate(network.allChords(), StepBudget.STEPS, job);
        solved = true;
        return;
      }
      if (sweeps <= MOST_SWEEPS) {
        double hot = (double) costs.bound() / face.chordsNeeded();
        double cold = Math.max(1, (double) margin(floor) / costs.tableCount());
        CostNetwork next = DualAscent.raise(costs, hot, cold, (int) sweeps, job);
        raised = next.bound() > raised.bound() ? next : raised;
        floor = Math.max(floor, raised.bound());
      }
      sweeps *= 2;
      search(steps, enough, hopeless);
    } catch (Job.Exhausted e) {
      // What it has found and proved is kept.
    }
  }

  /** Returns more than rounding can hide between a cost and the weight of its choice. */
  private long margin(long cost) {
    return (long) (4 * (separation - 1) * (settled * scale + (double) cost))
        + 2L * costs.tableCount()
        + 2;
  }

  /** Dives for any choice, and then searches under a ceiling that rises from the bound. */
  private void search(long steps, double enough, double hopeless) {
    BranchAndBound search = new BranchAndBound(raised, job);
    search.allow(steps / 8);
    try {
      search.search(new Bundles(UNKNOWN, Double.POSITIVE_INFINITY));
      solved = best == null;
    } catch (Job.Exhausted e) {
      // The dive ends at its first choice.
    }
    search.allow(steps);
    long decisive = (long) ((hopeless * separation * separation - settled) * scale);
    while (!solved && upperBound() > enough && lowerBound() <= hopeless) {
      long limit = Math.max(reach, floor + Math.max(margin(floor), floor - raised.bound()));
      Bundles bundles =
          new Bundles(
              decisive >= Math.max(floor, reach) ? Math.min(limit, decisive) : limit, enough);
      job.report("search", 0);
      choices.truncate(tableNodes);
      search.search(bundles);
      int least = choices.least(bundles.nodes);
      long ceiling = bundles.ceiling();
      // A bundle may hold a better choice than was met, and all that it leaves out cost more.
      double weight = choices.value(least);
      if (weight * separation * separation < settled + (double) (ceiling + 1) / scale) {
        root = least;
        solved = true;
      } else if (least == Choices.NONE) {
        floor = ceiling + 1;
      } else {
        reach = ceiling + margin(ceiling);
      }
      solved |= best == null && floor > CostNetwork.MOST_COST;
    }
  }

  /** The choices that one search finds. */
  private final class Bundles implements BranchAndBound.Collector {
    private final long limit;
    private final double enough;
    private final IntList nodes = new IntList();

    Bundles(long limit, double enough) {
      this.limit = limit;
      this.enough = enough;
    }

    @Override
    public long ceiling() {
      return best == null || limit == UNKNOWN
          ? limit
          : Math.min(limit, bestCost + margin(bestCost));
    }

    @Override
    public void meet(int[] domains, long cost) {
      if (cost < bestCost) {
        bestCost = cost;
        best = domains.clone();
      }
      if (upperBound() <= enough) {
        throw new Job.Exhausted();
      }
    }

    @Override
    public boolean canBundle(int[] domains) {
      return Double.isFinite(network.planWithin(domains, BUNDLE_TABLE).entries());
    }

    @Override
    public void collect(int[] domains) {
      nodes.add(eliminate(domains, BUNDLE_TABLE, job));
      if (choices.nodes() - tableNodes > MOST_NODES) {
        full = true;
        throw new Job.Exhausted();
      }
    }
  }
}
