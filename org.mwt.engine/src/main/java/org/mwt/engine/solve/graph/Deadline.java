package org.mwt.engine.solve.graph;

import java.time.Duration;

/** The moment at which a job's time is up: so many nanoseconds after a start. */
public record Deadline(long start, long nanos) {
  public static final Deadline NONE = new Deadline(0, -1);

  private static final Duration LONGEST = Duration.ofDays(36_500);

  /** Returns the moment that lies so far from now. */
  public static Deadline after(Duration time) {
    return new Deadline(
        System.nanoTime(), (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos());
  }

  boolean isSet() {
    return nanos >= 0;
  }

  boolean isPast() {
    return isSet() && System.nanoTime() - start >= nanos;
  }

  /** Returns the moment that is so much after this one, or after now if that is later. */
  Deadline extended(long more) {
    return isSet() ? new Deadline(start, Math.max(nanos, System.nanoTime() - start) + more) : this;
  }
}
