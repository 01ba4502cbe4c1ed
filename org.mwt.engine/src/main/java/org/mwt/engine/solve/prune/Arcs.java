package org.mwt.engine.solve.prune;

/** A union of closed intervals of directions. Each is nearly α wide, so there are few. */
final class Arcs {
  private final double[] lows = new double[32];
  private final double[] highs = new double[32];
  private int count;

  void clear() {
    count = 0;
  }

  void add(double from, double to) {
    double low = from;
    double high = to;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (lows[i] <= to && highs[i] >= from) {
        low = lows[i] < low ? lows[i] : low;
        high = highs[i] > high ? highs[i] : high;
      } else {
        lows[kept] = lows[i];
        highs[kept++] = highs[i];
      }
    }
    lows[kept] = low;
    highs[kept] = high;
    count = kept + 1;
  }

  /** Whether the union holds all of an interval that lies in the right half-plane, −1 to 1. */
  boolean covers(double from, double to) {
    double low = from < -1 ? -1 : from;
    double high = to > 1 ? 1 : to;
    for (int i = 0; i < count; i++) {
      if (lows[i] <= low && high <= highs[i]) {
        return true;
      }
    }
    return low > high;
  }
}
