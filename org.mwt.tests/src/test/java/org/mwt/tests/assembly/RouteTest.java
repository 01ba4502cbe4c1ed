package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.assembly.route.Router;
import org.mwt.engine.assembly.route.WireKit;
import org.mwt.engine.finding.Code;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.tests.language.Texts;

class RouteTest {
  private static final long PERIOD = Point.of("27.4", "0").x();
  private static final long EXTENDED = Point.of("82.21", "0").x();

  private static String between(String end, String via) {
    return "assembly way { part start: source at (0, 0) heading east  part end: sink at "
        + end
        + "  route start.b to end.a "
        + via
        + " }";
  }

  @Test
  void aLongDistanceIsBridgedAsInThePaper() {
    long hundredths = 23_000_037;
    long extended = hundredths % 2740;
    Map<String, Long> census =
        Gadgets.census(Gadgets.assembly(between("(230000.37, 0) heading east", "")));
    assertEquals(
        Map.of(
            "source",
            1L,
            "sink",
            1L,
            "extendedWire",
            extended,
            "wire",
            hundredths / 2740 - 3 * extended),
        census);
  }

  @Test
  @Tag("full")
  void aTangleOfRoutesIsRefusedAfterABoundedSearch() {
    StringBuilder text =
        new StringBuilder("module t import mwt.wires import mwt.compact assembly a {");
    for (int i = 0; i < 30; i++) {
      text.append(" part s" + i + ": source at (0, " + 548 * i + ") heading east")
          .append(" part t" + i + ": sink at (27400, " + 548 * (29 - i) + ") heading east")
          .append(" route s" + i + ".b to t" + i + ".a");
    }
    assertEquals(
        List.of(Code.LIMIT),
        Texts.check(text + " }").problems().stream().map(finding -> finding.code()).toList());
  }

  @Test
  void bothAxesMayBeOffTheLattice() {
    Map<String, Long> census =
        Gadgets.census(Gadgets.assembly(between("(548.03, 548.02) heading east", "")));
    assertEquals(
        List.of(5L, 1L, 1L),
        List.of(census.get("extendedWire"), census.get("leftBend"), census.get("rightBend")));
  }

  @Test
  void theBridgedLengthsAreTheSumsOfWires() {
    Set<Long> sums = new HashSet<>();
    for (int wires = 0; wires < 40; wires++) {
      for (int extended = 0; extended < 14; extended++) {
        sums.add(wires * PERIOD + extended * EXTENDED);
      }
    }
    WireKit kit = Gadgets.kit();
    for (long length = 0; length < 1000 * Grid.ONE; length += Grid.PORT_STEP) {
      assertEquals(sums.contains(length), kit.bridges(length));
    }
    long from = kit.longDistance().longValueExact();
    assertFalse(kit.bridges(from - Grid.PORT_STEP));
    assertTrue(
        LongStream.range(0, 2740).allMatch(step -> kit.bridges(from + step * Grid.PORT_STEP)));
  }

