package org.mwt.engine.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.tuning.draft.SearchSpace;
import org.mwt.engine.tuning.draft.Tile;

class TunerTest {
  private static final SearchBudget QUICK = new SearchBudget(Goal.FIRST, 1, 50, 1);

  private static Outcome tune(Piece piece, ShapeConstraints shape, SearchBudget budget) {
    return Tuner.tune(piece, shape, budget, Cancellation.NEVER, progress -> {});
  }

  private static Attempt found(Piece piece, ShapeConstraints shape, SearchBudget budget) {
    Attempt attempt = assertInstanceOf(Outcome.Found.class, tune(piece, shape, budget)).attempt();
    assertEquals(List.of(), PieceAnalysis.of(attempt.piece(), Cancellation.NEVER).findings());
    assertEquals(piece.claims(), attempt.piece().claims());
    assertEquals(piece.ports(), attempt.piece().ports());
    return attempt;
  }

  private static String refusal(Piece piece, ShapeConstraints shape) {
    return assertInstanceOf(Outcome.Refused.class, tune(piece, shape, QUICK)).reason().message();
  }

  private static Piece claiming(Piece piece, String spread, String breach, Claims.Cost... costs) {
    return piece.withClaims(
        new Claims(
            piece.claims().allowed(),
            Optional.of(new BigDecimal(spread)),
            List.of(costs),
            Optional.of(new BigDecimal(breach))));
  }

  private static Claims.Cost cost(String state, String low, String high) {
    return new Claims.Cost(state, new BigDecimal(low), new BigDecimal(high));
  }

  @Test
  void findsThreePortsWithCostsInsideTheirTile() {
    Piece piece =
        claiming(
            Samples.tap(),
            "0.00000001",
            "0.12",
            cost("LLR", "0.03", "0.031"),
            cost("RRL", "0.059", "0.06"));
    Box tile = new Box(0, -548_000, 1_096_000, 548_000);
    assertEquals(tile, Tile.of(piece.ports()));
    List<Point> outside =
        found(piece, ShapeConstraints.NONE, QUICK).piece().points().stream()
            .filter(point -> !Tile.holds(tile, point))
            .toList();
    assertEquals(
        piece.ports().stream().map(Port::outerCorner).collect(Collectors.toSet()),
        Set.copyOf(outside));
  }

  @Test
  void findsOnePortFarFromTheOrigin() {
    found(
        Samples.piece(List.of("L", "R"))
            .moved(new Pose(Point.of("900000000", "-7"), Heading.SOUTH)),
        ShapeConstraints.NONE,
        QUICK);
  }

  @Test
  void keepsPinsBoxMirrorAndGrid() {
    Point pin = Point.of("40.5", "-6");
    Box box = new Box(0, -120_000, 670_000, 548_000);
    Piece piece =
        found(
                claiming(Samples.bend(), "0", "0.12"),
                new ShapeConstraints(false, true, List.of(pin), Optional.of(box), 10),
                QUICK)
            .piece();
    assertTrue(piece.points().contains(pin));
    for (Point point : piece.points()) {
      assertTrue(
          piece.points().contains(new Point(548_000 - point.y(), 548_000 - point.x())),
          point + " has no image");
      assertTrue(
          Tile.holds(box, point)
              || piece.ports().stream().map(Port::outerCorner).anyMatch(point::equals),
          point + " is outside");
      assertEquals(0, point.x() % 10 | point.y() % 10);
    }
  }

  @Test
  void goalsImproveOnTheFirstPiece() {
    Attempt first = found(Samples.bend(), ShapeConstraints.NONE, QUICK);
    Attempt widest =
        found(first.piece(), ShapeConstraints.NONE, new SearchBudget(Goal.MARGIN, 1, 1, 1));
    assertEquals("0.125593", widest.margin().orElseThrow().round(6).toString());
    assertTrue(
        found(first.piece(), ShapeConstraints.NONE, new SearchBudget(Goal.POINTS, 1, 1, 1))
                .analysis()
                .pointCount()
            < first.analysis().pointCount());
  }

