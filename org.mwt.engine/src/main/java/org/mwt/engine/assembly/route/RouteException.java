package org.mwt.engine.assembly.route;

import java.util.List;
import org.mwt.engine.finding.Code;
import org.mwt.engine.geometry.Point;

/** Two ports cannot be connected. The message is for users, and says what would work. */
public final class RouteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Code code;

  private final transient List<Point> moves;

  RouteException(Code code, String message) {
    this(code, message, List.of());
  }

  RouteException(Code code, String message, List<Point> moves) {
    super(message);
    this.code = code;
    this.moves = moves;
  }

  /** Returns the moves that the message advises. Each mends one stretch, and others may fail. */
  public List<Point> moves() {
    return moves;
  }

  public Code code() {
    return code;
  }

  /** Returns the message, which is never absent. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
