package org.mwt.tests.certificate;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Environment;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

/** Changes a true certificate of a table. The checker must refuse exactly what has become false. */
class ForgedTableTest {
  private static final Forgery RUN =
      Forgery.of(
          """
          assembly run {
            part first: wire
            part rest: wire * 2 after first.b
            port a = first.a
            port b = rest.b
            show inner = first.b
          }
          """);

  /** The boundary of a piece with one port, from the outer corner to the tip. */
  private static final String DEAD_END =
      """
      (-2.7, 11.2) (2.7, 11.2) (7.5, 8.1) (10.4, 4.8) (13.7, -0.1) (16.7468, 4.9608)
      (19.9818, 7.4784) (23.405, 8.3317) (27.4424, 6.2569) (28.2496, 3.5323) (27.4, 0) (24.1, -4.9)
      (21.2, -8.2) (16.4, -11.3) (11, -11.3) (6.2, -8.2) (3.3, -4.9) (0, 0)
      """;

  /** The lower part of that boundary, and below it the upper part. */
  private static final String ROOM =
      """
      (23.405, 8.3317) (27.4424, 6.2569) (28.2496, 3.5323) (27.4, 0) (24.1, -4.9) (21.2, -8.2)
      (16.4, -11.3) (11, -11.3) (6.2, -8.2) (3.3, -4.9) (0, 0)
      """;

  private static final String CHAIN =
      "(-2.7, 11.2) (2.7, 11.2) (7.5, 8.1) (10.4, 4.8) (13.7, -0.1) (16.7468, 4.9608) (19.9818, 7.4784)";

  /** Takes some paths of each kind, or in the full profile all. */
  private static void forSome(String pattern, Consumer<String> test) {
    Map<String, List<String>> kinds = new TreeMap<>();
    for (String path : RUN.paths("")) {
      if (path.matches(pattern)) {
        kinds
            .computeIfAbsent(
                path.replaceAll("/(\\d+|[LR]+|v\\d v\\d)\\b", "/*"), kind -> new ArrayList<>())
            .add(path);
      }
    }
    assertFalse(kinds.isEmpty(), pattern);
    Random random = new Random(1);
    for (List<String> paths : kinds.values()) {
      Collections.shuffle(paths, random);
      for (String path : paths.subList(0, Math.min(paths.size(), Environment.cases(1, 1000)))) {
        try {
          test.accept(path);
        } catch (AssertionError failure) {
          throw new AssertionError(path + ": " + failure.getMessage(), failure);
        }
      }
    }
  }

  @Test
  void nothingMayBeOmitted() {
    forSome(".*", path -> RUN.without(path).check().refused());
    RUN.without("/terminals/small/cases/v5 v5").check().refused("v5 v5 is missing");
    RUN.without("/pieces/wire/rows/RL").check().refused("/pieces/wire/rows/RL is missing");
  }

  @Test
  void noCoordinateMayMove() {
    forSome(
        ".*/(lower|upper|boundaries/\\d+|witness/\\d+|order)/\\d+/[01]",
        path -> RUN.plus(path, "0.0001").check().refused());
    forSome(".*/at/[01]", path -> RUN.plus(path, "0.01").check().refused());
    forSome(".*/heading", path -> RUN.with(path, "north").check().refused());
    forSome(
        ".*/sense",
        path ->
            RUN.with(path, RUN.at(path).getAsString().equals("in") ? "out" : "in")
                .check()
                .refused());
    forSome(".*/(piece|terminal|table|kind)", path -> RUN.with(path, "other").check().refused());
  }

  @Test
  void aBoundMayBeWidenedAndNotNarrowed() {
    String digit = "0.000000000001";
    forSome(".*/low", path -> RUN.plus(path, digit).check().refused("outside its bounds"));
    forSome(".*/high", path -> RUN.plus(path, "-" + digit).check().refused("outside its bounds"));
    forSome(".*/margin", path -> RUN.plus(path, digit).check().refused("the margin is too high"));
    forSome(".*/margin", path -> RUN.with(path, "'0'").check().refused("there is no margin"));
    forSome(".*/delta", path -> RUN.plus(path, "0.000001").check().refused("outside its bounds"));
    forSome(".*/(low|margin)", path -> RUN.plus(path, "-1").check().proved());
    forSome(".*/high", path -> RUN.plus(path, "1").check().proved());
  }

  @Test
  void nothingMayBeAddedUnchecked() {
    RUN.with("/pieces/wire/rows/LLL", "{low: '0', high: '0'}").check().refused("4 rows");
    RUN.with("/terminals/small/cases/v7 v7", "{margin: '1'}").check().refused("too many cases");
    RUN.with("/neighbours/wire.a wire.a", "{}").check().refused("no gadget has this joint");
    RUN.with("/format", "2").check().refused("format 1");
    RUN.with("/kind", "proof").check().refused("roles is missing");
  }