  /** Thinning makes long edges, whose circles would else reach into the neighbours. */
  @Test
  void theCirclesOfAGivenOrPinnedPieceKeepToItsTile() throws Refusal {
    Piece bend = found(Samples.bend(), ShapeConstraints.NONE, QUICK).piece();
    ShapeConstraints pinned =
        new ShapeConstraints(true, false, List.of(Point.of("40.5", "-6")), Optional.empty(), 1);
    for (ShapeConstraints shape : List.of(ShapeConstraints.NONE, pinned)) {
      SearchSpace space = Task.of(bend, shape, Cancellation.NEVER).space();
      assertEquals(Tile.of(bend.ports()), space.box());
      assertTrue(space.circlesInBox());
    }
  }

  @Test
  void threadsAndSplitRangesGiveTheSamePiece() {
    Piece bend = Samples.bend();
    assertEquals(
        found(bend, ShapeConstraints.NONE, QUICK).piece(),
        found(bend, ShapeConstraints.NONE, new SearchBudget(Goal.FIRST, 1, 50, 4)).piece());
    Attempt whole = found(bend, ShapeConstraints.NONE, new SearchBudget(Goal.MARGIN, 5, 4, 3));
    Stream<Attempt> parts =
        Stream.of(5, 7)
            .map(
                seed ->
                    found(bend, ShapeConstraints.NONE, new SearchBudget(Goal.MARGIN, seed, 2, 1)));
    assertEquals(whole.piece(), parts.min(Attempt.order(Goal.MARGIN)).orElseThrow().piece());
  }

  @Test
  void aStopGivesTheBestAttemptAndWhatItMisses() {
    AtomicBoolean stop = new AtomicBoolean();
    Outcome.Missed missed =
        assertInstanceOf(
            Outcome.Missed.class,
            Tuner.tune(
                Samples.tap(),
                ShapeConstraints.NONE,
                QUICK,
                stop::get,
                progress -> stop.set(true)));
    assertTrue(missed.stopped());
    assertTrue(Finding.anyError(missed.best().orElseThrow().analysis().findings()));
  }

  @Test
  void refusesWhatTheTerminalForbids() {
    assertTrue(
        refusal(claiming(Samples.bend(), "0", "0.1256"), ShapeConstraints.NONE)
            .contains("at most 0.125593246"));
    assertTrue(
        refusal(
                claiming(Samples.bend(), "0", "0.12", cost("LR", "0.22", "1")),
                ShapeConstraints.NONE)
            .contains("at most 0.210506664"));
    assertTrue(
        refusal(
                claiming(Samples.bend(), "0", "0.12", cost("LR", "0.1", "0.05")),
                ShapeConstraints.NONE)
            .contains("change the range"));
    assertTrue(
        refusal(claiming(Samples.tap(), "0", "0.12"), ShapeConstraints.NONE)
            .contains("spread <= 0.00000001"));
    assertTrue(refusal(Samples.piece(List.of()), ShapeConstraints.NONE).contains("allows no row"));
    assertTrue(refusal(Samples.piece(List.of("LL")), ShapeConstraints.NONE).contains("not a row"));
  }

  @Test
  void refusesShapesThatCannotBe() {
    List<String> wire = List.of("LL", "RR");
    assertTrue(
        refusal(
                Samples.piece(wire, Samples.port("b", Sense.OUT, "40", "0", Heading.EAST)),
                ShapeConstraints.NONE)
            .contains("overlaps"));
    assertTrue(
        refusal(
                Samples.piece(wire, Samples.port("b", Sense.OUT, "4000", "0", Heading.EAST)),
                ShapeConstraints.NONE)
            .contains("at most 657.6"));
    assertTrue(
        refusal(Samples.tap(), new ShapeConstraints(false, true, List.of(), Optional.empty(), 1))
            .contains("no mirror"));
    assertTrue(
        refusal(
                Samples.bend(),
                new ShapeConstraints(
                    false, false, List.of(Point.of("13", "-5")), Optional.empty(), 1))
            .contains("lies in W"));
    assertTrue(
        refusal(
                Samples.bend(),
                new ShapeConstraints(
                    false, false, List.of(), Optional.of(new Box(0, 0, 548_000, 548_000)), 1))
            .contains("outside the box"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"27.4", "54.8"})
  void halvesOfWMayMeet(String length) {
    found(
        claiming(
            Samples.piece(
                List.of("LL", "RR"), Samples.port("b", Sense.OUT, length, "0", Heading.EAST)),
            "0",
            "0.12"),
        ShapeConstraints.NONE,
        QUICK);
  }
}