  @ParameterizedTest
  @CsvSource({
    "100, 0, east",
    "27.41, 0, east",
    "5000, 0, east",
    "300, 274, north",
    "274, -300.5, south",
    "548, 200, east"
  })
  void theMovesThatAFailureNamesDoWork(String x, String y, String heading) {
    List<LocatedFinding> problems =
        Texts.check(Gadgets.HEAD + between("(" + x + ", " + y + ") heading " + heading, ""))
            .problems();
    assertEquals(
        List.of(Code.TERMINAL_MISALIGNED), problems.stream().map(LocatedFinding::code).toList());
    Matcher move =
        Pattern.compile("(?:by|or) \\((\\S+), (\\S+)\\)").matcher(problems.get(0).message());
    List<Point> moves =
        move.results().map(found -> Point.of(found.group(1), found.group(2))).toList();
    assertEquals(2, moves.size());
    moves.forEach(
        shift -> Gadgets.assembly(between(Point.of(x, y).plus(shift) + " heading " + heading, "")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(274, 0) (274, 548) (548, 548) (548, 0)",
        "(411, 548)",
        "(274, -274), (548, 274)"
      })
  void aRoutePassesItsWaypoints(String via) {
    List<Placed> pieces =
        Gadgets.assembly(between("(822, 0) heading east", "via " + via))
            .layout()
            .orElseThrow()
            .pieces();
    Pattern.compile("\\((\\S+), (\\S+?)\\)")
        .matcher(via)
        .results()
        .map(found -> Box.of(Point.of(found.group(1), found.group(2))))
        .forEach(
            waypoint ->
                assertTrue(
                    pieces.stream().anyMatch(placed -> placed.box().meets(waypoint)),
                    waypoint::toString));
  }

  @Test
  void aRouteFindsItsCornersAmongManyWaypoints() {
    String zigzag =
        IntStream.range(1, 100)
            .mapToObj(i -> "(%d * 274, %d)".formatted(i, 274 * (i % 2)))
            .collect(Collectors.joining(" "));
    Map<String, Long> census =
        Gadgets.census(Gadgets.assembly(between("(27400, 0) heading east", "via " + zigzag)));
    assertEquals(List.of(100L, 100L), List.of(census.get("leftBend"), census.get("rightBend")));
  }

  @Test
  void aRouteClosesARingAroundOneWire() {
    Map<String, Long> census =
        Gadgets.census(Gadgets.assembly("assembly ring { part one: wire  route one.b to one.a }"));
    assertEquals(
        List.of(2L, 6L),
        List.of(census.get("wire"), census.values().stream().mapToLong(Long::longValue).sum()));
  }

  @Test
  void routesKeepClearOfPartsAndOfThemselves() {
    Random random = new Random(2);
    int detours = 0;
    for (int round = 0; round < 60; round++) {
      Block source = Gadgets.block("source");
      Block sink = Gadgets.block("sink");
      Pose target =
          new Pose(
              new Point(random.nextInt(50, 70), random.nextInt(-20, 20)).times(PERIOD),
              Heading.values()[random.nextInt(4)]);
      Part start =
          Part.placed(
              "start",
              source,
              source.ports().get(0),
              new Pose(Point.ORIGIN, Heading.values()[random.nextInt(4)]));
      Part end = Part.placed("end", sink, sink.ports().get(0), target);
      Part loop =
          new Part(
              "loop",
              Gadgets.block("twoBranches"),
              new Pose(new Point(25, random.nextInt(-15, 15)).times(PERIOD), Heading.NORTH));
      Function<List<Part>, Part> route =
          obstacles -> {
            Router router = new Router(Gadgets.kit());
            obstacles.forEach(router::avoid);
            return router.route(
                "way", start.ports().get(0), List.of(), end.ports().get(0), Cancellation.NEVER);
          };
      Part way = route.apply(List.of(start, end, loop));
      Assembly all = Assembly.open("all", List.of(start, end, loop, way));
      assertEquals(List.of(), Layout.of(all, Cancellation.NEVER).findings());
      assertEquals(2, all.ports().size());
      detours += way.equals(route.apply(List.of(start, end))) ? 0 : 1;
    }
    assertTrue(detours > 20, "the loop was seldom in the way");
  }

  @Test
  void aRouteWithNoFreeWayShowsWhatIsInIt() {
    List<LocatedFinding> problems =
        Texts.check(
                Gadgets.HEAD
                    + """
        assembly trapped {
          part loop: bitLoop(c0, c0)
          part start: source at (0, 0) heading east
          part end: sink at (822, 0) heading east
          route start.b to end.a
        }""")
            .problems();
    assertEquals(
        List.of("overlap at route start.b to end.a"),
        problems.stream()
            .map(problem -> problem.code() + " at " + problem.location().text())
            .toList());
  }
}
