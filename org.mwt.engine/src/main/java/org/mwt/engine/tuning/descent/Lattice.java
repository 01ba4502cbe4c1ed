package org.mwt.engine.tuning.descent;

import java.util.Arrays;
import java.util.Collections;

/**
 * A lattice with a basis reduced as Lenstra, Lenstra and Lovász do, and Babai's nearest plane on
 * it.
 */
final class Lattice {
  private static final double LOVASZ = 0.9;

  /** Rounding errors could make the reduction cycle; a partly reduced basis is still a basis. */
  private static final int MOST_SWAPS = 200_000;

  private final double[][] basis;
  private final double[][] orthogonal;
  private final double[] squares;

  /** Takes independent vectors, and changes them. */
  Lattice(double[][] basis) {
    this.basis = basis;
    orthogonal = new double[basis.length][];
    squares = new double[basis.length];
    int swaps = 0;
    for (int k = 0; k < basis.length; ) {
      shorten(basis[k], k);
      orthogonal[k] = basis[k].clone();
      double last = 0;
      for (int j = 0; j < k; j++) {
        last = dot(orthogonal[k], orthogonal[j]) / squares[j];
        subtract(orthogonal[k], last, orthogonal[j]);
      }
      squares[k] = dot(orthogonal[k], orthogonal[k]);
      if (k > 0 && squares[k] < (LOVASZ - last * last) * squares[k - 1] && swaps++ < MOST_SWAPS) {
        Collections.swap(Arrays.asList(basis), k, k - 1);
        k--;
      } else {
        k++;
      }
    }
  }

  /** Subtracts from a vector a lattice point that is near it. */
  void shorten(double[] vector) {
    shorten(vector, basis.length);
  }

  private void shorten(double[] vector, int count) {
    for (int j = count - 1; j >= 0; j--) {
      double times = Math.rint(dot(vector, orthogonal[j]) / squares[j]);
      if (times != 0) {
        subtract(vector, times, basis[j]);
      }
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private static void subtract(double[] vector, double times, double[] other) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] -= times * other[i];
    }
  }
}
