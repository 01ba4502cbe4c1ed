package org.mwt.engine.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Internal;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.solve.graph.Deadline;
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
  private static final int MOST_PLACES = 2 * ExactPoints.MOST_EXPONENT;

  private final int threads;
  private final Supplier<Deadline> deadline;
  private final Cancellation cancellation;
  private final ObjDoubleConsumer<String> progress;
  private final @Nullable BigDecimal threshold;

  /** Makes a solver that uses every processor, and has no time limit. */
  public Solver() {
    this(
        Runtime.getRuntime().availableProcessors(),
        () -> Deadline.NONE,
        Cancellation.NEVER,
        (stage, fraction) -> {},
        null);
  }

  private Solver(
      int threads,
      Supplier<Deadline> deadline,
      Cancellation cancellation,
      ObjDoubleConsumer<String> progress,
      @Nullable BigDecimal threshold) {
    this.threshold = threshold;
    this.threads = threads;
    this.deadline = deadline;
    this.cancellation = cancellation;
    this.progress = progress;
  }

  /** Returns a solver that works in at most so many threads. */
  public Solver threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("there must be at least one thread");
    }
    return new Solver(count, deadline, cancellation, progress, threshold);
  }

  /** Returns a solver that stops searching after this time, and then completes what it has. */
  public Solver timeLimit(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("the time limit is negative");
    }
    return new Solver(threads, () -> Deadline.after(time), cancellation, progress, threshold);
  }

  /**
   * Returns a solver that decides whether some triangulation weighs at most so much, and stops once
   * it knows. The answer is {@link Solution#withinThreshold}; the triangulation need not be
   * optimal.
   */
  public Solver threshold(BigDecimal weight) {
    if (Math.abs((long) weight.scale()) > MOST_PLACES) {
      throw new IllegalArgumentException(
          "the threshold may have at most " + MOST_PLACES + " decimal places");
    }
    return new Solver(threads, deadline, cancellation, progress, weight);
  }

  /** Returns a solver whose time runs from now, for all its calls together. */
  @Internal
  public Solver started() {
    Deadline shared = deadline.get();
    return new Solver(threads, () -> shared, cancellation, progress, threshold);
  }

  /** Returns a solver that also stops on a request, as it does on an interrupt. */
  @Internal
  public Solver cancellation(Cancellation request) {
    return new Solver(threads, deadline, request, progress, threshold);
  }

  /**
   * Returns a solver that reports its stage and the part of it that is done, one call at a time.
   */
  public Solver progress(ObjDoubleConsumer<String> listener) {
    return new Solver(threads, deadline, cancellation, listener, threshold);
  }

  /**
   * Returns a minimum-weight triangulation. If the time or the room for the search runs out, it
   * returns the best that it has, which is not {@link Solution#optimal}. Without a time limit, too
   * many candidate edges throw a {@link org.mwt.engine.LimitException}.
   */
  public Solution solve(Problem problem) {
    return start(problem).solve();
  }

  /** Returns the greedy triangulation, for comparison. Past the time limit, it throws. */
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
    Cancellation interrupt = Cancellation.onInterrupt();
    Cancellation either = () -> interrupt.requested() || cancellation.requested();
    return new Run(problem, new Job(threads, deadline.get(), either, progress), threshold);
  }
}
