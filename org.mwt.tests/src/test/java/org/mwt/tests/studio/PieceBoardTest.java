package org.mwt.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.studio.Designer.at;
import static org.mwt.tests.studio.Designer.shifted;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.ide.studio.Board;
import org.mwt.dsl.ide.studio.NewModule;
import org.mwt.dsl.ide.studio.Picked;
import org.mwt.dsl.ide.studio.Pointer;
import org.mwt.engine.Environment;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.skeleton.BetaSkeleton;
import org.mwt.engine.geometry.skeleton.Intrusion;
import org.mwt.engine.picture.scene.Shape;

/** Drawing a piece. */
class PieceBoardTest {
  private static final List<List<String>> ARCH =
      List.of(
          List.of("17", "4.8"),
          List.of("19.9", "8.1"),
          List.of("24.7", "11.2"),
          List.of("30.1", "11.2"),
          List.of("34.9", "8.1"),
          List.of("37.8", "4.8"));

  private static Designer twoPorts(String text) {
    Designer designer = new Designer(text);
    designer.key('i', at("2", "-3"));
    designer.key('o', at("51", "4"));
    return designer;
  }

  private static Designer drawn(String text) {
    Designer designer = twoPorts(text);
    Pointer end = at("13.7", "-0.1");
    for (List<String> place : ARCH) {
      designer.drag(end, at(place.get(0), place.get(1)));
      end = at(place.get(0), place.get(1));
    }
    designer.drag(end, at("41.5", "0.3"));
    return designer;
  }

