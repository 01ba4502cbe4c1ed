package org.mwt.cli;

import java.math.BigDecimal;
import java.util.Optional;
import org.mwt.engine.Cancellation;
import org.mwt.engine.tuning.Progress;

/**
 * Stops a search at its time limit or at Ctrl-C, and shows its progress. The search asks often
 * whether to stop, which keeps the bar's clock running between its reports.
 */
final class SearchClock implements Cancellation {
  private final long start = System.nanoTime();
  private final double limit;
  private final Cancellation interrupt;
  private final ProgressBar bar;
  private volatile Optional<Shown> latest = Optional.empty();

  private record Shown(String label, double fraction) {}

  SearchClock(BigDecimal seconds, Cancellation interrupt, ProgressBar bar) {
    limit = 1e9 * seconds.doubleValue();
    this.interrupt = interrupt;
    this.bar = bar;
  }

  void show(Progress progress) {
    latest =
        Optional.of(new Shown(progress.label(), (double) progress.done() / progress.restarts()));
  }

  /** Shows the progress of one of many searches. */
  void show(String role, Progress progress) {
    latest = Optional.of(new Shown(role + ": " + progress.label(), 0));
  }

  @Override
  public boolean requested() {
    double elapsed = System.nanoTime() - start;
    latest.ifPresent(shown -> bar.update(shown.label, Math.max(elapsed / limit, shown.fraction)));
    return interrupt.requested() || elapsed >= limit;
  }
}
