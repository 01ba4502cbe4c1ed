package org.mwt.tests.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.skeleton.BetaSkeleton;
import org.mwt.engine.geometry.skeleton.Intrusion;
import org.mwt.engine.number.RootSum;

/** The pieces of mwt.compact that {@code mwt tune} found. */
class TunedPiecesTest {
  private static final Map<String, Piece> LIBRARY = Library.pieces();
  private static final Box SQUARE = new Box(0, -548_000, 1_096_000, 548_000);
  private static final Box TWO = new Box(-548_000, 0, 1_644_000, 1_096_000);
  private static final Box THREE = new Box(-548_000, 0, 2_740_000, 1_096_000);

  static Stream<Arguments> pieces() {
    return Stream.of(
        piece("straight", SQUARE, row -> truths(row) != 1),
        piece("anyOfTwo", TWO, row -> truths(row) >= 1),
        piece("oneOfTwo", TWO, row -> truths(row) == 1),
        piece("anyOfThreeInRow", THREE, row -> truths(row) >= 1),
        piece("oneOfThreeInRow", THREE, row -> truths(row) == 1),
        piece("leanCrossing", SQUARE, row -> row.matches("(LL|RR){2}")),
        piece("notAllEqual", SQUARE, row -> truths(row) % 3 != 0),
        piece("xor", SQUARE, row -> (row.charAt(0) != row.charAt(1)) == row.endsWith("L")));
  }

  private static Arguments piece(String name, Box tile, Predicate<String> logic) {
    return Arguments.of(name, tile, logic);
  }

  private static long truths(String row) {
    return row.chars().filter(state -> state == 'L').count();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pieces")
  void doesWhatItsNameSaysWhateverLiesBesideIt(String name, Box tile, Predicate<String> logic) {
    Piece piece = LIBRARY.get(name);
    CostTable table = PieceAnalysis.of(piece, Cancellation.NEVER).table().orElseThrow();
    for (int row = 0; row < table.rows().size(); row++) {
      String state = States.word(row, piece.ports().size());
      assertEquals(
          logic.test(state),
          table.row(state).relative().compareTo(RootSum.of(new BigDecimal("0.12"))) < 0,
          state);
    }
    Set<Point> fixed = new HashSet<>();
    piece.ports().forEach(port -> port.half().forEach(fixed::addAll));
    List<Edge> free =
        piece.edges().stream()
            .filter(edge -> !fixed.containsAll(List.of(edge.a(), edge.b())))
            .toList();
    Intrusion worst =
        new BetaSkeleton(BoxIndex.ofPoints(fence(tile)))
            .tightest(free, Cancellation.NEVER)
            .orElseThrow();
    assertFalse(worst.notable(), worst::toString);
  }

  private static List<Point> fence(Box box) {
    List<Point> posts = new ArrayList<>();
    for (long x = box.minX(); x <= box.maxX(); x += 2L * Grid.ONE) {
      posts.addAll(List.of(new Point(x, box.minY()), new Point(x, box.maxY())));
    }
    for (long y = box.minY(); y <= box.maxY(); y += 2L * Grid.ONE) {
      posts.addAll(List.of(new Point(box.minX(), y), new Point(box.maxX(), y)));
    }
    return posts;
  }
}
