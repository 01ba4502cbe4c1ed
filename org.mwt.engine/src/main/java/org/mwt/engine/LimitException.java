package org.mwt.engine;

/** A job is past a documented limit. The message is for users, and names the limit. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitException(String message) {
    super(message);
  }

  /** Returns the message, which is never absent. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
