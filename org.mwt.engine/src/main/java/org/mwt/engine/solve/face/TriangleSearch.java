package org.mwt.engine.solve.face;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.prune.LocalMinimality;

/**
 * Solves a face whose islands no necks reach. Only the triangles that are cheap by some {@link
 * TrianglePrices} are kept, which leaves small parts. If the optimum of those is within the same
 * allowance of the lower bound, it is the face's. Otherwise the allowance grows.
 */
final class TriangleSearch {
  private static final int FIRST_SWEEPS = 16;
  private static final int MOST_SWEEPS = 1024;

  /** Without a time limit, no round begins with more sweeps times triangles. */
  private static final long MOST_WORK = 200_000_000;

  private static final int GROWTH = 4;

  /** A trial may take so many steps for each sweep and triangle. */
  private static final long STEPS_PER_SWEPT = 8;

  private final SiftedFace whole;
  private final LocalMinimality rule;
  private final Job job;
  private double lowerBound;
  private int @Nullable [] best;

  TriangleSearch(SiftedFace part, LocalMinimality rule, Job job) {
    whole = new SiftedFace(part.face().numberedBySlots(), part.triangles());
    this.rule = rule;
    this.job = job;
  }

  /** Returns a weight, in cells, that the chords of no triangulation are below. */
  double lowerBound() {
    return lowerBound;
  }

  /** Returns the slots of the best chords that were found, or null. */
  int @Nullable [] best() {
    return best;
  }

  /** Returns whether the best chords are proved optimal. */
  boolean solve() {
    long size = whole.triangles().count();
    for (int sweeps = FIRST_SWEEPS;
        sweeps <= MOST_SWEEPS && !job.expired() && (job.isTimed() || sweeps * size <= MOST_WORK);
        sweeps *= GROWTH) {
      try {
        TrianglePrices prices = new TrianglePrices(whole, sweeps, job);
        lowerBound = Math.max(lowerBound, prices.lowerBound());
        widen(
            prices,
            new StepBudget(Math.min(StepBudget.STEPS, STEPS_PER_SWEPT * sweeps * size), job));
        return true;
      } catch (Job.Exhausted e) {
        // Better prices may leave fewer triangles.
      }
    }
    return false;
  }

  private void widen(TrianglePrices prices, StepBudget effort) {
    for (long allowance = prices.leastAllowance(); ; ) {
      Triangles kept = prices.within(allowance);
      if (kept.count() == whole.triangles().count()) {
        throw new Job.Exhausted();
      }
      int[] chords = optimumOf(kept, effort);
      if (chords != null && prices.allowanceFor(chords) <= allowance) {
        best = chords;
        return;
      } else if (chords != null
          && (best == null || prices.allowanceFor(chords) < prices.allowanceFor(best))) {
        best = chords;
      }
      long needed = best == null ? Long.MAX_VALUE : prices.allowanceFor(best);
      allowance = needed > allowance ? Math.min(needed, GROWTH * allowance) : GROWTH * allowance;
    }
  }

  /** Returns the slots of the best chords with some triangles that pass the sieve, or null. */
  private int @Nullable [] optimumOf(Triangles kept, StepBudget effort) {
    IntList chosen = new IntList();
    List<SiftedFace> parts =
        SiftedFace.cut(
            whole.face(), kept, rule, job, certain -> Arrays.stream(certain).forEach(chosen::add));
    for (SiftedFace part : parts) {
      int[] chords = part.isPlain() ? part.solvePlain(job) : solveWithIslands(part, effort);
      if (chords == null) {
        return null;
      }
      Arrays.stream(chords).forEach(slot -> chosen.add(part.face().halfEdges[slot]));
    }
    return parts.isEmpty() ? null : chosen.toArray();
  }

  private int @Nullable [] solveWithIslands(SiftedFace part, StepBudget effort) {
    NeckCells cells = NeckCells.of(part);
    if (cells.hasLooseIslands() && 2 * part.triangles().count() < whole.triangles().count()) {
      TriangleSearch inner = new TriangleSearch(part, rule, job);
      if (inner.solve()) {
        return inner.best;
      }
    }
    Choices choices = new Choices(part.face());
    NeckNetwork network = cells.tabulate(choices, effort);
    EliminationOrder plan = network.plan(StepBudget.STEPS);
    effort.require(plan.entries());
    int root = network.eliminate(plan).settledNode();
    return root == Choices.NONE ? null : choices.resolve(root, job);
  }
}
