package org.mwt.engine.reduction.embedding;

/** A side of the line of variables. */
public enum Side {
  ABOVE,
  BELOW;

  public Side opposite() {
    return this == ABOVE ? BELOW : ABOVE;
  }

  /** Returns the sign of y on this side. */
  public int sign() {
    return this == ABOVE ? 1 : -1;
  }
}
