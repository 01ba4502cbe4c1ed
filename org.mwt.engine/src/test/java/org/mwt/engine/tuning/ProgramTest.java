package org.mwt.engine.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Cancellation;
import org.mwt.engine.piece.Piece;
import org.mwt.engine.piece.PieceAnalysis;
import org.mwt.engine.table.CostTable;

/** Holds the search's quick arithmetic against the exact analysis, and against slow twins. */
class ProgramTest {
  private final Random random = new Random(7);
  private final Chart chart = new Chart();
  private final Passes passes = new Passes(chart);

  /** Returns a rough start with a simple outline, on the grid. */
  private Ring rough(Frame frame) {
    while (true) {
      Piece piece = frame.piece(new Starts(frame, random).next());
      PieceAnalysis analysis = PieceAnalysis.of(piece, Cancellation.NEVER);
      if (analysis.table().isPresent()) {
        return new Ring(frame, Tracing.of(analysis).orElseThrow().draft(frame));
      }
    }
  }

  private static Frame frame(Piece piece, boolean mirror) throws Refusal {
    return Task.of(
            piece, new Wishes(false, mirror, List.of(), Optional.empty(), 1), Cancellation.NEVER)
        .frame();
  }

  private static double cost(Ring ring, Triangulation triangulation, int row) {
    double sum =
        IntStream.range(0, ring.u.length)
            .mapToDouble(port -> ring.mouthCost(row, port, triangulation.ends()[port]))
            .sum();
    return sum
        + Arrays.stream(triangulation.diagonals())
            .filter(diagonal -> ring.mouthAt[Triangulation.code(diagonal)] < 0)
            .mapToDouble(
                diagonal ->
                    Plain.length(
                        ring.x, ring.y, Triangulation.from(diagonal), Triangulation.to(diagonal)))
            .sum();
  }

  @Test
  void rowsCostWhatTheExactTableSays() throws Refusal {
    Frame frame = frame(Samples.tap(), false);
    for (int round = 0; round < 12; round++) {
      Ring ring = rough(frame);
      CostTable table =
          PieceAnalysis.of(frame.piece(ring.draft()), Cancellation.NEVER).table().orElseThrow();
      assertTrue(ring.simple());
      assertEquals(table.cheapest().reduced().estimate(), chart.build(ring), 1e-9);
      chart.prune(
          table.rows().stream().mapToDouble(row -> row.reduced().estimate()).max().orElseThrow()
              + 1e-6);
      passes.reset();
      for (int row = 0; row < 8; row++) {
        passes.weigh(ring, row);
        assertEquals(table.rows().get(row).reduced().estimate(), passes.inside(), 1e-9);
      }
    }
  }

  @Test
  void theOutsidePassGivesTheBestThroughEachDiagonal() throws Refusal {
    Ring ring = rough(frame(Samples.bend(), false));
    chart.prune(chart.build(ring) + 30);
    passes.reset();
    int diagonals = 0;
    for (int edge = 0; edge < chart.edges; edge++) {
      if (passes.isDiagonal(edge)) {
        passes.weigh(ring, 1);
        passes.cost[edge] -= 1000;
        double forced = passes.inside() + 1000;
        passes.weigh(ring, 1);
        passes.inside();
        passes.outside(Double.MAX_VALUE);
        Triangulation through = passes.triangulationThrough(ring, edge);
        assertEquals(forced, passes.through(edge), 1e-9);
        assertEquals(forced, cost(ring, through, 1), 1e-9);
        assertEquals(through.hash(), passes.hashThrough(edge));
        diagonals++;
      }
    }
    assertTrue(diagonals > 50, "only " + diagonals);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gradientsMatchFiniteDifferences(boolean mirror) throws Refusal {
    Ring ring = rough(frame(Samples.bend(), mirror));
    Variables variables = new Variables(ring);
    int[] diagonals =
        Arrays.stream(ring.free)
            .map(point -> Triangulation.pack(random.nextInt(point), point))
            .toArray();
    Difference difference = new Difference(diagonals, diagonals.length / 2, 1);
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

  /** Only a few rivals of each row are watched, and the cheapest must be among them. */
  @Test
  void draftsThatArriveHaveTheirMargin() throws Refusal {
    Piece tap = Samples.tap();
    Frame frame = frame(tap, false);
    Targets targets = new Targets(tap.claims(), 3, 0.12, 1, cost -> 0);
    Search search = new Search(frame, random, Cancellation.NEVER, descent -> {});
    int arrivals = 0;
    for (int round = 0; round < 60; round++) {
      Optional<Descent> descent =
          search.begin(rough(frame).draft(), targets).map(search::settle).filter(Descent::arrived);
      if (descent.isPresent()) {
        Attempt attempt =
            new Attempt(
                PieceAnalysis.of(frame.piece(descent.get().ring.draft()), Cancellation.NEVER),
                0,
                false);
        assertTrue(attempt.margin().orElseThrow().estimate() > 0.119);
        arrivals++;
      }
    }
    assertTrue(arrivals > 0);
  }

  @Test
  void hashesAreASet() {
    Hashes hashes = new Hashes();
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
