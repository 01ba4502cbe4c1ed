package org.mwt.engine.solve.face;

import org.mwt.engine.solve.graph.Job;

/** A budget of steps. It counts work and not time, so that every run takes the same path. */
final class Effort {
  /** The most regions that one cell remembers; each takes about 150 bytes. */
  private static final int MOST_REGIONS = 4_000_000;

  private final Job job;
  private long left;
  private int calls;

  Effort(long steps, Job job) {
    this.left = steps;
    this.job = job;
  }

  /** Throws {@link Job.Exhausted} if the steps, the room for regions or the time have run out. */
  void spend(long steps, int regions) {
    require(steps);
    left -= steps;
    if (regions > MOST_REGIONS) {
      throw new Job.Exhausted();
    }
    if (calls++ % 256 == 0) {
      job.check();
    }
  }

  /** Throws {@link Job.Exhausted} unless so many steps are left. */
  void require(double steps) {
    if (steps > left) {
      throw new Job.Exhausted();
    }
  }
}
