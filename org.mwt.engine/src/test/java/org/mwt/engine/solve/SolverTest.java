package org.mwt.engine.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.Plane;
import org.mwt.engine.verify.Verdict;
import org.mwt.engine.verify.Verifier;

/** The public API, on sets that are trivial or too large for brute force. */
class SolverTest {
  private static final int ROUNDS = Integer.getInteger("mwt.rounds", 8);

  private final Solver solver = new Solver();

  private static Problem of(long... coordinates) {
    int size = coordinates.length / 2;
    return Problem.of(
        IntStream.range(0, size).mapToLong(i -> coordinates[2 * i]).toArray(),
        IntStream.range(0, size).mapToLong(i -> coordinates[2 * i + 1]).toArray(),
        0);
  }

  private static Problem random(int size, int side) {
    return of(new Random(size).longs(2L * size, 0, side).toArray());
  }

  private static void assertValid(Problem problem, Solution solution) {
    assertInstanceOf(Verdict.Valid.class, Verifier.check(problem.points, solution.edges()));
  }

  @Test
  void solvesTheManualsExample() {
    Problem problem = Problem.of(new long[] {0, 40, 40, 0, 15}, new long[] {0, 0, 30, 30, 10}, 1);
    Solution solution = solver.solve(problem);
    assertArrayEquals(new int[] {0, 1, 0, 3, 0, 4, 1, 2, 1, 4, 2, 3, 2, 4, 3, 4}, solution.edges());
    // 14 + √3.25 + √7.25 + √10.25 + 2.5
    assertEquals(new BigDecimal("24.196920160"), solution.weight(9));
    assertEquals(new BigDecimal("24.196"), solution.lowerBound(3));
  }

  @Test
  void givesTheObviousAnswers() {
    assertEquals(0, solver.solve(of()).edgeCount());
    assertEquals(0, solver.solve(of(7, 7, 7, 7)).compareWeight(BigDecimal.ZERO));
    assertEquals(0, solver.solve(of(0, 0, 3, 4)).compareWeight(BigDecimal.valueOf(5)));
    Solution line = solver.solve(of(6, 8, 0, 0, 6, 8, 9, 12, 3, 4));
    assertArrayEquals(new int[] {0, 3, 0, 4, 1, 4}, line.edges());
    assertEquals(4, line.pointCount());
    assertTrue(line.optimal());
  }

  @Test
  void weighsALatticeExactly() {
    int side = 120;
    Problem lattice =
        of(
            IntStream.range(0, 2 * side * side)
                .mapToLong(i -> i % 2 == 0 ? i / 2 % side : i / 2 / side)
                .toArray());
    BigDecimal diagonals =
        BigDecimal.valueOf((side - 1) * (side - 1))
            .multiply(new BigDecimal("1.41421356237309504880168872420969807857"));
    BigDecimal weight = diagonals.add(BigDecimal.valueOf(2 * side * (side - 1)));
    BigDecimal error = solver.solve(lattice).weight(25).subtract(weight).abs();
    assertTrue(error.compareTo(new BigDecimal("1e-25")) < 0, error.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 1 << 30})
  void theEdgesDoNotDependOnTheThreads(int side) {
    Problem problem = random(30_000, side);
    Solution alone = solver.threads(1).solve(problem);
    assertTrue(alone.optimal());
    assertValid(problem, alone);
    assertArrayEquals(alone.edges(), solver.threads(2).solve(problem).edges());
    assertArrayEquals(alone.edges(), solver.threads(7).solve(problem).edges());
  }

  @ParameterizedTest
  @EnumSource
  void theExclusionTestsLoseNothing(Family family) {
    for (int round = 0; round < ROUNDS; round++) {
      Problem problem = Problem.of(family.points(20 + round % 8 * 3, new Random(round)));
      Solution quick = solver.solve(problem);
      Solution slow = ConstraintsTest.withAllEdges(problem);
      assertTrue(quick.optimal() && slow.optimal(), "round " + round);
      assertEquals(0, quick.lengths().exact().compareTo(slow.lengths().exact()), "round " + round);
    }
  }

