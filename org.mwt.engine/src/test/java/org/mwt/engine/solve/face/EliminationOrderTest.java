package org.mwt.engine.solve.face;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.solve.graph.Job;

class EliminationOrderTest {
  /** Plans for necks of two chords, of which each shares a table with those within a distance. */
  private static int[] plan(int necks, int distance, long steps) {
    int[][] neighbours =
        IntStream.range(0, necks)
            .mapToObj(
                a ->
                    IntStream.range(0, necks)
                        .filter(b -> a != b && Math.abs(a - b) <= distance)
                        .toArray())
            .toArray(int[][]::new);
    return EliminationOrder.order(
        Collections.nCopies(necks, new int[2]), neighbours, new StepBudget(steps, Job.alone()));
  }

  @Test
  void aTubeTakesTwoEntriesForEachNeck() {
    assertArrayEquals(
        IntStream.range(0, 100).toArray(), IntStream.of(plan(100, 1, 199)).sorted().toArray());
    assertThrows(Job.Exhausted.class, () -> plan(100, 1, 198));
  }

  @Test
  void aWideFrontIsGivenUpBeforeAnyTableIsMade() {
    assertThrows(Job.Exhausted.class, () -> plan(100, 40, 50_000_000));
  }
}
