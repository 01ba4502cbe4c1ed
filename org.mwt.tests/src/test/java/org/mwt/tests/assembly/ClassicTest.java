package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Environment;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.tests.language.Texts;

/** The paper's gadgets, against figures that come from a separate checker. */
class ClassicTest {
  private static final String ZERO = "0.000000000";
  private static final String DELTA_1 = "0.030441535";
  private static final String DELTA_2 = "0.059092184";

  @Test
  void theClauseIsCheapExactlyIfOneLoopIsL() {
    AssemblyAnalysis clause = (AssemblyAnalysis) Gadgets.builtIn("clause");
    String gap = "0.028650649";
    assertEquals(
        Map.of(
            "LLR",
            ZERO,
            "LRL",
            ZERO,
            "RLL",
            ZERO,
            "LRR",
            gap,
            "RLR",
            gap,
            "RRL",
            gap,
            "LLL",
            DELTA_1,
            "RRR",
            "0.087742832"),
        Gadgets.costs(clause));
    assertEquals(24L, Gadgets.census(clause).get("thickLeftBend"));
    Box box = Box.around(clause.points().toList());
    assertTrue(Math.max(box.width(), box.height()) < 3400 * Grid.ONE, box::toString);
  }

  @Test
  void theLoopsOfAClauseCanBeShown() {
    CostTable table =
        Gadgets.assembly(
                """
        assembly inside {
          part all: clause
          port a = all.a  port b = all.b  port c = all.c
          show alpha = all.alpha.first.lower.a
          show hat = all.alpha.second.lower.a
        }""")
            .table()
            .orElseThrow();
    assertEquals(
        List.of("LLRRR", "LRLRR", "RLLLL"),
        table.rows().stream()
            .filter(row -> row.relative().signum() == 0)
            .map(CostTable.Row::state)
            .toList());
  }

  @Test
  void aLoopWithTwoBranchesPrefersThemEqual() {
    assertEquals(
        Map.of("LL", ZERO, "RR", ZERO, "LR", DELTA_1, "RL", DELTA_1),
        Gadgets.costs(Gadgets.builtIn("twoBranches")));
  }

  @Test
  void aLoopClosesOverAnyFourConnections() {
    List<String> kinds = List.of("c", "cPrime", "c0");
    StringBuilder loops = new StringBuilder(Gadgets.HEAD);
    for (int choice = 0; choice < 81; choice++) {
      loops.append(
          "assembly loop%d = bitLoop(%s, %s, %s, %s)\n"
              .formatted(
                  choice,
                  kinds.get(choice % 3),
                  kinds.get(choice / 3 % 3),
                  kinds.get(choice / 9 % 3),
                  kinds.get(choice / 27)));
    }
    CheckedFile checked = Texts.check(loops.toString());
    assertEquals(List.of(), checked.problems());
    List<Port> branches =
        checked.entries().stream()
            .flatMap(entry -> Gadgets.gadget(entry).ports().stream())
            .toList();
    assertEquals(81 * 4 * 2 / 3, branches.size());
    branches.forEach(
        port ->
            assertEquals("493.2", Grid.text(Math.abs(port.tip().x()) + Math.abs(port.tip().y()))));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 300})
  void aLinkOfAnyLengthCostsTheSame(int wires) {
    Map<String, String> costs =
        Gadgets.costs(Gadgets.assembly("assembly one = link(" + wires + ")"));
    assertEquals(
        List.of(ZERO, ZERO, DELTA_1, DELTA_2),
        Stream.of("LLLL", "RRRR", "LLRR", "RRLL").map(costs::get).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 200})
  void aVariableOfAnyLengthHasOneState(int length) {
    AssemblyAnalysis chain = Gadgets.assembly("assembly one = variable(" + length + ", c0, c0)");
    assertEquals(
        Map.of("LL", ZERO, "RR", ZERO, "LR", DELTA_2, "RL", DELTA_1), Gadgets.costs(chain));
    assertEquals(8L * length, chain.assembly().pieceCount());
  }

  @Test
  void aVariableWithMoreExitsThanATableHasColumnsCanBeAPart() {
    String caps =
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> "part cap%d: source before x.top[%d]".formatted(i, i))
            .collect(Collectors.joining("\n"));
    AssemblyAnalysis capped =
        Gadgets.assembly(
            "assembly capped { part x: variable(20, cPrime, c0)\n"
                + caps
                + "\nport a = x.a  port b = x.b }");
    assertEquals(DELTA_1, Gadgets.costs(capped).get("RL"));
  }

  @Test
  void aPairHasThePointsOfTheSharedFile() throws IOException {
    List<Point> expected =
        Files.readAllLines(Environment.shared("data/gadgets/pair.txt")).stream()
            .map(line -> line.split(" "))
            .map(xy -> Point.of(xy[0], xy[1]))
            .toList();
    AssemblyAnalysis pair =
        Gadgets.assembly(
            "assembly closed { part loops: pair(c0, c0)  part end: sink after loops.down }");
    assertEquals(fromLeast(expected), fromLeast(pair.points().toList()));
  }

  private static List<Point> fromLeast(List<Point> points) {
    Point least = Collections.min(points);
    return points.stream().map(point -> point.minus(least)).sorted().toList();
  }
}
