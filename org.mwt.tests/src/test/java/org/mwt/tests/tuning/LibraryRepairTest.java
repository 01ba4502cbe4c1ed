package org.mwt.tests.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.tuning.Attempt;
import org.mwt.engine.tuning.Goal;
import org.mwt.engine.tuning.Outcome;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.engine.tuning.ShapeConstraints;
import org.mwt.engine.tuning.Tuner;

/** A repair of a built-in piece moves few points, and by little. */
class LibraryRepairTest {
  private static final Map<String, Piece> LIBRARY = Library.pieces();

  private static Piece repaired(Piece spoilt) {
    assertTrue(Finding.anyError(PieceAnalysis.of(spoilt, Cancellation.NEVER).findings()));
    Outcome outcome =
        Tuner.tune(
            spoilt,
            ShapeConstraints.NONE,
            new SearchBudget(Goal.FIRST, 1, 1, 1),
            Cancellation.NEVER,
            progress -> {});
    Attempt attempt = assertInstanceOf(Outcome.Found.class, outcome).attempt();
    assertTrue(attempt.repaired());
    assertEquals(List.of(), PieceAnalysis.of(attempt.piece(), Cancellation.NEVER).findings());
    return attempt.piece();
  }

  private static Piece shifted(Piece piece, int index, String dx, String dy) {
    Point point = piece.points().get(index);
    return Library.moved(piece, point, point.plus(Point.of(dx, dy)));
  }

  /** The last tangles the outline. */
  @ParameterizedTest
  @CsvSource({
    "inverter, 9, 0.2, 0.2",
    "inverter, 10, -2, 1.5",
    "straight, 8, 0, 3",
    "leftTap, 9, 1, -1",
    "leanCrossing, 9, 0.5, 0",
    "inverter, 9, 0, 30"
  })
  void oneStrayPointIsMendedByOneMove(String name, int point, String dx, String dy) {
    Piece spoilt = shifted(LIBRARY.get(name), point, dx, dy);
    Piece repaired = repaired(spoilt);
    assertEquals(1, Library.newPoints(spoilt, repaired));
    assertTrue(
        Library.farthestMove(spoilt, repaired)
            < 1.1 * Math.hypot(Double.parseDouble(dx), Double.parseDouble(dy)) + 0.3);
  }

  @Test
  void twoStrayPointsAreMendedByTwoMoves() {
    Piece spoilt = shifted(shifted(LIBRARY.get("inverter"), 9, "1", "1"), 30, "-1", "1");
    assertTrue(Library.newPoints(spoilt, repaired(spoilt)) <= 2);
  }

  @Test
  void aNewClaimMovesFewPoints() {
    Piece piece = LIBRARY.get("straight");
    Claims.Cost cost = new Claims.Cost("RR", new BigDecimal("0.001"), new BigDecimal("0.002"));
    Piece claiming =
        piece.withClaims(
            new Claims(List.of("LL"), Optional.empty(), List.of(cost), piece.claims().breach()));
    Piece repaired = repaired(claiming);
    assertEquals(1, Library.newPoints(claiming, repaired));
    assertTrue(Library.farthestMove(claiming, repaired) < 0.1);
  }
}
