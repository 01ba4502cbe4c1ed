package org.mwt.engine;

import java.util.concurrent.CancellationException;

/** Tells a long computation that its result is no longer wanted. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  /** Returns a cancellation that is requested while the calling thread is interrupted. */
  static Cancellation onInterrupt() {
    return Thread.currentThread()::isInterrupted;
  }

  boolean requested();

  /** Throws {@link CancellationException} if the computation should stop. */
  default void check() {
    if (requested()) {
      throw new CancellationException();
    }
  }
}
