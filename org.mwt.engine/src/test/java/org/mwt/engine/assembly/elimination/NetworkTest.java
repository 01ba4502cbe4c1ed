package org.mwt.engine.assembly.elimination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.number.RootSum;

/** Holds elimination equal to trying every combination of states. */
class NetworkTest {
  private record Term(int[] variables, RootSum[] costs, int[] counts, BitSet flags) {}

  /** Costs with many ties, some of them hidden (√8 = 2√2), and differences below the rounding. */
  private static RootSum cost(Random random) {
    RootSum root =
        RootSum.sqrt(BigInteger.valueOf(List.of(0, 0, 1, 2, 8, 18).get(random.nextInt(6))));
    return random.nextInt(5) == 0 ? root.plus(RootSum.of(new BigDecimal("1e-13"))) : root;
  }

  private static Term term(Random random, int variables) {
    int[] scope = random.ints(1 + random.nextInt(3), 0, variables).toArray();
    int rows = 1 << scope.length;
    BitSet flags = new BitSet();
    flags.set(random.nextInt(rows), random.nextBoolean());
    return new Term(
        scope,
        IntStream.range(0, rows).mapToObj(row -> cost(random)).toArray(RootSum[]::new),
        random.ints(rows, 1, 4).toArray(),
        flags);
  }

  private static RootSum cost(List<Term> terms, BitSet states) {
    return terms.stream()
        .map(term -> term.costs()[Minimum.row(states, term.variables())])
        .reduce(RootSum.ZERO, RootSum::plus);
  }

  private static boolean flagged(List<Term> terms, BitSet states) {
    return terms.stream().anyMatch(term -> term.flags().get(Minimum.row(states, term.variables())));
  }

  @Test
  void agreesWithBruteForce() {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      int variables = 2 + random.nextInt(6);
      List<Term> terms =
          Stream.generate(() -> term(random, variables)).limit(1 + random.nextInt(8)).toList();
      int[] kept = random.ints(random.nextInt(3), 0, variables).distinct().toArray();
      Network network = new Network(variables);
      for (Term term : terms) {
        network.add(
            network.table(
                term.variables().length,
                row -> term.costs()[row],
                row -> BigInteger.valueOf(term.counts()[row]),
                term.flags()::get),
            term.variables());
      }
      Minimum minimum = network.minimise(kept, Cancellation.NEVER);
      Map<Integer, List<BitSet>> byRow =
          LongStream.range(0, 1L << variables)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
              .collect(Collectors.groupingBy(states -> Minimum.row(states, kept)));
      byRow.forEach(
          (row, all) -> {
            RootSum least =
                Collections.min(all.stream().map(states -> cost(terms, states)).toList());
            List<BitSet> optima =
                all.stream().filter(states -> cost(terms, states).compareTo(least) == 0).toList();
            long count =
                optima.stream()
                    .mapToLong(
                        states ->
                            terms.stream()
                                .mapToLong(
                                    term -> term.counts()[Minimum.row(states, term.variables())])
                                .reduce(1, (a, b) -> a * b))
                    .sum();
            assertEquals(0, least.compareTo(minimum.cost(row)));
            assertEquals(BigInteger.valueOf(count), minimum.count(row));
            assertEquals(
                optima.stream().anyMatch(states -> flagged(terms, states)), minimum.flagged(row));
            assertTrue(optima.contains(minimum.states(row)));
            assertEquals(minimum.flagged(row), flagged(terms, minimum.states(row)));
          });
    }
  }

  @Test
  void comparesCostsTooLargeToRound() {
    Network network = new Network(1);
    network.add(
        network.table(
            1,
            row -> RootSum.of(BigDecimal.valueOf(7_000_000_000_001L - row)),
            row -> BigInteger.ONE,
            row -> false),
        0);
    assertEquals(1, network.minimise(new int[] {0}, Cancellation.NEVER).cheapest());
  }

  @Test
  void refusesAWideNetwork() {
    int side = 30;
    Network network = new Network(side * side);
    Network.Table table =
        network.table(2, row -> RootSum.ZERO, row -> BigInteger.ONE, row -> false);
    for (int cell = 0; cell < side * side; cell++) {
      network.add(table, cell, (cell + 1) % (side * side));
      network.add(table, cell, (cell + side) % (side * side));
    }
    LimitException limit =
        assertThrows(LimitException.class, () -> network.minimise(new int[0], Cancellation.NEVER));
    assertTrue(limit.reason().contains("the limit is 16"), limit.reason());
  }
}
