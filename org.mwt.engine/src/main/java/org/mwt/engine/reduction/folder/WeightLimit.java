package org.mwt.engine.reduction.folder;

import java.math.BigDecimal;
import org.mwt.engine.number.LengthSum;

/**
 * The most that a triangulation may weigh.
 *
 * @param roundedUp whether each length is rounded up to an integer before it is added
 */
public record WeightLimit(BigDecimal limit, boolean roundedUp) {
  /** Whether a weight is at most the limit, exactly. */
  public boolean admits(LengthSum weight) {
    return roundedUp
        ? new BigDecimal(weight.roundedUp()).compareTo(limit) <= 0
        : weight.compareTo(limit) <= 0;
  }
}
