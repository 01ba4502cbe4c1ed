package org.mwt.engine.assembly.route;

import org.mwt.engine.finding.Code;

/** Two ports cannot be connected. The message is for users, and says what would work. */
public final class RouteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Code code;

  RouteException(Code code, String message) {
    super(message);
    this.code = code;
  }

  public Code code() {
    return code;
  }

  /** Returns the message, which is never absent. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
