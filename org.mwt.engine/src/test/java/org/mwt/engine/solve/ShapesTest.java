package org.mwt.engine.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Environment;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;
import org.mwt.engine.solve.mesh.Area;
import org.mwt.engine.solve.mesh.Candidates;
import org.mwt.engine.solve.mesh.Delaunay;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;

/** Shapes that real data has, and uniform points do not. */
class ShapesTest {
  private static Solution solved(ExactPoints points) {
    Solution solution = new Solver().solve(Problem.of(points));
    assertTrue(solution.optimal());
    assertInstanceOf(Verdict.Valid.class, Verifier.check(points, solution.edges()));
    return solution;
  }

  @ParameterizedTest
  @CsvSource({
    "arc, 3486.699630495",
    "wheel, 24930.881182944",
    "shore, 79861.595024226",
    "twins, 201.884859102"
  })
  void solvesTheSlowSets(String name, BigDecimal weight) throws IOException {
    assertEquals(
        weight,
        solved(PointFile.read(Environment.shared("faults/inputs/slow-" + name + ".txt")).points())
            .weight(9));
  }

  /** A slanting row that is rough by up to so much, and some points that face it. */
  private static ExactPoints row(int size, int roughness, int beside, Random random) {
    long[] x =
        IntStream.range(0, size + beside)
            .mapToLong(i -> i < size ? 300L * i : random.nextInt(300 * size))
            .toArray();
    long[] y =
        IntStream.range(0, size + beside)
            .mapToLong(
                i ->
                    x[i] / 3
                        + (i < size
                            ? random.nextInt(roughness + 1)
                            : random.nextInt(-100 * size, 100 * size)))
            .toArray();
    return ExactPoints.of(x, y, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 90})
  void aLeapAlongARowMissesNoEdge(int roughness) {
    for (int seed = 0; seed < Environment.cases(3, 60); seed++) {
      ExactPoints points = row(220, roughness, 1 + seed % 3, new Random(seed));
      PointTree tree =
          new PointTree(Plane.of(points), IntStream.range(0, points.size()).toArray(), Job.alone());
      Plane plane = tree.plane();
      Graph graph =
          Candidates.visible(
              Area.within(Delaunay.of(tree, Job.alone()), EdgeSet.EMPTY), Job.alone());
      for (int a = 0; a < plane.size(); a++) {
        for (int b = 0; b < a; b++) {
          int c = 0;
          while (c < plane.size() && !plane.between(a, b, c)) {
            c++;
          }
          assertEquals(c == plane.size(), graph.find(a, b) >= 0, "seed " + seed);
        }
      }
    }
  }

  /** A ragged closed curve, unevenly sampled. */
  private static ExactPoints outline(int size, Random random) {
    double[] waves = random.doubles(2 * size).toArray();
    long[] x = new long[size];
    long[] y = new long[size];
    for (int i = 0; i < size; i++) {
      double angle = random.nextDouble(2 * Math.PI);
      double radius = 1;
      for (int k = 2; k < size / 2; k++) {
        radius +=
            0.4
                * waves[2 * k]
                * StrictMath.pow(k, -1.5)
                * StrictMath.sin(k * angle + 7 * waves[2 * k + 1]);
      }
      x[i] = Math.round(1e7 * radius * StrictMath.cos(angle));
      y[i] = Math.round(1e7 * radius * StrictMath.sin(angle));
    }
    return ExactPoints.of(x, y, 0);
  }

  @Test
  void theTestsForCrowdedPointsLoseNothing() {
    for (int seed = 0; seed < Environment.cases(4, 200); seed++) {
      ExactPoints points = outline(110 + seed % 4 * 15, new Random(seed));
      Solution slow = ConstraintsTest.withAllEdges(Problem.of(points));
      assertTrue(slow.optimal(), "seed " + seed);
      assertEquals(
          0, solved(points).lengths().exact().compareTo(slow.lengths().exact()), "seed " + seed);
    }
  }

  @Test
  void solvesARowThatFacesHubs() {
    solved(row(12_000, 0, 4, new Random(2)));
  }

  /** Its greedy completion is quadratic, and is cut short. */
  @Test
  void aRowWithoutTimeGetsItsOnlyTriangulation() {
    ExactPoints points = row(20_000, 0, 1, new Random(1));
    assertArrayEquals(
        solved(points).edges(),
        new Solver().timeLimit(Duration.ZERO).solve(Problem.of(points)).edges());
  }
}
