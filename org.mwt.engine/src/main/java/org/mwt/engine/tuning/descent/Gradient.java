package org.mwt.engine.tuning.descent;

import org.mwt.engine.tuning.draft.DoubleGeometry;

/** A sparse gradient over a ring's variables, summed up from derivatives by its points. */
final class Gradient {
  final double[] values;

  /** The first {@link #count} entries are the variables whose values were added to. */
  final int[] touched;

  int count;

  private final Variables variables;
  private final boolean[] seen;

  Gradient(Variables variables) {
    this.variables = variables;
    values = new double[variables.count()];
    touched = new int[values.length];
    seen = new boolean[values.length];
  }

  void add(int point, double byX, double byY) {
    add(2 * point, byX);
    add(2 * point + 1, byY);
  }

  private void add(int coordinate, double derivative) {
    int factor = variables.factor[coordinate];
    if (factor != 0) {
      int variable = variables.variable[coordinate];
      values[variable] += factor * derivative;
      if (!seen[variable]) {
        seen[variable] = true;
        touched[count++] = variable;
      }
    }
  }

  /**
   * Adds a multiple of the gradient of an edge's length, and returns that multiple of the length.
   */
  double addLength(Ring ring, int a, int b, double times) {
    double dx = ring.x[a] - ring.x[b];
    double dy = ring.y[a] - ring.y[b];
    double length = DoubleGeometry.length(dx, dy);
    double scale = times / length;
    add(a, scale * dx, scale * dy);
    add(b, -scale * dx, -scale * dy);
    return times * length;
  }

  /** Whether no variable has any effect. */
  boolean vanishes() {
    for (int i = 0; i < count; i++) {
      if (Math.abs(values[touched[i]]) > 1e-9) {
        return false;
      }
    }
    return true;
  }

  void clear() {
    while (count > 0) {
      values[touched[--count]] = 0;
      seen[touched[count]] = false;
    }
  }
}
