package org.mwt.engine.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.engine.number.ExactPoints;

/** What each rejection says. That the verdicts are right is tested against brute force. */
class VerifierTest {
  private static final int[] NONE = {};

  /** A square, its centre, and its first corner again. */
  private static final ExactPoints SQUARE =
      ExactPoints.of(new long[] {0, 2, 2, 0, 1, 0}, new long[] {0, 0, 2, 2, 1, 0}, 0);

  private static final String STAR = "01 12 23 30 04 14 24 34";

  private static int[] edges(String pairs) {
    return pairs.chars().filter(Character::isDigit).map(digit -> digit - '0').toArray();
  }

  private static void assertRejected(Verdict verdict, String code, String reason) {
    Verdict.Invalid fault = assertInstanceOf(Verdict.Invalid.class, verdict);
    assertEquals(code, fault.code().toString(), fault.reason());
    assertTrue(fault.reason().contains(reason), fault.reason());
  }

  @Test
  void acceptsEitherPositionOfARepeatedPoint() {
    Verdict.Valid valid =
        assertInstanceOf(
            Verdict.Valid.class, Verifier.check(SQUARE, edges("51 12 23 30 45 14 24 34")));
    assertEquals(5, valid.points());
    assertEquals("13.656854249", valid.weight().toString());
  }

  @ParameterizedTest
  @CsvSource({
    STAR + " 05, loop, joins a point to itself",
    STAR + " 15, duplicate, the edge 0 1 is given twice",
    STAR + " 02, crossing, the edge 0 2 passes through point 4",
    "01 12 23 30 13, crossing, the edge 1 3 passes through point 4",
    "01 12 23 30, incomplete, point 4 has no edge",
    "01 12 23 30 04 14 24, incomplete, has 4 sides",
    "01 12 23 04 14 24 34, incomplete, not convex at point 4"
  })
  void namesTheFault(String edges, String code, String reason) {
    assertRejected(Verifier.check(SQUARE, edges(edges)), code, reason);
  }

  @Test
  void findsACrossingThatDoublesMiss() {
    long far = 1L << 60;
    ExactPoints sliver =
        ExactPoints.of(
            new long[] {0, far, far / 2, far / 2}, new long[] {0, far, far / 2 + 1, 0}, 0);
    assertRejected(Verifier.check(sliver, edges("01 23 02 21 03")), "crossing", "cross");
    assertInstanceOf(Verdict.Valid.class, Verifier.check(sliver, edges("01 13 02 21 03")));
  }

  @Test
  void holdsEdgesToTheDemands() {
    ExactPoints holes = Demands.NONE.holes();
    assertRejected(
        Verifier.check(SQUARE, edges(STAR), new Demands(NONE, edges("41"), NONE, NONE, holes)),
        "forbidden",
        "the edge 1 4");
    assertRejected(
        Verifier.check(
            SQUARE,
            edges("01 12 23 30 04 14 24"),
            new Demands(edges("13"), NONE, NONE, NONE, holes)),
        "incomplete",
        "the required edge 1 3 is missing");
    assertRejected(
        Verifier.check(
            SQUARE, edges(STAR), new Demands(NONE, NONE, edges("01 12 23 34 40"), NONE, holes)),
        "outside",
        "the edge 0 3");
  }

  /** Every edge of a fan overlaps every other in x and y, which a quadratic check would feel. */
  @Test
  void checksALargeFan() {
    int size = 100_000;
    long[] x = LongStream.range(0, size).toArray();
    ExactPoints parabola = ExactPoints.of(x, Arrays.stream(x).map(v -> v * v).toArray(), 0);
    int[] fan =
        IntStream.range(1, size)
            .flatMap(i -> i == 1 ? IntStream.of(0, 1) : IntStream.of(0, i, i - 1, i))
            .toArray();
    assertInstanceOf(Verdict.Valid.class, Verifier.check(parabola, fan));
    fan[2 + 4 * (size / 2)] = size - 1;
    assertRejected(Verifier.check(parabola, fan), "crossing", "cross");
  }
}
