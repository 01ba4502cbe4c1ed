package org.mwt.engine.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.engine.Environment;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;

/** Holds the solver to the weights that Keldenich's solver found, which have six good decimals. */
class KnownWeightsTest {
  private static final BigDecimal TOLERANCE = new BigDecimal("0.000001");

  /**
   * That solver rounds coordinates to doubles. In d2103 this bends rows of points, and its optimum
   * has edges that pass through points of the true set. Given ten times the coordinates, which are
   * integers, it finds ten times this weight.
   */
  @Test
  void roundingToDoublesChangesTheOptimum() throws IOException {
    ExactPoints points = PointFile.read(Environment.shared("data/tsplib/d2103.tsp")).points();
    assertEquals(new BigDecimal("622536.104096"), new Solver().solve(Problem.of(points)).weight(6));
    int[] rounded = new Solver().solve(Problem.of(asDoubles(points))).edges();
    Verdict.Invalid fault =
        assertInstanceOf(Verdict.Invalid.class, Verifier.check(points, rounded));
    assertTrue(fault.reason().contains("passes through point"), fault.reason());
  }

  private static ExactPoints asDoubles(ExactPoints points) {
    ExactPoints.Builder rounded = new ExactPoints.Builder();
    for (int i = 0; i < points.size(); i++) {
      rounded.add(new BigDecimal(points.x(i).doubleValue()));
      rounded.add(new BigDecimal(points.y(i).doubleValue()));
    }
    return rounded.build();
  }

  @ParameterizedTest
  @CsvSource({"tsplib, tsp, 16", "gadgets, txt, 4", "hard, txt, 2"})
  void matchesEveryRow(String name, String extension, int rows) throws IOException {
    Path folder = Environment.shared("data/" + name);
    List<String> lines = Files.readAllLines(folder.resolve("weights.tsv"));
    assertEquals(rows, lines.size() - 1);
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t", -1);
      ExactPoints points = PointFile.read(folder.resolve(row[0] + "." + extension)).points();
      points = row[0].equals("d2103") ? asDoubles(points) : points;
      Solution solution = new Solver().solve(Problem.of(points));
      assertTrue(solution.optimal(), line);
      assertEquals(Integer.parseInt(row[1]), solution.pointCount(), line);
      assertEquals(Integer.parseInt(row[2]), solution.edgeCount(), line);
      BigDecimal error = solution.weight(9).subtract(new BigDecimal(row[3])).abs();
      assertTrue(error.compareTo(TOLERANCE) <= 0, line + " is off by " + error);
      Verdict.Valid valid =
          assertInstanceOf(Verdict.Valid.class, Verifier.check(points, solution.edges()), line);
      assertEquals(solution.weight(9), valid.weight().round(9), line);
    }
  }
}
