package org.mwt.engine.tuning.descent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.tuning.Samples;
import org.mwt.engine.tuning.draft.DoubleGeometry;
import org.mwt.engine.tuning.draft.SearchSpace;

/** Holds the search's quick arithmetic against the exact analysis, and against slow twins. */
class ProgramTest {
  private final Random random = new Random(7);
  private final CandidateTriangles candidates = new CandidateTriangles();
  private final InsideOutside program = new InsideOutside(candidates);

  private static double cost(Ring ring, Triangulation triangulation, int row) {
    double sum =
        IntStream.range(0, ring.u.length)
            .mapToDouble(port -> ring.halfCost(row, port, triangulation.ends()[port]))
            .sum();
    return sum
        + Arrays.stream(triangulation.diagonals())
            .filter(diagonal -> ring.portAt[Triangulation.code(diagonal)] < 0)
            .mapToDouble(
                diagonal ->
                    DoubleGeometry.length(
                        ring.x, ring.y, Triangulation.from(diagonal), Triangulation.to(diagonal)))
            .sum();
  }

  @Test
  void rowsCostWhatTheExactTableSays() throws Exception {
    SearchSpace space = Samples.space(Samples.tap(), false);
    for (int round = 0; round < 12; round++) {
      Ring ring = Samples.rough(space, random);
      CostTable table =
          PieceAnalysis.of(space.piece(ring.draft()), Cancellation.NEVER).table().orElseThrow();
      assertTrue(ring.simple());
      assertEquals(table.cheapest().reduced().estimate(), candidates.build(ring), 1e-9);
      candidates.prune(
          table.rows().stream().mapToDouble(row -> row.reduced().estimate()).max().orElseThrow()
              + 1e-6);
      program.reset();
      for (int row = 0; row < 8; row++) {
        program.weigh(ring, row);
        assertEquals(table.rows().get(row).reduced().estimate(), program.inside(), 1e-9);
      }
    }
  }

  @Test
  void theOutsidePassGivesTheBestThroughEachDiagonal() throws Exception {
    Ring ring = Samples.rough(Samples.space(Samples.bend(), false), random);
    candidates.prune(candidates.build(ring) + 30);
    program.reset();
    int diagonals = 0;
    for (int edge = 0; edge < candidates.edges; edge++) {
      if (program.isDiagonal(edge)) {
        program.weigh(ring, 1);
        program.cost[edge] -= 1000;
        double forced = program.inside() + 1000;
        program.weigh(ring, 1);
        program.inside();
        program.outside(Double.MAX_VALUE);
        Triangulation through = program.triangulationThrough(ring, edge);
        assertEquals(forced, program.through(edge), 1e-9);
        assertEquals(forced, cost(ring, through, 1), 1e-9);
        assertEquals(through.hash(), program.hashThrough(edge));
        diagonals++;
      }
    }
    assertTrue(diagonals > 50, "only " + diagonals);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gradientsMatchFiniteDifferences(boolean mirror) throws Exception {
    Ring ring = Samples.rough(Samples.space(Samples.bend(), mirror), random);
    Variables variables = new Variables(ring);
    int[] diagonals =
        Arrays.stream(ring.free)
            .map(point -> Triangulation.pack(random.nextInt(point), point))
            .toArray();
    CostDifference difference = new CostDifference(diagonals, diagonals.length / 2, 1);
    Gradient gradient = new Gradient(variables);
    double before = difference.linearise(ring, 1, gradient);
    assertEquals(difference.value(ring), before, 1e-9);
    for (int variable = 0; variable < variables.count(); variable++) {
      double[] step = new double[variables.count()];
      step[variable] = 1;
      variables.move(step, 1e-6);
      assertEquals(gradient.values[variable], (difference.value(ring) - before) / 1e-6, 1e-4);
      variables.move(step, -1e-6);
    }
  }

  @Test
  void theLatticeCancelsAnErrorAsWellAsTryingAllShortSteps() {
    for (int round = 0; round < 20; round++) {
      double[] effects = random.doubles(4, -2000, 2000).toArray();
      double error = 2000 * random.nextDouble();
      double least = Double.POSITIVE_INFINITY;
      for (int code = 0; code < 15 * 15 * 15 * 15; code++) {
        double rest = error;
        double squares = 0;
        for (int i = 0, digits = code; i < 4; i++, digits /= 15) {
          int steps = digits % 15 - 7;
          rest += steps * effects[i];
          squares += steps * steps;
        }
        least = Math.min(least, squares + rest * rest);
      }
      double[][] basis = new double[4][5];
      for (int i = 0; i < 4; i++) {
        basis[i][i] = 1;
        basis[i][4] = effects[i];
      }
      double[] vector = {0, 0, 0, 0, error};
      new Lattice(basis).shorten(vector);
      assertEquals(
          vector[4],
          error + IntStream.range(0, 4).mapToDouble(i -> Math.rint(vector[i]) * effects[i]).sum(),
          1e-6);
      // Babai's bound for a reduced basis of rank n is 2^n, in squares.
      assertTrue(Arrays.stream(vector).map(value -> value * value).sum() <= 16 * least);
    }
  }

  @Test
  void hashesAreASet() {
    LongHashSet hashes = new LongHashSet();
    for (int round = 0; round < 3; round++) {
      Set<Long> twin = new HashSet<>();
      hashes.clear();
      for (int i = 0; i < 6000; i++) {
        long hash = Triangulation.hash(random.nextInt(4000));
        assertEquals(twin.contains(hash), hashes.contains(hash));
        assertEquals(twin.add(hash), hashes.add(hash));
      }
    }
  }
}
