package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;
import org.mwt.tests.language.Texts;

/** Holds the tables of assemblies equal to those found in slow and obvious ways. */
class TableTest {
  private static final List<String> TILES =
      List.of(
          "wire",
          "leftBend",
          "rightBend",
          "inverter",
          "insulator",
          "leftTap",
          "rightTap",
          "crossing",
          "oneOfThree",
          "anyOfThree",
          "source",
          "sink");

  /**
   * Grows a layout by putting random pieces on random open ports, and keeps each step that is
   * sound.
   */
  private static Assembly grow(Random random, List<Part> seed, List<String> kinds, int size) {
    List<Part> parts = new ArrayList<>(seed);
    for (int attempt = 0; attempt < 40 && parts.size() < size; attempt++) {
      List<Port> open = Assembly.open("grown", parts).ports();
      if (open.isEmpty()) {
        break;
      }
      Port target = open.get(random.nextInt(open.size()));
      Block block = Gadgets.block(kinds.get(random.nextInt(kinds.size())));
      List<Port> fitting =
          block.ports().stream()
              .filter(
                  port ->
                      port.sense() != target.sense() && port.terminal().equals(target.terminal()))
              .toList();
      if (!fitting.isEmpty()) {
        parts.add(
            Part.placed(
                "part" + parts.size(),
                block,
                fitting.get(random.nextInt(fitting.size())),
                target.pose()));
        if (!Layout.of(Assembly.open("grown", parts), Cancellation.NEVER).findings().isEmpty()) {
          parts.remove(parts.size() - 1);
        }
      }
    }
    return Assembly.open("grown", parts);
  }

  private static List<Part> one(String piece) {
    return List.of(new Part("first", Gadgets.block(piece), Pose.IDENTITY));
  }

  /** A ring with a random tile at its top and at its bottom. */
  private static List<Part> ring(Random random) {
    List<String> tiles = List.of("inverter", "insulator", "rightTap");
    Chain.Run turn = new Chain.Run(Gadgets.block("leftBend"), 2);
    Supplier<Chain.Run> tile =
        () -> new Chain.Run(Gadgets.block(tiles.get(random.nextInt(tiles.size()))), 1);
    return List.of(
        new Part(
            "ring", new Chain("ring", List.of(tile.get(), turn, tile.get(), turn)), Pose.IDENTITY));
  }

  @Test
  void eliminationAgreesWithBruteForce() {
    Random random = new Random(11);
    Set<Boolean> breached = new HashSet<>();
    for (int round = 0; round < 24; round++) {
      Assembly assembly =
          round % 2 == 0
              ? grow(random, ring(random), TILES, 3)
              : grow(random, one(TILES.get(random.nextInt(TILES.size()))), TILES, 4);
      breached.add(compareWithBruteForce(AssemblyAnalysis.of(assembly, Cancellation.NEVER)));
    }
    assertEquals(Set.of(true, false), breached);
  }

  /**
   * Tries every state of every terminal, with the pieces' internal costs. Returns whether the
   * optimum breaches.
   */
  private static boolean compareWithBruteForce(AssemblyAnalysis analysis) {
    Layout layout = analysis.layout().orElseThrow();
    List<Pose> places =
        layout.pieces().stream()
            .flatMap(placed -> placed.ports().stream())
            .map(Port::pose)
            .distinct()
            .toList();
    List<List<Integer>> uses =
        layout.pieces().stream()
            .map(
                placed -> placed.ports().stream().map(port -> places.indexOf(port.pose())).toList())
            .toList();
    List<Integer> columns =
        analysis.ports().stream().map(port -> places.indexOf(port.pose())).toList();
    RootSum sides =
        analysis
            .layout()
            .orElseThrow()
            .pieces()
            .get(0)
            .ports()
            .get(0)
            .terminal()
            .side()
            .times(places.size() - columns.size());
    BiFunction<Integer, Integer, CostTable.Row> row =
        (piece, states) ->
            layout
                .pieces()
                .get(piece)
                .piece()
                .table()
                .orElseThrow()
                .row(word(uses.get(piece), states));
    ToDoubleFunction<Integer> estimate =
        states ->
            IntStream.range(0, uses.size())
                .mapToDouble(piece -> row.apply(piece, states).internal().estimate())
                .sum();
    Function<Integer, RootSum> internal =
        states ->
            IntStream.range(0, uses.size())
                .mapToObj(piece -> row.apply(piece, states).internal())
                .reduce(sides, RootSum::plus);
    CostTable table = analysis.table().orElseThrow();
    boolean breached = false;
    for (Map.Entry<String, List<Integer>> group :
        IntStream.range(0, 1 << places.size())
            .boxed()
            .collect(Collectors.groupingBy(states -> word(columns, states)))
            .entrySet()) {
      double least = group.getValue().stream().mapToDouble(estimate).min().orElseThrow();
      List<Integer> close =
          group.getValue().stream()
              .filter(states -> estimate.applyAsDouble(states) < least + 1e-6)
              .toList();
      RootSum best = Collections.min(close.stream().map(internal).toList());
      assertEquals(0, best.compareTo(table.row(group.getKey()).internal()), group.getKey());
      breached |=
          table.row(group.getKey()).relative().signum() == 0
              && close.stream()
                  .filter(states -> internal.apply(states).compareTo(best) == 0)
                  .anyMatch(
                      states ->
                          IntStream.range(0, uses.size())
                              .anyMatch(
                                  piece ->
                                      layout
                                          .pieces()
                                          .get(piece)
                                          .piece()
                                          .claims()
                                          .isBreach(row.apply(piece, states).state())));
    }
    assertEquals(
        breached ? List.of(Code.BREACH) : List.of(),
        analysis.findings().stream().map(Finding::code).toList());
    return breached;
  }

