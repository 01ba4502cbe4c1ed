package org.mwt.engine.assembly.elimination;

import java.util.Arrays;
import java.util.List;

/** A table applied to variables. The first variable is the highest bit of a row's number. */
final class Factor {
  final int[] variables;
  private final FactorEntry[] entries;

  Factor(int[] variables, FactorEntry[] entries) {
    this.variables = variables;
    this.entries = entries;
  }

  /** Multiplies factors into one entry for each row over a scope that holds all their variables. */
  static FactorEntry[] product(List<Factor> factors, int[] scope) {
    FactorEntry[] product = new FactorEntry[1 << scope.length];
    Arrays.fill(product, FactorEntry.NEUTRAL);
    for (Factor factor : factors) {
      int[] shifts = new int[factor.variables.length];
      for (int i = 0; i < shifts.length; i++) {
        int position = 0;
        while (scope[position] != factor.variables[i]) {
          position++;
        }
        shifts[i] = scope.length - 1 - position;
      }
      for (int row = 0; row < product.length; row++) {
        int own = 0;
        for (int shift : shifts) {
          own = 2 * own + ((row >> shift) & 1);
        }
        product[row] = product[row].times(factor.entries[own]);
      }
    }
    return product;
  }
}
