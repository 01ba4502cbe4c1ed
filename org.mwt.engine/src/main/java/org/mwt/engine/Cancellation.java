package org.mwt.engine;

import java.util.concurrent.CancellationException;

/** Tells a long computation that its result is no longer wanted. */
@FunctionalInterface
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean requested();

  /** Throws {@link CancellationException} if the computation should stop. */
  default void check() {
    if (requested()) {
      throw new CancellationException();
    }
  }
}
