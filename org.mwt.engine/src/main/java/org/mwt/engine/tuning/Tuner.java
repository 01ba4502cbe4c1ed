package org.mwt.engine.tuning;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;

/** Finds or repairs a piece's boundaries so that its claims hold. */
public final class Tuner {
  public static final int MOST_PORTS = Task.MOST_PORTS;

  private final Task task;
  private final SearchBudget budget;
  private final Cancellation stop;
  private final BestSoFar bestSoFar;
  private final AtomicLong next = new AtomicLong();
  private final AtomicBoolean stopped = new AtomicBoolean();

  private Tuner(Task task, SearchBudget budget, Cancellation stop, Consumer<Progress> progress) {
    this.task = task;
    this.budget = budget;
    this.stop = stop;
    bestSoFar = new BestSoFar(task, budget, progress);
  }

  /**
   * Searches until the budget is spent or a stop is requested. A stop is no error: the outcome
   * holds the best so far. A piece that already is all that is asked comes back unchanged.
   *
   * @param piece its terminals must have a proper shape, and its boundaries each a point
   * @param progress called on the search's threads, one call at a time
   */
  public static Outcome tune(
      Piece piece,
      ShapeConstraints shape,
      SearchBudget budget,
      Cancellation stop,
      Consumer<Progress> progress) {
    try {
      return new Tuner(Task.of(piece, shape, stop), budget, stop, progress).run();
    } catch (Refusal refusal) {
      // What a search could not reach may hold all the same.
      boolean plain =
          budget.goal() == Goal.FIRST
              && shape.withStep(1).equals(ShapeConstraints.NONE)
              && !piece.claims().isEmpty();
      Optional<Attempt> given =
          plain
              ? Optional.of(
                  new Attempt(PieceAnalysis.of(piece, Cancellation.NEVER), budget.seed(), true))
              : Optional.empty();
      return given.filter(Attempt::accepted).isPresent()
          ? new Outcome.Found(given.orElseThrow(), false)
          : new Outcome.Refused(refusal.finding());
    } catch (CancellationException early) {
      return new Outcome.Missed(Optional.empty(), 0, true);
    }
  }

  private Outcome run() {
    Optional<Attempt> given =
        task.given()
            .map(analysis -> new Attempt(analysis, budget.seed(), true))
            .filter(Attempt::accepted);
    if (given.isPresent() && task.tracing().isEmpty()) {
      return new Outcome.Found(given.get(), false);
    }
    if (given.isPresent()
        && given.get().analysis().findings().isEmpty()
        && task.satisfiedBy(given.get())) {
      if (budget.goal() == Goal.FIRST) {
        return new Outcome.Found(given.get(), false);
      }
      bestSoFar.accepted(given.get());
    }
    List<CompletableFuture<Void>> helpers =
        IntStream.range(1, Math.min(budget.threads(), budget.restarts()))
            .mapToObj(
                i ->
                    CompletableFuture.runAsync(
                        this::work, job -> new Thread(job, "mwt-tune-" + i).start()))
            .toList();
    work();
    helpers.forEach(CompletableFuture::join);
    return bestSoFar.outcome(stopped.get());
  }

  private void work() {
    boolean orderly = false;
    try {
      for (long i = next.getAndIncrement();
          i < budget.restarts() && !stopped.get() && !bestSoFar.outrun(budget.seed() + i);
          i = next.getAndIncrement()) {
        restart(budget.seed() + i);
      }
      orderly = true;
    } finally {
      if (!orderly) {
        stopped.set(true);
      }
    }
  }

  private void restart(long seed) {
    try {
      new Restart(
              task,
              seed,
              () -> bestSoFar.outrun(seed) || stopped.get() || stop.requested(),
              bestSoFar)
          .run(budget.goal());
      bestSoFar.ended();
    } catch (CancellationException cancelled) {
      if (!bestSoFar.outrun(seed)) {
        stopped.set(true);
      }
    }
  }
}
