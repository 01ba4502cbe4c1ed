package org.mwt.engine.tuning;

import java.util.Optional;
import org.mwt.engine.finding.Finding;

/** How a search ended. */
public sealed interface Outcome {
  /** No search was run, since it could not succeed. */
  record Refused(Finding reason) implements Outcome {}

  /**
   * A piece that the exact validators accept.
   *
   * @param stopped whether the search was cut short, so that a whole one may give another piece
   */
  record Found(Attempt attempt, boolean stopped) implements Outcome {}

  /**
   * No piece was accepted. The findings of the best attempt say what it misses.
   *
   * @param restarts how many ran to their end
   */
  record Missed(Optional<Attempt> best, int restarts, boolean stopped) implements Outcome {}
}
