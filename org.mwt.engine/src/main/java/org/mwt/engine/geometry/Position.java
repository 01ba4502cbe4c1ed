package org.mwt.engine.geometry;

import java.math.BigDecimal;

/** A place that can be drawn: exact for files, approximate for the screen. */
public interface Position {
  BigDecimal exactX();

  BigDecimal exactY();

  default double drawX() {
    return exactX().doubleValue();
  }

  default double drawY() {
    return exactY().doubleValue();
  }
}
