package org.mwt.engine.tuning;

/**
 * How much to search. Restart i depends on the seed {@code seed + i} alone, so the result is the
 * same on any number of threads.
 */
public record SearchBudget(Goal goal, long seed, int restarts, int threads) {
  public static final int MOST_THREADS = 1024;

  public SearchBudget {
    if (restarts < 1 || threads < 1) {
      throw new IllegalArgumentException("a search needs a restart and a thread");
    }
  }

  /** Returns the search for the first piece from seed 1, on all cores. */
  public static SearchBudget usual() {
    return new SearchBudget(
        Goal.FIRST, 1, Goal.FIRST.restarts(), Runtime.getRuntime().availableProcessors());
  }
}