  /** The listener holds the solver in a stage until the time is up. */
  @ParameterizedTest
  @ValueSource(strings = {"tree", "diamond", "LMT", "polygons", "islands"})
  void aTimeLimitGivesATriangulationAndABound(String stage) {
    Problem problem = Problem.of(Family.WHEEL.points(40, new Random(3)));
    Solution best = solver.solve(problem);
    Duration limit = Duration.ofMillis(200);
    long end = System.nanoTime() + 3 * limit.toNanos() / 2;
    Solution cut =
        solver
            .timeLimit(limit)
            .progress(
                (name, done) -> {
                  while (name.equals(stage) && System.nanoTime() < end) {
                    LockSupport.parkNanos(end - System.nanoTime());
                  }
                })
            .solve(problem);
    assertFalse(cut.optimal());
    assertValid(problem, cut);
    assertTrue(cut.lengths().exact().compareTo(best.lengths().exact()) >= 0);
    BigDecimal bound = cut.lowerBound(best.lengths().decimals());
    assertTrue(bound.signum() > 0 && best.compareWeight(bound) >= 0, bound.toString());
  }

  @Test
  void tooManyEdgesAreRefusedUnlessThereIsATimeLimit() {
    // A parabola, with a chord that is not a Delaunay edge.
    Problem problem =
        of(LongStream.range(0, 3300).flatMap(x -> LongStream.of(x, x * x)).toArray()).forcing(1, 3);
    String reason = assertThrows(LimitException.class, () -> solver.solve(problem)).reason();
    assertTrue(reason.startsWith("more than 5,330,000 edges"), reason);
    Solution best = solver.timeLimit(Duration.ofDays(1)).solve(problem);
    assertFalse(best.optimal());
    assertValid(problem, best);
  }

  @ParameterizedTest
  @EnumSource
  void decidesAThresholdExactly(Family family) {
    Problem problem = Problem.of(family.points(40, new Random(5)));
    Solution best = solver.solve(problem);
    assertEquals(Optional.empty(), best.withinThreshold());
    int decimals = best.lengths().decimals() + 30;
    BigDecimal below = best.lowerBound(decimals).subtract(BigDecimal.ONE.movePointLeft(decimals));
    BigDecimal above = best.weight(decimals).add(BigDecimal.ONE.movePointLeft(decimals));
    for (BigDecimal threshold :
        List.of(BigDecimal.ZERO, below, above, above.multiply(BigDecimal.TEN))) {
      Solution answer = solver.threshold(threshold).solve(problem);
      boolean within = threshold.compareTo(above) >= 0;
      assertEquals(Optional.of(within), answer.withinThreshold());
      assertEquals(within, answer.compareWeight(threshold) <= 0);
      assertValid(problem, answer);
    }
  }

  @Test
  void aRequestCancels() {
    assertThrows(
        CancellationException.class,
        () -> solver.cancellation(() -> true).solve(random(500, 1000)));
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> solver.solve(random(500, 1000)));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void theDelaunayTriangulationIsThatOfJts() {
    Problem problem = random(2000, 1 << 20);
    ExactPoints points = problem.points;
    DelaunayTriangulationBuilder jts = new DelaunayTriangulationBuilder();
    Solution own = solver.delaunay(problem);
    List<Coordinate> sites =
        IntStream.range(0, points.size())
            .mapToObj(i -> new Coordinate(points.x(i).doubleValue(), points.y(i).doubleValue()))
            .toList();
    jts.setSites(sites);
    // JTS works inside a finite frame, and so may lose thin triangles at the hull.
    EdgeSet edges = new EdgeSet(own.edges());
    Coordinate[] ends = jts.getEdges(new GeometryFactory()).getCoordinates();
    for (int i = 0; i < ends.length; i += 2) {
      assertTrue(edges.contains(sites.indexOf(ends[i]), sites.indexOf(ends[i + 1])));
    }
    assertTrue(ends.length / 2 > own.edgeCount() - 20);
    assertValid(problem, own);
    assertFalse(own.optimal());
  }

