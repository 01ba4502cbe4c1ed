package org.mwt.engine.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.verify.Demands;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;

/** Holds the solver and the verifier to every triangulation of up to 11 points. */
class BruteForceTest {
  private static final int ROUNDS = Integer.getInteger("mwt.rounds", 60);
  private static final int[] NONE = {};

  private final Solver solver = new Solver().threads(1);

  private static Random seeded(Family family, int round) {
    return new Random(new SplittableRandom(family.name().hashCode() + 31L * round).nextLong());
  }

  @ParameterizedTest
  @EnumSource
  void findsTheLeastWeight(Family family) {
    for (int round = 0; round < 2 * ROUNDS; round++) {
      ExactPoints points = family.points(11 - round % 9, seeded(family, round));
      BruteForce brute = new BruteForce(points);
      assertOptimal(
          brute.least(brute.triangulations()), Problem.of(points), Demands.NONE, "round " + round);
    }
  }

  @ParameterizedTest
  @EnumSource
  void keepsForcedEdgesAndAvoidsForbiddenOnes(Family family) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = seeded(family, round);
      ExactPoints points = family.points(10 - round % 6, random);
      BruteForce brute = new BruteForce(points);
      long forced = some(brute, random.nextInt(3), random);
      long forbidden = some(brute, random.nextInt(6), random);
      List<Long> allowed =
          brute.triangulations().stream()
              .filter(all -> (all & forced) == forced && (all & forbidden) == 0)
              .toList();
      assertOptimal(
          brute.least(allowed),
          Problem.of(points).forcing(brute.edges(forced)).forbidding(brute.edges(forbidden)),
          new Demands(
              brute.edges(forced), brute.edges(forbidden), NONE, NONE, Demands.NONE.holes()),
          "round " + round);
    }
  }

  private static long some(BruteForce brute, int count, Random random) {
    long mask = 0;
    for (int i = 0; i < count; i++) {
      mask |= 1L << random.nextInt(brute.segments().size());
    }
    return mask;
  }

  @ParameterizedTest
  @EnumSource
  void triangulatesPolygonsAndWhatTheyLeave(Family family) {
    int polygons = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Random random = seeded(family, round);
      ExactPoints points = family.points(10 - round % 5, random);
      BruteForce brute = new BruteForce(points);
      List<Long> all = brute.triangulations();
      long sample = all.get(random.nextInt(all.size()));
      int[] ring = RandomRing.in(brute.edges(sample), random);
      if (ring.length == 0) {
        continue;
      }
      int[] sides =
          IntStream.range(0, 2 * ring.length).map(i -> ring[(i + 1) / 2 % ring.length]).toArray();
      long outline = maskOf(brute, sides);
      long inside = brute.within(ring);
      List<Long> fitting = all.stream().filter(mask -> (mask & outline) == outline).toList();
      boolean covers =
          IntStream.of(brute.edges(sample & inside)).distinct().count() == points.size();
      polygons += covers ? 1 : 0;
      assertOptimal(
          brute.least(covers ? fitting.stream().map(mask -> mask & inside).toList() : List.of()),
          Problem.of(points).polygon(ring),
          new Demands(NONE, NONE, sides, NONE, Demands.NONE.holes()),
          "round " + round);
      long rest = maskOf(brute, solver.solve(Problem.of(points).excluding(sides)).edges());
      RootSum least =
          brute.least(fitting.stream().map(mask -> mask & ~inside).toList()).orElseThrow();
      assertEquals(0, least.compareTo(brute.weight(rest & ~outline)), "round " + round);
    }
    assertTrue(polygons > ROUNDS / 10, "only " + polygons + " polygons");
  }

  private static long maskOf(BruteForce brute, int[] edges) {
    EdgeSet set = new EdgeSet(edges);
    long mask = 0;
    for (int i = 0; i < brute.segments().size(); i++) {
      mask |= set.contains(brute.segments().get(i)[0], brute.segments().get(i)[1]) ? 1L << i : 0;
    }
    return mask;
  }

  private void assertOptimal(
      Optional<RootSum> least, Problem problem, Demands demands, String name) {
    if (least.isEmpty()) {
      assertThrows(InfeasibleException.class, () -> solver.solve(problem), name);
      return;
    }
    Solution solution = solver.solve(problem);
    assertTrue(solution.optimal(), name);
    assertEquals(0, least.get().compareTo(solution.lengths().exact()), name);
    int decimals = solution.lengths().decimals();
    assertEquals(least.get().round(decimals), solution.weight(decimals), name);
    assertInstanceOf(
        Verdict.Valid.class, Verifier.check(problem.points, solution.edges(), demands), name);
  }

  @ParameterizedTest
  @EnumSource
  void verifierAcceptsTheTriangulationsAndNothingElse(Family family) {
    for (int round = 0; round < ROUNDS; round++) {
      Random random = seeded(family, round);
      ExactPoints points = family.points(9 - round % 7, random);
      BruteForce brute = new BruteForce(points);
      List<Long> all = brute.triangulations();
      for (int trial = 0; trial < 20; trial++) {
        long mask = all.get(random.nextInt(all.size())) ^ some(brute, trial % 4, random);
        int[] edges = brute.edges(mask);
        assertEquals(
            all.contains(mask),
            Verifier.check(points, edges) instanceof Verdict.Valid,
            "round " + round + ": " + Arrays.toString(edges));
        if (edges.length > 0) {
          edges[random.nextInt(edges.length)] = random.nextInt(points.size());
          long changed = maskOf(brute, edges);
          assertEquals(
              all.contains(changed) && 2 * Long.bitCount(changed) == edges.length,
              Verifier.check(points, edges) instanceof Verdict.Valid,
              "round " + round + ": " + Arrays.toString(edges));
        }
      }
    }
  }
}
