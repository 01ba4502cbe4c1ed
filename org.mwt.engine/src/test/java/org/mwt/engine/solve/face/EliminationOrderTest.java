package org.mwt.engine.solve.face;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EliminationOrderTest {
  /** Plans for necks of two chords, of which each shares a table with those within a distance. */
  private static EliminationOrder plan(int necks, int distance) {
    int[][] neighbours =
        IntStream.range(0, necks)
            .mapToObj(
                a ->
                    IntStream.range(0, necks)
                        .filter(b -> a != b && Math.abs(a - b) <= distance)
                        .toArray())
            .toArray(int[][]::new);
    return new EliminationOrder(Collections.nCopies(necks, new int[2]), neighbours, 50_000_000);
  }

  @Test
  void aTubeTakesTwoEntriesForEachNeck() {
    assertArrayEquals(
        IntStream.range(0, 100).toArray(), IntStream.of(plan(100, 1).necks()).sorted().toArray());
    assertEquals(199, plan(100, 1).entries());
  }

  @Test
  void aWideFrontIsGivenUpBeforeAnyTableIsMade() {
    assertEquals(Double.POSITIVE_INFINITY, plan(100, 40).entries());
  }
}