  @Test
  void aTieMustBeExact() {
    RUN.with("/pieces/wire/ties/0", "[LL, LR]").check().refused("ties are [[LL, RR]]");
    Forgery near = Forgery.of("piece near = thickening");
    assertTrue(near.check().proved().contains("Exact ties: []"));
    near.with("/pieces/near/ties/0", "[LL, RR]").check().refused("its exact ties are []");
  }

  /** The bound lies within 10^-55 of the cost, which is beyond the estimates. */
  @Test
  void costsThatOnlySeemToTieAreNotTakenForEqual() {
    Forgery wire = Forgery.of("piece one = wire");
    var table = Forgery.last("piece one = wire").table().orElseThrow();
    String cost = table.row("LL").reduced().round(55).toPlainString();
    wire.with("/pieces/one/rows/LL/low", "'" + cost + "'").check().refused("too close");
  }

  @Test
  void aWitnessMustBeAnOptimalTriangulation() {
    String witness = "/pieces/wire/rows/LL/witness";
    RUN.with(witness, RUN.at("/pieces/wire/rows/RR/witness").toString())
        .check()
        .refused("the witness of LL is no triangulation");
    RUN.with(witness + "/99", Forgery.points("(0, 0) (27.4, 0)"))
        .check()
        .refused("no triangulation");
    // Flipping a diagonal gives no triangulation, an equal optimum, or a heavier triangulation.
    PieceAnalysis wire = (PieceAnalysis) Forgery.last("piece one = wire");
    List<Edge> edges = new ArrayList<>(wire.piece().edges());
    edges.addAll(wire.sides(0));
    edges.addAll(wire.diagonals(0));
    int heavier = 0;
    for (int i = 0; i < wire.diagonals(0).size(); i++) {
      Edge old = wire.diagonals(0).get(i);
      List<Point> across =
          wire.points()
              .filter(
                  point ->
                      edges.containsAll(
                          List.of(new Edge(point, old.a()), new Edge(point, old.b()))))
              .toList();
      Edge flipped = new Edge(across.get(0), across.get(1));
      CompiledCheck check =
          RUN.with(witness + "/" + i, Forgery.points(flipped.a() + " " + flipped.b())).check();
      if (Point.orientation(flipped.a(), flipped.b(), old.a())
              * Point.orientation(flipped.a(), flipped.b(), old.b())
          >= 0) {
        check.refused("the witness of LL is no triangulation");
      } else if (flipped.length().compareTo(old.length()) == 0) {
        check.proved();
      } else {
        check.refused("the witness of LL is no optimum");
        heavier++;
      }
    }
    assertTrue(heavier > 0);
  }

  @Test
  void anyOrderOfEliminationGivesTheSameTable() {
    Forgery four =
        Forgery.of("assembly four {\n part all: wire * 4\n port a = all.a\n port b = all.b\n}");
    List<Object> order = new ArrayList<>(four.at("/gadgets/four/order").getAsJsonArray().asList());
    Collections.rotate(order, 1);
    assertEquals(
        four.check().proved(), four.with("/gadgets/four/order", order.toString()).check().proved());
    four.with("/gadgets/four/order/99", order.get(0).toString())
        .check()
        .refused("each terminal once");
    four.with("/gadgets/four/order/99", Forgery.points("(0, 0)").replaceAll("^.|.$", ""))
        .without("/gadgets/four/columns/0")
        .check()
        .refused("an open port is not a column");
  }

  private static Forgery withWireAt(String x, String y, String heading) {
    return RUN.with(
        "/gadgets/run/placements/99",
        "{piece: wire, at: ['" + x + "', '" + y + "'], heading: " + heading + "}");
  }

  @Test
  void piecesMustKeepApart() {
    withWireAt("0", "0", "east").check().refused("do not fit");
    RUN.with("/gadgets/run/placements/1/heading", "north").check().refused("do not fit");
    withWireAt("5", "1", "east").check().refused("meets");
    withWireAt("13.7", "23.5", "east").check().refused("out of the beta-skeleton");
    withWireAt("13.7", "22.5", "east").check().refused("they share");
    withWireAt("-47", "0", "east").check().refused("lies in W around port");
  }

  @Test
  void aPieceMustBeOnePlaneFigureOfForcedEdges() {
    RUN.withBoundary("wire", "(11, -11.3) (11, 20)").check().refused("meets");
    RUN.withBoundary("wire", "(0, 50) (1, 50)").check().refused("not connected");
    RUN.withBoundary("wire", "(11, -11.3) (-40, -30)").check().refused("out of the beta-skeleton");
    RUN.withBoundary("wire", "(0, 0) (2.7, 11.2)")
        .check()
        .refused("a long side of port a is taken");
    RUN.withBoundary("wire", "(11, -11.3) (11.5, -10.3)")
        .check()
        .refused("lies in W around port a");
    RUN.withBoundary("wire", "(11, -11.3) (11, -11.3)").check().refused("both ends");
  }

