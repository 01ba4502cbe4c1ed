package org.mwt.engine.io.ipe;

import java.math.BigDecimal;

/** A point of a drawing. */
public record Place(BigDecimal x, BigDecimal y) {
  /** Returns a bound on the digits that either coordinate has when it is written out. */
  int digits() {
    return Math.max(x.precision() + Math.abs(x.scale()), y.precision() + Math.abs(y.scale()));
  }
}
