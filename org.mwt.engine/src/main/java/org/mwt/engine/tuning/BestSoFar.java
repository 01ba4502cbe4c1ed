package org.mwt.engine.tuning;

import java.util.Optional;
import java.util.function.Consumer;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.tuning.descent.Descent;
import org.mwt.engine.tuning.draft.Draft;

/** The best that a search's restarts have come by so far. Safe to share between threads. */
final class BestSoFar implements Restart.Listener {
  private final Task task;
  private final SearchBudget budget;
  private final Consumer<Progress> progress;
  private Optional<Attempt> accepted = Optional.empty();
  private Optional<Near> nearest = Optional.empty();
  private volatile long leastAccepted = Long.MAX_VALUE;
  private int done;

  private record Near(double shortfall, long seed, double breach, Piece piece, boolean repaired) {}

  BestSoFar(Task task, SearchBudget budget, Consumer<Progress> progress) {
    this.task = task;
    this.budget = budget;
    this.progress = progress;
  }

  @Override
  public synchronized void neared(long seed, Descent descent, boolean repaired) {
    double shortfall = descent.shortfall();
    if (nearest
        .filter(
            near ->
                near.shortfall < shortfall || (near.shortfall == shortfall && near.seed <= seed))
        .isEmpty()) {
      Draft draft = descent.draft();
      nearest =
          Optional.of(
              new Near(
                  shortfall,
                  seed,
                  descent.targets.breach(),
                  repaired ? task.piece(draft) : task.space().piece(draft),
                  repaired));
      report();
    }
  }

  @Override
  public synchronized void accepted(Attempt attempt) {
    // For the first piece, a later attempt of the same seed is a repair that moves fewer points.
    int kept = budget.goal() == Goal.FIRST ? -1 : 0;
    if (accepted
        .filter(best -> Integer.signum(Attempt.order(budget.goal()).compare(best, attempt)) <= kept)
        .isEmpty()) {
      accepted = Optional.of(attempt);
      leastAccepted = Math.min(leastAccepted, attempt.seed());
      report();
    }
  }

  synchronized void ended() {
    done++;
    report();
  }

  /** Whether nothing that this seed finds can be the result. */
  boolean outrun(long seed) {
    return budget.goal() == Goal.FIRST && seed > leastAccepted;
  }

  private void report() {
    accepted
        .map(
            best ->
                new Progress(
                    done,
                    budget.restarts(),
                    best.margin().orElse(RootSum.ZERO).estimate(),
                    best.piece()))
        .or(
            () ->
                nearest.map(
                    near ->
                        new Progress(
                            done, budget.restarts(), near.breach - near.shortfall, near.piece)))
        .ifPresent(progress);
  }

  synchronized Outcome outcome(boolean stopped) {
    if (accepted.isPresent()) {
      return new Outcome.Found(accepted.get(), stopped);
    }
    Optional<Attempt> best =
        nearest.map(
            near ->
                new Attempt(
                    PieceAnalysis.of(near.piece, Cancellation.NEVER), near.seed, near.repaired));
    return best.filter(task::satisfiedBy).isPresent()
        ? new Outcome.Found(best.orElseThrow(), stopped)
        : new Outcome.Missed(best, done, stopped);
  }
}
