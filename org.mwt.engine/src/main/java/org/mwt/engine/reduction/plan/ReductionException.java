package org.mwt.engine.reduction.plan;

import java.util.OptionalInt;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Formula;

/** A formula cannot be reduced with a library. The message is for users. */
public final class ReductionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Code code;
  private final int clause;

  public ReductionException(Code code, String reason) {
    this(code, reason, 0);
  }

  /** Blames a clause of the user's formula, by its number from 1. */
  public ReductionException(Code code, String reason, int clause) {
    super(reason);
    this.code = code;
    this.clause = clause;
  }

  /**
   * Returns the number, from 1, of the clause that cannot be laid, if the fault is one clause's.
   */
  public OptionalInt clause() {
    return clause == 0 ? OptionalInt.empty() : OptionalInt.of(clause);
  }

  /** Returns this fault as the reason why a clause cannot be laid. */
  public ReductionException at(Formula formula, int number) {
    return new ReductionException(
        code, formula.describe(number) + " cannot be laid: " + reason(), number);
  }

  public Code code() {
    return code;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
