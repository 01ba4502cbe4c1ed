package org.mwt.engine.verify;

import org.mwt.engine.finding.Code;

/** Ends a check at its first fault. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Code code;
  private final int edge;

  Rejection(Code code, int edge, String reason) {
    super(reason, null, false, false);
    this.code = code;
    this.edge = edge;
  }

  Verdict verdict() {
    return new Verdict.Invalid(code, String.valueOf(getMessage()), edge);
  }
}
