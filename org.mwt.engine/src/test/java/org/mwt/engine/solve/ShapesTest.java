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
