package org.mwt.engine.reduction.plan;

import org.mwt.engine.finding.Code;

/** A formula cannot be reduced with a library. The message is for users. */
public final class ReductionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Code code;

  public ReductionException(Code code, String reason) {
    super(reason);
    this.code = code;
  }

  public Code code() {
    return code;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
