package org.mwt.engine.solve.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Environment;
import org.mwt.engine.solve.graph.Job;

/** Holds the bounds and the search to a list of all assignments. */
class CostNetworkTest {
  private static final int VARIABLES = 6;
  private static final int VALUES = 3;
  private static final long IMPOSSIBLE = Long.MAX_VALUE;
  private static final List<int[]> ALL =
      IntStream.range(0, (int) Math.pow(VALUES, VARIABLES))
          .mapToObj(index -> digits(index, VARIABLES))
          .toList();

  private static int[] digits(int number, int count) {
    return IntStream.iterate(number, rest -> rest / VALUES)
        .limit(count)
        .map(rest -> rest % VALUES)
        .toArray();
  }

  private static CostNetwork random(Random random) {
    List<CostRows> tables = new ArrayList<>();
    for (int first = 0; first < VARIABLES; first++) {
      int[] scope =
          IntStream.concat(IntStream.of(first), random.ints(2, 0, VARIABLES)).distinct().toArray();
      int[] rows =
          IntStream.range(0, (int) Math.pow(VALUES, scope.length))
              .filter(row -> random.nextInt(4) > 0)
              .toArray();
      int[] digits =
          Arrays.stream(rows).flatMap(row -> IntStream.of(digits(row, scope.length))).toArray();
      byte[] values = new byte[digits.length];
      IntStream.range(0, digits.length).forEach(i -> values[i] = (byte) digits[i]);
      tables.add(
          new CostRows(
              scope, values, random.longs(rows.length, 0, 8).map(cost -> cost << 20).toArray()));
    }
    return new CostNetwork(IntStream.range(0, VARIABLES).map(variable -> VALUES).toArray(), tables);
  }

  private static long cost(CostNetwork network, int[] assignment) {
    long sum = 0;
    for (CostRows table : network.tables) {
      int row = 0;
      while (row < table.rows() && !matches(table, row, assignment)) {
        row++;
      }
      if (row == table.rows()) {
        return IMPOSSIBLE;
      }
      sum += table.costs[row];
    }
    return sum;
  }

  private static boolean matches(CostRows table, int row, int[] assignment) {
    for (int place = 0; place < table.scope.length; place++) {
      if (table.value(row, place) != assignment[table.scope[place]]) {
        return false;
      }
    }
    return true;
  }

  @Test
  void shiftsKeepEveryCostAndRaiseTheBound() {
    int tight = 0;
    int rounds = Environment.cases(60, 2000);
    for (int seed = 0; seed < rounds; seed++) {
      CostNetwork network = random(new Random(seed));
      CostNetwork raised = DualAscent.raise(network, 1 << 22, 16, 32, Job.alone());
      long least = IMPOSSIBLE;
      for (int[] assignment : ALL) {
        assertEquals(cost(network, assignment), cost(raised, assignment));
        least = Math.min(least, cost(network, assignment));
      }
      assertTrue(network.bound() <= raised.bound() && raised.bound() <= least);
      tight += least - raised.bound() < 1 << 14 && least > network.bound() ? 1 : 0;
    }
    assertTrue(tight > rounds / 5, tight + " bounds are tight");
  }

  @Test
  void eachSolutionWithinTheCeilingIsInExactlyOneBundle() {
    for (int seed = 0; seed < Environment.cases(100, 3000); seed++) {
      Random random = new Random(seed);
      CostNetwork network = random(random);
      Bundles bundles =
          new Bundles(network, random.nextLong(8, 24) << 20, seed % 4, new ArrayList<>());
      BranchAndBound search =
          new BranchAndBound(
              DualAscent.raise(network, 1 << 22, 1 << 18, 4, Job.alone()), Job.alone());
      search.allow(Long.MAX_VALUE);
      search.search(bundles);
      for (int[] assignment : ALL) {
        long count =
            bundles.found.stream()
                .filter(
                    domains ->
                        IntStream.range(0, VARIABLES)
                            .allMatch(v -> (domains[v] >> assignment[v] & 1) != 0))
                .count();
        assertTrue(
            count == 1 || (count == 0 && cost(network, assignment) > bundles.ceiling),
            "seed " + seed);
      }
    }
  }

  private record Bundles(CostNetwork network, long ceiling, int mostOpen, List<int[]> found)
      implements BranchAndBound.Collector {
    @Override
    public void meet(int[] domains, long cost) {
      assertEquals(
          cost(network, Arrays.stream(domains).map(Integer::numberOfTrailingZeros).toArray()),
          cost);
      assertTrue(cost <= ceiling);
    }

    @Override
    public boolean canBundle(int[] domains) {
      return Arrays.stream(domains).filter(domain -> Integer.bitCount(domain) > 1).count()
          <= mostOpen;
    }

    @Override
    public void collect(int[] domains) {
      found.add(domains);
    }
  }
}
