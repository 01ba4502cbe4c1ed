package org.mwt.engine.number;

import java.math.BigDecimal;

/** The closed interval from {@code low} to {@code high}. */
public record Interval(BigDecimal low, BigDecimal high) {
  public boolean containsZero() {
    return low.signum() <= 0 && high.signum() >= 0;
  }
}