  private static String word(List<Integer> places, int states) {
    return places.stream()
        .map(place -> ((states >> place) & 1) == 0 ? "L" : "R")
        .collect(Collectors.joining());
  }

  @Test
  void aChainHasTheTableOfItsPointsAsOnePiece() {
    Random random = new Random(5);
    List<String> kinds =
        List.of(
            "wire",
            "wire",
            "extendedWire",
            "leftBend",
            "rightBend",
            "inverter",
            "insulator",
            "thickening",
            "thinning",
            "c0",
            "c",
            "cPrime",
            "leftTap",
            "sink");
    BigInteger most = BigInteger.ZERO;
    for (int round = 0; round < 14; round++) {
      AssemblyAnalysis chain =
          AssemblyAnalysis.of(grow(random, one(kinds.get(round)), kinds, 4), Cancellation.NEVER);
      PieceAnalysis whole = PieceAnalysis.of(asOnePiece(chain), Cancellation.NEVER);
      assertTrue(whole.valid(), whole.findings()::toString);
      assertEquals(whole.points().sorted().toList(), chain.points().sorted().toList());
      assertEquals(whole.pointCount(), chain.pointCount());
      for (CostTable.Row expected : whole.table().orElseThrow().rows()) {
        CostTable.Row row = chain.table().orElseThrow().row(expected.state());
        assertEquals(
            expected.multiplicity(),
            row.multiplicity(),
            () -> Gadgets.census(chain) + " " + row.state());
        assertEquals(
            List.of(0, 0, 0),
            List.of(
                expected.internal().compareTo(row.internal()),
                expected.reduced().compareTo(row.reduced()),
                expected.relative().compareTo(row.relative())));
        most = most.max(row.multiplicity());
      }
    }
    assertTrue(most.intValueExact() > 3, "no chain has tied optima");
  }

  /** Each forced edge becomes a boundary of its own. */
  private static Piece asOnePiece(AssemblyAnalysis chain) {
    return new Piece(
        "whole",
        chain.ports(),
        chain.layout().orElseThrow().edges().map(edge -> List.of(edge.a(), edge.b())).toList(),
        Claims.NONE);
  }

  @Test
  void aShownStateSplitsTheRows() {
    String body =
        " { part run: wire * 4  part flip: inverter after run.b  port a = run.a  port b = flip.b ";
    CostTable plain = Gadgets.assembly("assembly plain" + body + "}").table().orElseThrow();
    CostTable shown =
        Gadgets.assembly("assembly shown" + body + "show inner = run[2].b }").table().orElseThrow();
    assertEquals(List.of("a", "b", "inner"), shown.columns());
    for (CostTable.Row row : plain.rows()) {
      assertEquals(
          0,
          row.internal()
              .compareTo(
                  Collections.min(
                      List.of(
                          shown.row(row.state() + "L").internal(),
                          shown.row(row.state() + "R").internal()))));
    }
    assertEquals(0, shown.row("LRL").relative().compareTo(plain.row("LR").relative()));
    assertEquals("0.336099909", shown.row("LRR").relative().toString());
  }

  @Test
  void aLongWireHasOneOptimumForEachPlaceOfItsBreach() {
    AssemblyAnalysis run =
        Gadgets.assembly("assembly run { part all: wire * 5000  port a = all.a  port b = all.b }");
    assertEquals(14 * 5000 + 3, run.pointCount());
    assertEquals(
        List.of(1, 5001, 5000, 1),
        run.table().orElseThrow().rows().stream()
            .map(row -> row.multiplicity().intValueExact())
            .toList());
    assertEquals(Gadgets.costs(Gadgets.builtIn("wire")), Gadgets.costs(run));
  }

  @Test
  void anAssemblyInsideIsBreachedByItsOwnClaims() {
    CheckedFile checked =
        Texts.check(
            Gadgets.HEAD
                + """
        assembly unlinked { part gap: insulator  port a = gap.a  port b = gap.b  allow RL, LL, RR  spread <= 0.001 }
        assembly outer { part inner: unlinked  port a = inner.a  port b = inner.b  allow LL, LR, RL, RR  spread <= 0.001 }
        """);
    assertEquals(1, checked.problems().size(), checked.problems()::toString);
    assertTrue(
        checked
            .problems()
            .get(0)
            .message()
            .contains(
                "row LR breaches inner (unlinked) with the states LR at a, b, at a cost of 0.000000005"),
        checked.problems()::toString);
  }

  @Test
  void aLayoutThatIsTooWideIsRefused() {
    int side = 18;
    List<Part> parts = new ArrayList<>();
    long tile = Point.of("109.6", "0").x();
    BiConsumer<String, Pose> place =
        (piece, pose) -> {
          Block block = Gadgets.block(piece);
          parts.add(Part.placed(piece + parts.size(), block, block.ports().get(0), pose));
        };
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        place.accept("crossing", new Pose(new Point(i * tile, j * tile), Heading.EAST));
      }
      place.accept("source", new Pose(new Point(0, i * tile), Heading.EAST));
      place.accept("sink", new Pose(new Point(side * tile, i * tile), Heading.EAST));
      place.accept("source", new Pose(new Point(i * tile + tile / 2, -tile / 2), Heading.NORTH));
      place.accept(
          "sink", new Pose(new Point(i * tile + tile / 2, side * tile - tile / 2), Heading.NORTH));
    }
    List<Finding> findings =
        AssemblyAnalysis.of(Assembly.closed("grid", parts), Cancellation.NEVER).findings();
    assertEquals(List.of(Code.LIMIT), findings.stream().map(Finding::code).toList());
    assertTrue(findings.get(0).message().contains("side by side"), findings::toString);
  }
}
