package org.mwt.engine.solve.prune;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.mwt.engine.number.Plane;

/** Weighs some edges at a power of two times their length. It must not change while it is read. */
public final class Penalties {
  private final Plane plane;
  private final BitSet ends = new BitSet();
  private final Map<Long, Integer> doublings = new HashMap<>();

  public Penalties(Plane plane) {
    this.plane = plane;
  }

  private long key(int a, int b) {
    return (long) Math.min(a, b) * plane.size() + Math.max(a, b);
  }

  public boolean isEmpty() {
    return doublings.isEmpty();
  }

  public void clear() {
    ends.clear();
    doublings.clear();
  }

  /** Doubles the weight of an edge until it is at least so much, and at least once. */
  public void raise(int a, int b, double weight) {
    ends.set(a);
    ends.set(b);
    do {
      doublings.merge(key(a, b), 1, Integer::sum);
    } while (weight(a, b) < weight);
  }

  public int doublings(int a, int b) {
    return ends.get(a) && ends.get(b) ? doublings.getOrDefault(key(a, b), 0) : 0;
  }

  /** Estimates the weight, as well as {@link Plane#length} does the length. */
  public double weight(int a, int b) {
    double length = plane.length(a, b);
    return isEmpty() ? length : Math.scalb(length, doublings(a, b));
  }
}
