package org.mwt.engine.tuning;

/** What a search seeks among the pieces whose claims hold. */
public enum Goal {
  /** The piece of the least seed that finds one. */
  FIRST(1000),

  /** The dearest cheapest breach. */
  MARGIN(8),

  /** The fewest points. */
  POINTS(8);

  private final int restarts;

  Goal(int restarts) {
    this.restarts = restarts;
  }

  /** Returns the number of restarts to run unless told otherwise. */
  public int restarts() {
    return restarts;
  }
}
