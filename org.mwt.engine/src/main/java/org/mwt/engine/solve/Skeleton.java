package org.mwt.engine.solve;

import org.mwt.engine.Internal;

/** The edges that are certain after a test, and those that are still possible besides. */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Skeleton(int[] certain, int[] possible) {
  /** The test. */
  public enum Kind {
    DIAMOND,
    BETA,
    LMT
  }
}
