package org.mwt.dsl.batch;

/** A request that does not say what to work on. The message tells the user how to say it. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