  private static String sink(String... boundaries) {
    return "piece end {\n in a: small at (0, 0) heading east\n boundary "
        + String.join("\n boundary ", boundaries)
        + "\n}\n";
  }

  @Test
  void aSpurFromASharedCornerMayNotLieInTheNeighbour() {
    String wall =
        "(2.7, 11.2) (1.5, 16.7) (3.8, 22.2) (8, 26.5) (13.5, 28.5) (19, 27.5) (23.5, 24) (26, 19) (25.5, 13.5) ";
    String back = " (16.7468, 4.9608) (13.7, -0.1) (10.4, 4.8) (7.5, 8.1) (2.7, 11.2)";
    Forgery joined =
        Forgery.of(
            sink(CHAIN + back, wall + ROOM)
                + "assembly pair {\n part run: wire\n part last: end after run.b\n port a = run.a\n}");
    joined.check().proved();
    joined
        .withBoundary("wire", "(30.1, 11.2) (34.7, 14.4) (40.9, 16.5)")
        .check()
        .refused("lies in the tube");
  }

  @Test
  void aPortMayNotHaveTubeOnBothSides() {
    String wall =
        "(-2.7, 11.2) (-2, 17.5) (2.5, 23) (8.5, 26) (15, 26) (21, 23.5) (25, 19) (25.5, 13.5) ";
    Forgery.of(sink(DEAD_END))
        .with(
            "/pieces/end/boundaries",
            "[" + Forgery.points(CHAIN) + "," + Forgery.points(wall + ROOM) + "]")
        .check()
        .refused("the tube is behind port a");
  }

  @Test
  void twoPortsMayNotLieAtOnePlace() {
    Forgery end = Forgery.of(sink(DEAD_END));
    end.check().proved();
    end.with("/pieces/end/ports/1", end.at("/pieces/end/ports/0").toString())
        .with("/pieces/end/ports/1/name", "b")
        .check()
        .refused("a long side of port b is taken");
  }

  @Test
  void aTerminalMustForceALongSide() {
    Forgery tall = RUN.with("/terminals/small/upper/0", "['2.7', '40']");
    for (String path : RUN.paths("/terminals/small/cases")) {
      tall = path.endsWith("margin") ? tall.with(path, "'0.000000000001'") : tall;
    }
    tall.check().refused("/cases/", "the margin is too high");
    RUN.with("/terminals/small/upper/3", "['13.7', '0.1']").check().refused("can pass the tip");
  }

  @Test
  void aFileIsReadHoweverItWasSaved() {
    String proved = RUN.check().proved();
    String text = new GsonBuilder().setPrettyPrinting().create().toJson(RUN.json());
    for (byte[] bytes :
        List.of(
            text.replace("\n", "\r\n").getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_16LE),
            text.getBytes(UTF_16))) {
      assertEquals(proved, CompiledCheck.of(bytes).proved());
    }
  }

  @Test
  void malformedInputIsRefusedInOneLine() {
    String text = RUN.json().toString();
    Map.of(
            "",
            "malformed JSON",
            text.substring(0, text.length() / 2),
            "malformed JSON at /",
            text + "}",
            "text after its end",
            "[".repeat(100_000),
            "nested too deeply",
            "[]",
            "/format is missing",
            text.replace("\"kind\"", "\"format\":1,\"kind\""),
            "/format stands twice",
            text.replace("\"5.655172\"", "\"1e999999999\""),
            "/delta must be a plain number",
            text.replace("\"3.3\"", "\"3.30001\""),
            "at most 4 decimals")
        .forEach((bad, cause) -> CompiledCheck.of(bad.getBytes(UTF_8)).refused(cause));
    forSome(".*", path -> RUN.with(path, "[[]]").check().refused());
    CompiledCheck.withArguments().refused("name one file");
    CompiledCheck.withArguments("absent.json").refused("there is no file absent.json");
  }

  @Test
  void theCheckerIsAsciiAndHasNoFloatingPoint() throws IOException {
    String source = CompiledCheck.source();
    assertTrue(source.chars().allMatch(letter -> letter < 128));
    String code =
        source.replaceAll("(?s)\"\"\".*?\"\"\"|/\\*.*?\\*/|//[^\n]*|\"(\\\\.|[^\"\\\\])*\"", "");
    assertTrue(code.contains("requireSkeleton"));
    assertFalse(
        Pattern.compile("[Dd]ouble|[Ff]loat|\\d\\.\\d|Math\\.(?!max)").matcher(code).find());
  }
}
