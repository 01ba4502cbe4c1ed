package org.mwt.engine.solve.face;

import org.mwt.engine.solve.graph.Job;

/** A budget of steps. It counts work and not time, so that every run takes the same path. */
final class StepBudget {
  /** The steps that the tables of a face may take, apart from a few for each triangle. */
  static final long STEPS = 50_000_000;

  /** The most regions that one cell remembers; each takes about 150 bytes. */
  private static final int MOST_REGIONS = 4_000_000;

  private static final int MANY = 1000;

  private final Job job;
  private long left;
  private int calls;

  StepBudget(long steps, Job job) {
    this.left = steps;
    this.job = job;
  }

  /** Throws {@link Job.Exhausted} if the steps, the room for regions or the time have run out. */
  void spend(long steps, int regions) {
    require((double) steps);
    left -= steps;
    if (regions > MOST_REGIONS) {
      throw new Job.Exhausted();
    }
    if (calls++ % 256 == 0) {
      job.check();
    }
  }

  /** Reports the progress of a pass over cells or necks, if there are many. */
  void report(String stage, int done, int count) {
    if (count > MANY) {
      job.report(stage, (double) done / count);
    }
  }

  /** Throws {@link Job.Exhausted} unless so many steps are left. */
  void require(double steps) {
    if (steps > (double) left) {
      throw new Job.Exhausted();
    }
  }
}
