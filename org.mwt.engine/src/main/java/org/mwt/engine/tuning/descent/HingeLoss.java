package org.mwt.engine.tuning.descent;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * Linearised constraints as squared hinges, and the damped step that minimises their sum.
 *
 * <p>All constraints on costs are relaxed by one shared amount, which is a last variable with a
 * square of its own. So a thousand cheap rivals pull no harder than a few, and cannot overpower the
 * constraints on the shape.
 */
final class HingeLoss {
  /** However far the costs are off, they pull no harder than at this shortfall. */
  private static final double STRONGEST = 0.25;

  /** The weight of a constraint on the shape; one on costs has 1. */
  private static final double SHAPE_WEIGHT = 3;

  private static final int MOST_NEWTON_STEPS = 8;

  private final Gradient gradient;
  private final int relaxation;
  private final DMatrixRMaj hessian;
  private final DMatrixRMaj factor;
  private final CholeskyDecompositionInner_DDRM cholesky =
      new CholeskyDecompositionInner_DDRM(true);
  private int rows;
  private double amount;
  private boolean[] active = new boolean[0];
  private int[] start = new int[257];
  private double[] excess = new double[256];
  private boolean[] relaxed = new boolean[256];
  private int[] columns = new int[4096];
  private double[] entries = new double[4096];

  HingeLoss(Variables variables) {
    gradient = new Gradient(variables);
    relaxation = variables.count();
    hessian = new DMatrixRMaj(relaxation + 1, relaxation + 1);
    factor = hessian.createLike();
  }

  /** Returns the gradient of the next constraint, to be filled before it is added. */
  Gradient gradient() {
    return gradient;
  }

  int size() {
    return rows;
  }

  /** Whether a constraint held the last step back. */
  boolean wasActive(int row) {
    return active[row];
  }

  void clear() {
    rows = 0;
  }

  /** Adds a constraint on costs, broken by so much. */
  void addCost(double by) {
    add(by, 1, true);
  }

  /** Adds a constraint on the shape, broken by so much. */
  void addShape(double by) {
    add(by, SHAPE_WEIGHT, false);
  }

  private void add(double by, double weight, boolean isCost) {
    int at = start[rows];
    if (rows == excess.length) {
      excess = Arrays.copyOf(excess, 2 * rows);
      relaxed = Arrays.copyOf(relaxed, 2 * rows);
      start = Arrays.copyOf(start, 2 * rows + 1);
    }
    if (at + gradient.count >= columns.length) {
      columns = Arrays.copyOf(columns, 2 * (at + gradient.count));
      entries = Arrays.copyOf(entries, columns.length);
    }
    for (int i = 0; i < gradient.count; i++) {
      columns[at] = gradient.touched[i];
      entries[at++] = weight * gradient.values[gradient.touched[i]];
    }
    if (isCost) {
      columns[at] = relaxation;
      entries[at++] = -weight;
    }
    gradient.clear();
    excess[rows] = weight * by;
    relaxed[rows] = isCost;
    start[++rows] = at;
  }

  /**
   * Closes the list of constraints, and returns the root of their sum of squares: 0 if all hold.
   * Beyond {@link #STRONGEST}, the costs count linearly and not by their square, as in Huber's
   * loss.
   */
  double close() {
    amount = bestRelaxation();
    double costs = amount * amount;
    double shape = 0;
    for (int row = 0; row < rows; row++) {
      double hinge = Math.max(0, excess[row] - (relaxed[row] ? amount : 0));
      costs += relaxed[row] ? hinge * hinge : 0;
      shape += relaxed[row] ? 0 : hinge * hinge;
    }
    double stiffening = Math.max(1, Math.sqrt(costs) / STRONGEST);
    double root = Math.sqrt(stiffening);
    for (int row = 0; row < rows && root > 1; row++) {
      if (!relaxed[row]) {
        excess[row] *= root;
        for (int k = start[row]; k < start[row + 1]; k++) {
          entries[k] *= root;
        }
      }
    }
    double knee = STRONGEST * STRONGEST;
    double sum = shape + (stiffening > 1 ? knee * (2 * stiffening - 1) : costs);
    return sum > knee ? (sum + knee) / (2 * STRONGEST) : Math.sqrt(sum);
  }

