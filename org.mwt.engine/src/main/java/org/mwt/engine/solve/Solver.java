package org.mwt.engine.solve;

import java.time.Duration;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Internal;
import org.mwt.engine.solve.graph.Job;

/**
 * Triangulates a {@link Problem}. Immutable, and safe to share between threads.
 *
 * <p>Unless a time limit ends the search, the result is the same on every run and for any number of
 * threads. Each method throws {@link InfeasibleException} if the constraints contradict each other,
 * {@link org.mwt.engine.LimitException} past a limit, and {@link
 * java.util.concurrent.CancellationException} if its thread is interrupted.
 */
public final class Solver {
  private final int threads;
  private final @Nullable Duration limit;
  private final ObjDoubleConsumer<String> progress;

  /** Makes a solver that uses every processor, and has no time limit. */
  public Solver() {
    this(Runtime.getRuntime().availableProcessors(), null, (stage, fraction) -> {});
  }

  private Solver(int threads, @Nullable Duration limit, ObjDoubleConsumer<String> progress) {
    this.threads = threads;
    this.limit = limit;
    this.progress = progress;
  }

  /** Returns a solver that works in at most so many threads. */
  public Solver threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("there must be at least one thread");
    }
    return new Solver(count, limit, progress);
  }

  /** Returns a solver that stops searching after this time, and then completes what it has. */
  public Solver timeLimit(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("the time limit is negative");
    }
    return new Solver(threads, time, progress);
  }

  /**
   * Returns a solver that reports its stage and the part of it that is done, one call at a time.
   */
  public Solver progress(ObjDoubleConsumer<String> listener) {
    return new Solver(threads, limit, listener);
  }

  /**
   * Returns a minimum-weight triangulation. If the time or the room for the search runs out, it
   * returns the best that it has, which is not {@link Solution#optimal}. Without a time limit, too
   * many candidate edges throw a {@link org.mwt.engine.LimitException}.
   */
  public Solution solve(Problem problem) {
    return start(problem).solve();
  }

  /** Returns the greedy triangulation, for comparison. */
  public Solution greedy(Problem problem) {
    return start(problem).greedy();
  }

  /** Returns a Delaunay triangulation, for comparison. It allows no forbidden edges. */
  public Solution delaunay(Problem problem) {
    if (problem.forbidden.length > 0) {
      throw new IllegalArgumentException("a Delaunay triangulation cannot avoid forbidden edges");
    }
    return start(problem).delaunay();
  }

  /** Returns what the solver knows after one of its tests. */
  @Internal
  public Skeleton skeleton(Problem problem, Skeleton.Kind kind) {
    return start(problem).skeleton(kind);
  }

  private Run start(Problem problem) {
    return new Run(problem, new Job(threads, limit, progress));
  }
}
