package org.mwt.tests.benchmark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/**
 * One period of a wire in plain doubles, a hundred times quicker to judge than by the validators.
 * It guides a search, and no verdict rests on it. Both chains are symmetric about the middle of the
 * period, so a shape is given by the coordinates of its left half.
 */
final class WireShape {
  static final double PERIOD = 27.4;

  /** Edges are to be forced with this much room, as those of tuned pieces are. */
  private static final double WIDEST_COSINE = StrictMath.cos(StrictMath.toRadians(57.5));

  private static final double SHORTEST_EDGE = 2;

  /** A flatter triangle may turn over when it is rounded, so breaches may use it and LL may not. */
  private static final double DOUBTFUL_AREA = 0.1;

  private final int lower;
  private final int upper;

  /** The outline from the first tip, counter-clockwise, with both ports' triangles. */
  private final double[] x;

  private final double[] y;
  private final double[][] cost;
  private final boolean[][] banned;

  /** Takes the numbers of edges in a period of each chain. The upper one is odd. */
  WireShape(int lower, int upper) {
    this.lower = lower;
    this.upper = upper;
    x = new double[lower + upper + 3];
    y = new double[x.length];
    cost = new double[x.length][x.length];
    banned = new boolean[x.length][x.length];
  }

  /** Returns the coordinates of a rough shape: arches of random heights, and noise. */
  double[] arches(Random random) {
    double[] half = new double[2 * (lower / 2 + upper / 2 + 1)];
    double depth = 3 + 14 * random.nextDouble();
    double height = 3 + 14 * random.nextDouble();
    int at = 0;
    for (int i = 1; i <= lower / 2; i++) {
      half[at++] = PERIOD * i / lower;
      half[at++] = -depth * StrictMath.sin(Math.PI * i / lower);
    }
    for (int i = upper / 2; i >= 0; i--) {
      half[at++] = PERIOD / 2 - PERIOD * i / upper;
      half[at++] = height * StrictMath.sin(Math.PI * i / upper) - 0.3;
    }
    double noise = random.nextDouble();
    for (int i = 0; i < half.length; i++) {
      half[i] += noise * random.nextGaussian();
    }
    return half;
  }

  void set(double[] half) {
    int at = 0;
    put(0, lower, 0, 0);
    for (int i = 1; i <= lower / 2; i++) {
      put(i, lower - i, half[at++], half[at++]);
    }
    put(x.length - 1, lower + 1, -half[at], half[at + 1]);
    for (int i = 0; i <= upper / 2; i++) {
      put(x.length - 2 - i, lower + 2 + i, half[at++], half[at++]);
    }
  }

  private void put(int point, int image, double atX, double atY) {
    x[point] = point == image ? PERIOD / 2 : atX;
    x[image] = PERIOD - x[point];
    y[point] = atY;
    y[image] = atY;
  }

  /**
   * Bans from LL, at random, one of each pair of rungs that are mirror images. RR is the image of
   * LL, and if they share a rung the breaches cost nothing. Without bans most shapes would score
   * that 0, and give no lead.
   */
  void banRungs(long seed) {
    Random random = new Random(seed);
    for (int i = 0; i <= lower; i++) {
      for (int j = lower + 1; j < x.length; j++) {
        boolean ban = i == 0 && j >= x.length - 2 ? j == x.length - 2 : random.nextBoolean();
        int imageI = lower - i;
        int imageJ = lower + x.length - j;
        if (i < imageI || (i == imageI && j <= imageJ)) {
          banned[imageI][imageJ] = !ban;
          banned[i][j] = ban || (i == imageI && j == imageJ);
        }
      }
    }
  }

  /**
   * Returns the mean cost of the two breaches, which does not depend on delta. The bans can make it
   * too low.
   */
  double meanBreach() {
    return (optimum(true, true) + optimum(false, false)) / 2 - optimum(true, false);
  }

  private double optimum(boolean firstTriangle, boolean secondTriangle) {
    int last = x.length - (firstTriangle ? 1 : 2);
    int skipped = secondTriangle ? -1 : lower + 1;
    boolean allowed = firstTriangle != secondTriangle;
    double leastArea = allowed ? DOUBTFUL_AREA : -DOUBTFUL_AREA;
    for (int i = last - 1; i >= 0; i--) {
      for (int j = i + 1; j <= last; j++) {
        double best = j == i + 1 || (j == i + 2 && skipped == i + 1) ? 0 : Double.POSITIVE_INFINITY;
        for (int k = i + 1; k < j; k++) {
          double sum = cost[i][k] + cost[k][j];
          if (sum < best
              && (x[k] - x[i]) * (y[j] - y[i]) - (y[k] - y[i]) * (x[j] - x[i]) > leastArea) {
            best = sum;
          }
        }
        boolean barred = i == skipped || j == skipped || (allowed && banned[i][j]);
        cost[i][j] = barred ? Double.POSITIVE_INFINITY : best + length(i, j);
      }
    }
    // Each triangle brings its base, which is no diagonal.
    return cost[0][last]
        - (firstTriangle ? length(last, last - 1) : 0)
        - (secondTriangle ? length(lower + 1, lower + 2) : 0);
  }

  /**
   * Returns how far the edges are from being forced and long enough, and u from lying below the
   * tips.
   */
  double fault() {
    double fault = Math.max(0, y[lower + 2 + upper / 2] + 0.05);
    for (int a = 0; a + 1 < x.length; a++) {
      if (a < (lower + 1) / 2 || a >= lower + 2 + upper / 2) {
        fault += Math.max(0, SHORTEST_EDGE - length(a, a + 1));
        for (int point = 0; point < x.length; point++) {
          fault += intrusion(a, x[point], y[point]) + intrusion(a, -x[point], y[point]);
        }
      }
    }
    return fault;
  }

  private double intrusion(int a, double atX, double atY) {
    double ax = x[a] - atX;
    double ay = y[a] - atY;
    double bx = x[a + 1] - atX;
    double by = y[a + 1] - atY;
    double dot = ax * bx + ay * by;
    double squares = (ax * ax + ay * ay) * (bx * bx + by * by);
    return squares < 1e-9 || (dot > 0 && dot * dot > WIDEST_COSINE * WIDEST_COSINE * squares)
        ? 0
        : WIDEST_COSINE - dot / Math.sqrt(squares);
  }

  private double length(int a, int b) {
    return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
  }

  /** Returns the terminal, with three decimals so that it can be scaled by a factor with one. */
  Terminal terminal(BigDecimal delta) {
    List<Point> lowerChain = IntStream.rangeClosed(0, lower).mapToObj(this::point).toList();
    List<Point> upperChain =
        IntStream.rangeClosed(0, upper / 2).mapToObj(i -> point(x.length - 2 - i)).toList();
    return new Terminal("found", delta, lowerChain, upperChain);
  }

  private Point point(int i) {
    return new Point(Math.round(x[i] * Grid.ONE / 10), Math.round(y[i] * Grid.ONE / 10)).times(10);
  }
}
