package org.mwt.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.dsl.validation.piece.TerminalValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.number.RootSum;
import org.mwt.tests.cli.Run;

class LibraryTest {
  private static List<List<String>> tsv(String name) throws IOException {
    return Files.readAllLines(Environment.shared("gadgets/" + name)).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t")))
        .toList();
  }

  private static PieceAnalysis piece(String name) {
    return Texts.libraryPieces().stream()
        .filter(piece -> piece.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> cells(Gadget gadget, String state) {
    return TableText.of(gadget).orElseThrow().rows().get(States.row(state)).cells();
  }

  @Test
  void theBuiltInModulesHaveNoFindings() {
    BuiltIns.MODULES.forEach(module -> assertEquals(List.of(), Texts.builtIn(module).problems()));
  }

  @Test
  void theSharedFilesAreAcceptedAsTheyStand() {
    Run run = Run.mwt("check", "--strict", Environment.shared("gadgets")).expect(0);
    assertEquals(
        "Checked 4 files, 19 pieces, 2 terminals: 0 errors, 0 warnings", run.out().strip());
  }

  @Test
  void everyRowAgreesWithTheSeparateChecker() throws IOException {
    Map<String, List<List<String>>> tables =
        tsv("tables.tsv").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get(0),
                    Collectors.mapping(row -> row.subList(1, row.size()), Collectors.toList())));
    assertEquals(19, tables.size());
    tables.forEach(
        (name, rows) ->
            assertEquals(
                rows,
                TableText.of(piece(name)).orElseThrow().rows().stream()
                    .map(TableText.Row::cells)
                    .toList(),
                name));
  }

  @Test
  void everyBetaAgreesWithTheSeparateChecker() throws IOException {
    List<List<String>> pieces = tsv("pieces.tsv");
    assertEquals(19, pieces.size());
    for (List<String> expected : pieces) {
      PieceAnalysis piece = piece(expected.get(0));
      assertEquals(
          expected,
          List.of(
              piece.name(),
              String.join(" ", piece.table().orElseThrow().columns()),
              String.valueOf(piece.pointCount()),
              piece.tightest().orElseThrow().beta().toString()));
    }
  }

  @Test
  void theWiresCostWhatThePaperPrints() {
    PieceAnalysis extended = piece("extendedWire");
    assertEquals(List.of("LL", "1", "455.471523435"), cells(extended, "LL").subList(0, 3));
    assertEquals(List.of("LR", "2", "466.990265006"), cells(extended, "LR").subList(0, 3));
    assertEquals(List.of("RL", "1", "444.283180745"), cells(extended, "RL").subList(0, 3));
    assertEquals(List.of("RR", "1", "455.471523435"), cells(extended, "RR").subList(0, 3));
    assertEquals("0.210506663", cells(piece("wire"), "LR").get(4));
    assertEquals("0.125593246", cells(piece("wire"), "RL").get(4));
  }

  @Test
  void theThickWireCostsWhatThePaperPrints() {
    CheckedFile checked =
        Texts.check(
            """
        module thick
        import mwt.terminals
        import mwt.wires
        terminal papers = small scaled 4.3 { delta 24.0575 }
        piece thick = wire scaled 4.3 { breach >= 0.02 }
        """);
    assertEquals(List.of(), checked.problems());
    assertEquals(
        "0.020571757",
        cells(
                checked
                    .entry("thick")
                    .flatMap(CheckedDeclaration::subject)
                    .flatMap(DeclaredValue::gadget)
                    .orElseThrow(),
                "RL")
            .get(4));
  }

  @Test
  void theLemmaOnWHasThePapersCases() {
    TerminalAnalysis small =
        ((TerminalValue)
                Texts.builtIn("mwt.terminals")
                    .entry("small")
                    .flatMap(CheckedDeclaration::subject)
                    .orElseThrow())
            .analysis();
    assertEquals(21, small.cases().size());
    TerminalAnalysis.Case first = small.cases().get(0);
    assertEquals("v1, v1′", first.name());
    assertEquals(BigInteger.TWO, first.optimum().multiplicity());
    assertWithin("198.72255", first.optimum().weight(), "198.72273");
    assertWithin("202.72577", first.rival().orElseThrow().weight(), "202.72594");
    TerminalAnalysis.Case closest = small.closest().orElseThrow();
    assertEquals("v5, v5′", closest.name());
    assertWithin("3.83677", closest.margin().orElseThrow(), "3.83695");
  }

  private static void assertWithin(String low, RootSum value, String high) {
    assertTrue(
        value.compareTo(RootSum.of(new BigDecimal(low))) >= 0
            && value.compareTo(RootSum.of(new BigDecimal(high))) <= 0,
        value::toString);
  }

  @Test
  void aFileTakesThePlaceOfABuiltInModule() {
    String terminals = BuiltIns.module("mwt.terminals").orElseThrow().source().text();
    CheckedFile wires =
        Texts.workspace(terminals.replace("delta 5.655172", "delta 5.6"))
            .check("built-in/mwt.wires.mwt", Cancellation.NEVER);
    assertTrue(
        wires.problems().get(0).message().startsWith("the breach RL costs 0.015249246"),
        wires.problems()::toString);
  }
}