  @Test
  void theGreedyTriangulationFollowsItsDefinition() {
    Problem problem = random(80, 1 << 30);
    Plane plane = Plane.of(problem.points);
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < plane.size(); a++) {
      for (int b = 0; b < a; b++) {
        pairs.add(new int[] {a, b});
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> plane.square(pair[0], pair[1])));
    List<int[]> taken = new ArrayList<>();
    for (int[] pair : pairs) {
      if (taken.stream().noneMatch(old -> plane.cross(old[0], old[1], pair[0], pair[1]))) {
        taken.add(pair);
      }
    }
    int[] edges = taken.stream().flatMapToInt(IntStream::of).toArray();
    assertEquals(0, LengthSum.compare(plane, edges, solver.greedy(problem).edges()));
  }

  @Test
  void eachSkeletonBracketsTheOptimum() {
    Problem problem = random(400, 1 << 20);
    int[] best = solver.solve(problem).edges();
    int undecided = Integer.MAX_VALUE;
    for (Skeleton.Kind kind : List.of(Skeleton.Kind.DIAMOND, Skeleton.Kind.LMT)) {
      Skeleton skeleton = solver.skeleton(problem, kind);
      int[] both =
          IntStream.concat(IntStream.of(skeleton.certain()), IntStream.of(skeleton.possible()))
              .toArray();
      assertWithin(skeleton.certain(), best);
      assertWithin(best, both);
      assertTrue(skeleton.possible().length < undecided);
      undecided = skeleton.possible().length;
    }
    int[] beta = solver.skeleton(problem, Skeleton.Kind.BETA).certain();
    assertWithin(beta, best);
    assertTrue(beta.length > best.length / 4);
  }

  private static void assertWithin(int[] some, int[] all) {
    EdgeSet set = new EdgeSet(all);
    for (int i = 0; i < some.length; i += 2) {
      assertTrue(set.contains(some[i], some[i + 1]), some[i] + " " + some[i + 1]);
    }
  }

  @Test
  void aRingWithinARingIsAHole() {
    Problem frame =
        of(0, 0, 9, 0, 9, 9, 0, 9, 3, 3, 6, 3, 6, 6, 3, 6).polygon(0, 1, 2, 3).polygon(4, 5, 6, 7);
    Solution solution = solver.solve(frame);
    assertEquals(16, solution.edgeCount());
    // 48 + 4√18 + 4√45
    assertEquals(new BigDecimal("91.803378"), solution.weight(6));
  }

  @Test
  void namesContradictions() {
    Problem square = of(0, 0, 2, 0, 2, 2, 0, 2);
    assertInfeasible("the required edges 1 3 and", square.forcing(0, 2, 1, 3));
    assertInfeasible("is forbidden, but every triangulation needs it", square.forbidding(0, 1));
    assertInfeasible("every triangulation has a forbidden edge", square.forbidding(0, 2, 1, 3));
    assertInfeasible("point 3 lies outside the polygon", square.polygon(0, 1, 2));
    assertInfeasible("encloses no area", square.polygon(0, 2));
  }

  private void assertInfeasible(String reason, Problem problem) {
    String message =
        assertThrows(InfeasibleException.class, () -> solver.solve(problem)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void refusesWrongArguments() {
    assertThrows(IllegalArgumentException.class, () -> solver.threads(0));
    assertThrows(IllegalArgumentException.class, () -> solver.timeLimit(Duration.ofSeconds(-1)));
    assertThrows(IllegalArgumentException.class, () -> of(0, 0).forcing(0));
    assertThrows(IndexOutOfBoundsException.class, () -> of(0, 0).forbidding(0, 1));
    assertThrows(IllegalArgumentException.class, () -> Problem.of(new long[1], new long[2], 0));
  }
}
