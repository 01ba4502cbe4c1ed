package org.mwt.engine.reduction;

import java.math.BigDecimal;
import org.mwt.engine.reduction.folder.Manifest;

/**
 * The numbers that separate yes from no, at the scale of an instance's files.
 *
 * @param scale the coordinates are those of the layout times 10 to this power
 * @param roundedUp whether the threshold is for lengths that are each rounded up to an integer
 * @param target the least Euclidean weight that a triangulation could have, correctly rounded
 * @param threshold met by some triangulation exactly when the formula is satisfiable
 * @param gap the least that an unsatisfiable formula's optimum weighs above the target
 * @param spread the most that a satisfiable one's does, rounded up
 */
public record Bounds(
    int scale,
    boolean roundedUp,
    BigDecimal target,
    BigDecimal threshold,
    BigDecimal gap,
    BigDecimal spread) {
  static final int DECIMALS = Manifest.DECIMALS;
}