  private static Designer drawn() {
    return drawn(NewModule.PIECE.text("arch.mwt"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module m\nimport mwt.terminals\npiece p {\n  allow LL, RR\n  breach >= 0.12\n}\n",
        "module m // no import\r\n\r\npiece p { // two periods\r\n\tallow LL, RR\r\n}",
        "module m piece p {allow LL, RR}",
        "module m\nterminal small = mwt.terminals.small scaled 2\npiece p { /* c */ allow LL, RR }"
      })
  void aPieceIsDrawnBetweenTwoPortsUntilItsClaimsHold(String text) {
    Designer designer = drawn(text);
    assertEquals(List.of(), designer.findings(), designer.text);
    assertEquals(31, designer.gadget().pointCount());
    assertFalse(
        text.contains("\r\n") && designer.text.replace("\r\n", "").contains("\n"),
        "a lone line feed");
  }

  @Test
  void looseEndsAreMarkedUntilTheyAreJoined() {
    assertEquals(2, twoPorts(NewModule.PIECE.text("p")).board().landmarks().size());
    assertEquals(List.of(), drawn().board().landmarks());
  }

  @Test
  void aPointThatIsAddedAndDeletedLeavesTheTextAsItWas() {
    for (String separator : List.of(" ", ", ", " /* kept */ ", "\n    ")) {
      Designer designer = drawn();
      designer.text =
          designer.text.replace("(24.7, 11.2) (30.1", "(24.7, 11.2)" + separator + "(30.1");
      String before = designer.text;
      designer.apply(designer.board().doubleClick(at("27.43", "11.5")).orElseThrow());
      assertEquals(
          before.replace(
              "(24.7, 11.2)",
              "(24.7, 11.2)" + (separator.equals(", ") ? ", " : " ") + "(27.4, 11.5)"),
          designer.text);
      designer.key(Board.DELETE);
      assertEquals(before, designer.text);
    }
  }

  @Test
  void anyPointsCanBeDeletedFromAnyWayOfWritingThem() {
    Random random = new Random(15);
    List<String> gaps = List.of(" ", ", ", ",", " ,\n  ", "\n    ", " // note\n", " /* note */ ");
    for (int round = 0; round < Environment.cases(40, 2_000); round++) {
      StringBuilder text =
          new StringBuilder(
              "module m import mwt.terminals\npiece p {\n  in a: small at (0, 0) heading east");
      List<Point> all = new ArrayList<>();
      for (int boundary = 0; boundary < 3; boundary++) {
        text.append(random.nextBoolean() ? "\n  boundary " : " boundary\n");
        for (int i = random.nextInt(4); i >= 0; i--) {
          all.add(new Point(500_000 + 10_000L * all.size(), random.nextInt(9_999)));
          text.append(all.get(all.size() - 1))
              .append(i == 0 ? "" : gaps.get(random.nextInt(gaps.size())));
        }
      }
      Designer designer = new Designer(text + "\n}");
      List<Point> gone =
          all.stream().filter(point -> random.nextBoolean() || point.equals(all.get(1))).toList();
      designer.selection = gone.stream().map(Picked.Vertex::new).collect(Collectors.toSet());
      designer.key(Board.DELETE);
      assertEquals(
          all.stream().filter(point -> !gone.contains(point)).toList(),
          designer.gadget().points().toList(),
          designer.text);
      assertEquals(
          text.toString().split("note", -1).length, designer.text.split("note", -1).length);
    }
  }

  @Test
  void theHalvesOfWAreKeptWhole() {
    Designer designer = drawn();
    String before = designer.text;
    designer.apply(designer.board().doubleClick(at("13.7", "-11.3")).orElseThrow());
    assertTrue(designer.last.note().contains("half of W"));
    designer.click(at("11", "-11.3"));
    designer.key(Board.DELETE);
    assertEquals(before, designer.text);
    assertEquals(
        6,
        designer.board().within(new Box(-Grid.LIMIT, -Grid.LIMIT, Grid.LIMIT, Grid.LIMIT)).size());
  }

  @Test
  void severalPointsMoveTogetherAndOnlyTheyAreRewritten() {
    Designer designer = drawn();
    String before = designer.text;
    designer.selection =
        designer.board().within(Box.around(List.of(Point.of("20", "10"), Point.of("35", "20"))));
    assertEquals(
        "(24.7, 11.2) and (30.1, 11.2), 5.4000 apart",
        designer
            .board()
            .describe(designer.selection)
            .replace("(30.1, 11.2) and (24.7, 11.2)", "(24.7, 11.2) and (30.1, 11.2)"));
    designer.drag(at("24.5", "11"), at("24.73", "11.66"));
    assertEquals(
        before.replace("(24.7, 11.2) (30.1, 11.2)", "(24.7, 11.7) (30.1, 11.7)"), designer.text);
    designer.apply(designer.board().nudge(designer.selection, Point.of("0", "-0.5")));
    assertEquals(before, designer.text);
  }

  @Test
  void aMovingPointShowsItsLengthsAndTheCirclesThatDecide() {
    Random random = new Random(3);
    int inside = 0;
    String text = drawn().text;
    for (int round = 0; round < 30; round++) {
      Designer designer = new Designer(text);
      Point place =
          new Point(1_000L * (180 + random.nextInt(140)), 1_000L * (40 + random.nextInt(90)));
      designer.drag(at("24.7", "11.2"), new Pointer(place, 0, 1, false));
      assertTrue(
          designer.last.note().matches("\\(.*\\)  ·  edges [\\d.]+ and [\\d.]+"),
          designer.last.note());
      boolean shown =
          designer.last.guides().stream()
              .map(Shape.Circle.class::cast)
              .anyMatch(
                  circle ->
                      Math.hypot(circle.x() - place.drawX(), circle.y() - place.drawY())
                          < circle.radius());
      Piece piece = designer.last.piece().orElseThrow();
      BetaSkeleton skeleton = new BetaSkeleton(BoxIndex.ofPoints(List.of(place)));
      assertEquals(
          piece.edges().stream()
              .anyMatch(edge -> skeleton.worst(edge).filter(Intrusion::fatal).isPresent()),
          shown,
          place.toString());
      inside += shown ? 1 : 0;
    }
    assertTrue(inside > 0 && inside < 30);
  }

  @Test
  void aPortTurnsAndMovesWithItsHalfOfW() {
    Designer designer = twoPorts(NewModule.PIECE.text("p"));
    designer.key('o', at("110", "50"));
    String before = designer.text;
    designer.key('r');
    assertTrue(designer.text.contains("out c: small at (109.6, 54.8) heading north"));
    assertEquals(List.of("outline"), designer.findings().stream().distinct().toList());
    designer.drag(at("105", "54.8"), at("135", "57"));
    assertTrue(designer.text.contains("(137, 54.8) heading north"));
    designer.drag(at("132", "54.8"), shifted(at("104.6", "54.8")));
    "rrr".chars().forEach(key -> designer.key('r'));
    assertEquals(before, designer.text);
    designer.key(Board.DELETE);
    assertEquals(twoPorts(NewModule.PIECE.text("p")).text, designer.text);
  }

  @Test
  void aComputedPositionIsNotOverwritten() {
    Designer designer = drawn();
    designer.text = designer.text.replace("at (54.8, 0)", "at (2 * 27.4, 0)");
    String before = designer.text;
    designer.drag(at("54.8", "5"), at("90", "5"));
    assertEquals(before, designer.text);
    assertTrue(designer.last.note().contains("computed"));
  }

  @ParameterizedTest
  @CsvSource({
    "my gadget-2.MWT, myGadget2",
    "3sat.mwt, gadget3sat",
    "β.mwt, gadget",
    "piece.mwt, piece"
  })
  void aNewFileIsNamedAsFarAsNamesCanBe(String file, String name) {
    for (NewModule kind : NewModule.values()) {
      Designer designer = new Designer(kind.text(file));
      assertEquals(name, designer.entry().name());
      assertEquals(List.of("limit"), designer.findings());
    }
  }
}
