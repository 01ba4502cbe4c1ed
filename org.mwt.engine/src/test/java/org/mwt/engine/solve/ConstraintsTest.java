package org.mwt.engine.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mwt.engine.Environment;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.verify.Demands;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;

/** Constraints on sets that are too large for brute force. */
class ConstraintsTest {
  private static final int[] NONE = {};

  private final Solver solver = new Solver().threads(1);

  /** Solves with all edges that cross no required one, and with no β-skeleton and no penalty. */
  static Solution withAllEdges(Problem problem) {
    Run run = new Run(problem, Job.alone(), null);
    run.forbidden.ban();
    return run.solve();
  }

  private static int[] some(int[] edges, int count, Random random) {
    return random
        .ints(count, 0, edges.length / 2)
        .flatMap(i -> IntStream.of(edges[2 * i], edges[2 * i + 1]))
        .toArray();
  }

  private static Optional<Solution> ifFeasible(Supplier<Solution> solve) {
    try {
      return Optional.of(solve.get());
    } catch (InfeasibleException e) {
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSkeletonAndThePenaltiesLoseNothing(Family family) {
    int feasible = 0;
    int rounds = Environment.cases(12, 600);
    for (int round = 0; round < rounds; round++) {
      Random random = new Random(31L * round + family.name().hashCode());
      Problem free = Problem.of(family.points(16 + round % 6 * 4, random));
      int[] forced = random.ints(0, free.points.size()).distinct().limit(round % 2 * 2).toArray();
      Problem forcing = free.forcing(forced);
      Problem problem = forcing.forbidding(some(solver.solve(forcing).edges(), round % 4, random));
      Optional<Solution> quick = ifFeasible(() -> solver.solve(problem));
      Optional<Solution> slow = ifFeasible(() -> withAllEdges(problem));
      assertEquals(slow.isPresent(), quick.isPresent(), "round " + round);
      if (quick.isPresent()) {
        feasible++;
        assertTrue(quick.get().optimal() && slow.get().optimal(), "round " + round);
        assertEquals(
            0,
            quick.get().lengths().exact().compareTo(slow.get().lengths().exact()),
            "round " + round);
        assertMeets(problem, quick.get());
      }
    }
    assertTrue(feasible >= rounds / 4, feasible + " are feasible");
  }

  private static void assertMeets(Problem problem, Solution solution) {
    Demands demands =
        new Demands(problem.forced, problem.forbidden, problem.outline, NONE, Demands.NONE.holes());
    assertInstanceOf(
        Verdict.Valid.class, Verifier.check(problem.points, solution.edges(), demands));
  }

  /** All its pairs of points would be too many. */
  @Test
  void aLargeSetTakesForcedAndForbiddenEdges() {
    Random random = new Random(1);
    Problem free =
        Problem.of(
            ExactPoints.of(
                random.longs(4000, 0, 1 << 20).toArray(),
                random.longs(4000, 0, 1 << 20).toArray(),
                0));
    Solution best = solver.solve(free);
    Problem problem = free.forcing(0, 1).forbidding(some(best.edges(), 10, random));
    Solution solution = solver.solve(problem);
    assertTrue(solution.optimal());
    assertMeets(problem, solution);
    Solution cut = solver.timeLimit(Duration.ZERO).solve(problem);
    assertFalse(cut.optimal());
    assertMeets(problem, cut);
    assertTrue(solution.compareWeight(cut.lowerBound(3)) >= 0);
  }
}