  private double bestRelaxation() {
    double best = 0;
    for (double before = -1; best > before; ) {
      before = best;
      double sum = 0;
      int count = 0;
      for (int row = 0; row < rows; row++) {
        if (relaxed[row] && excess[row] > best) {
          sum += excess[row];
          count++;
        }
      }
      best = sum / (1 + count);
    }
    return best;
  }

  /** Returns the step that minimises the squares, plus each variable's square times its damping. */
  double[] step(double[] damping) {
    int n = relaxation + 1;
    double[] weights = Arrays.copyOf(damping, n);
    weights[relaxation] = 1;
    double[] step = new double[n];
    step[relaxation] = amount;
    double[] hinge = new double[rows];
    double[] slope = new double[rows];
    active = new boolean[rows];
    Arrays.setAll(hinge, row -> excess[row] + dot(row, step));
    hessian.zero();
    for (int i = 0; i < n; i++) {
      hessian.set(i, i, weights[i]);
    }
    double[] direction = new double[n];
    for (int round = 0; round < MOST_NEWTON_STEPS && (activate(hinge) || round == 0); round++) {
      Arrays.setAll(direction, i -> -weights[i] * step[i]);
      for (int row = 0; row < rows; row++) {
        for (int k = start[row]; active[row] && k < start[row + 1]; k++) {
          direction[columns[k]] -= hinge[row] * entries[k];
        }
      }
      factor.setTo(hessian);
      if (!cholesky.decompose(factor)) {
        break;
      }
      TriangularSolver_DDRM.solveL(factor.data, direction, n);
      TriangularSolver_DDRM.solveTranL(factor.data, direction, n);
      Arrays.setAll(slope, row -> dot(row, direction));
      double length = bestLength(weights, step, direction, hinge, slope);
      for (int i = 0; i < n; i++) {
        step[i] += length * direction[i];
      }
      for (int row = 0; row < rows; row++) {
        hinge[row] += length * slope[row];
      }
    }
    return step;
  }

  private double dot(int row, double[] vector) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += entries[k] * vector[columns[k]];
    }
    return sum;
  }

  /**
   * Brings the Hessian up to date with the hinges that are active, and tells whether they have
   * changed.
   */
  private boolean activate(double[] hinge) {
    boolean changed = false;
    double[] data = hessian.data;
    for (int row = 0; row < rows; row++) {
      if (active[row] != hinge[row] > 0) {
        active[row] = !active[row];
        changed = true;
        int first = start[row];
        int last = start[row + 1];
        for (int k = first; k < last; k++) {
          double entry = active[row] ? entries[k] : -entries[k];
          int line = columns[k] * (relaxation + 1);
          for (int l = first; l < last; l++) {
            data[line + columns[l]] += entry * entries[l];
          }
        }
      }
    }
    return changed;
  }

  /** Minimises along a direction, on which the sum is convex and piecewise quadratic. */
  private double bestLength(
      double[] weights, double[] step, double[] direction, double[] hinge, double[] slope) {
    double linear = 0;
    double square = Double.MIN_NORMAL;
    for (int i = 0; i < step.length; i++) {
      linear += weights[i] * step[i] * direction[i];
      square += weights[i] * direction[i] * direction[i];
    }
    double length = 1;
    for (int round = 0; round < 12; round++) {
      double first = linear + square * length;
      double second = square;
      for (int row = 0; row < rows; row++) {
        double value = hinge[row] + length * slope[row];
        if (value > 0) {
          first += value * slope[row];
          second += slope[row] * slope[row];
        }
      }
      double change = first / second;
      length = Math.max(length / 16, length - change);
      if (Math.abs(change) < 0.02 * length) {
        break;
      }
    }
    return length;
  }
}
