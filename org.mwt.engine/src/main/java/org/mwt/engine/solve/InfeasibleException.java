package org.mwt.engine.solve;

/** No triangulation meets a problem's constraints. The message says why, by points' positions. */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InfeasibleException(String message) {
    super(message);
  }
}
