package org.mwt.dsl.validation;

/** Ends the check of a declaration, for a reason that has been reported. */
public final class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Abandoned() {
    super(null, null, false, false);
  }
}
