package org.mwt.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mwt.dsl.ide.studio.ClaimRelief;
import org.mwt.dsl.ide.studio.KeyedPicture;
import org.mwt.dsl.ide.studio.Optima;
import org.mwt.dsl.ide.studio.PartShare;
import org.mwt.dsl.ide.studio.PieceChange;
import org.mwt.dsl.ide.studio.ProofSteps;
import org.mwt.dsl.ide.studio.RowComparison;
import org.mwt.dsl.ide.studio.RowListing;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.proof.Lemma;

/** The reasons for a cost add up to the table's own numbers. */
class ExplanationTest {
  private static final String HEAD =
      "module m import mwt.terminals import mwt.wires import mwt.compact\n";

  static Stream<Gadget> gadgets() {
    return Stream.concat(
        Stream.of("inverter", "leftTap", "source")
            .map(
                name ->
                    Designer.builtIn("mwt.compact", name)
                        .subject()
                        .orElseThrow()
                        .gadget()
                        .orElseThrow()),
        Stream.of(
                "part w: wire * 3 port a = w.a port b = w.b",
                "part w: wire * 2 part n: inverter after w.b port a = w.a port b = n.b show s = n.a",
                "part s: source part t: leftTap after s.b part r: rightBend after t.branch port a = t.b port b = r.b",
                "part n: inverter route n.b to n.a")
            .map(body -> new Designer(HEAD + "assembly it { " + body + " }").gadget()));
  }

  @ParameterizedTest
  @MethodSource("gadgets")
  void steppingMeetsEachOptimumOnce(Gadget gadget) {
    List<CostTable.Row> rows = gadget.table().orElseThrow().rows();
    Optima optima = new Optima(gadget);
    for (int row = 0; row < rows.size(); row++) {
      Set<Set<Edge>> seen = new HashSet<>();
      int count = rows.get(row).multiplicity().intValueExact();
      for (int number = 0; number < count; number++) {
        Set<Edge> edges = optima.get(row, number).orElseThrow().edges();
        assertTrue(seen.add(edges));
        assertEquals(0, Edge.weight(edges).compareTo(rows.get(row).internal()));
      }
      assertEquals(Optional.empty(), optima.get(row, count));
    }
  }

  @ParameterizedTest
  @MethodSource("gadgets")
  void theEdgesThatDifferAndTheDeltasMakeTheDifference(Gadget gadget) {
    List<CostTable.Row> rows = gadget.table().orElseThrow().rows();
    for (int row = 0; row < rows.size(); row++) {
      for (int other = 0; other < rows.size(); other++) {
        RowComparison comparison = RowComparison.of(gadget, row, 0, other).orElseThrow();
        assertEquals(
            0,
            comparison
                .difference()
                .compareTo(rows.get(row).relative().minus(rows.get(other).relative())));
        assertTrue(Collections.disjoint(comparison.first(), comparison.second()));
      }
      if (gadget instanceof AssemblyAnalysis assembly) {
        assertEquals(
            0,
            PartShare.of(assembly, row).stream()
                .map(PartShare::adds)
                .reduce(RootSum::plus)
                .orElseThrow()
                .compareTo(rows.get(row).relative()));
      }
    }
  }

  @Test
  void theBreachedPartBearsTheCost() {
    Gadget gadget =
        new Designer(
                HEAD
                    + "assembly it { part w: wire part n: inverter after w.b port a = w.a port b = n.b show s = n.a }")
            .gadget();
    assertEquals(
        List.of("w", "0.210506663", "1", "a: L, b: R"),
        PartShare.breakdown((AssemblyAnalysis) gadget, States.row("LLR")).lines().get(1));
  }

  private static Designer bend(String claims) {
    return new Designer(
        HEAD
            + Nodes.location(Designer.builtIn("mwt.wires", "leftBend").declaration())
                .text()
                .replaceFirst("(?s)allow.*", claims + " }"));
  }

  /** The sign says whether the first row is to get dearer against the second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "allow LL, RR | -1",
        "allow LL cost RR in 0 .. 0.00001 | -1",
        "allow LL cost RR in 0.1 .. 0.2 | 1",
        "allow LL breach >= 0.1 | 1"
      })
  void aSmallStepAlongTheArrowsBringsAClaimNearer(String claims, int sign) {
    for (String place : List.of("(45.015, -7.19)", "(45.015, -7.205)")) {
      Designer designer = bend(claims);
      designer.text = designer.text.replace("(45.015, -7.197)", place);
      PieceAnalysis piece = (PieceAnalysis) designer.gadget();
      if (piece.table().orElseThrow().cheapest().state().equals("LL")) {
        Witness.Rows witness = (Witness.Rows) piece.findings().get(0).witness();
        Map<Point, Point> moves = ClaimRelief.moves(piece, witness);
        Piece moved =
            new Piece(
                "moved",
                piece.ports(),
                piece.piece().boundaries().stream()
                    .map(
                        path ->
                            path.stream()
                                .map(
                                    point ->
                                        point.plus(
                                            new Point(
                                                moves.getOrDefault(point, Point.ORIGIN).x() / 5_000,
                                                moves.getOrDefault(point, Point.ORIGIN).y()
                                                    / 5_000)))
                                .toList())
                    .toList(),
                piece.claims());
        Function<Gadget, RootSum> gap =
            gadget ->
                gadget
                    .table()
                    .orElseThrow()
                    .row("RR")
                    .reduced()
                    .minus(gadget.table().orElseThrow().row("LL").reduced());
        assertEquals(
            sign,
            gap.apply(PieceAnalysis.of(moved, Cancellation.NEVER)).compareTo(gap.apply(piece)));
        return;
      }
    }
    throw new AssertionError("neither place makes LL the cheapest row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "allow LL, RR breach >= 0.12 | ''",
        "allow LL, LR, RL | LR RL RR",
        "allow LL, RR, RL spread <= 0.13 | ''",
        "allow LL, RR breach >= 0.3 | LR RL",
        "allow LL, RR cost RL in 0.2 .. 0.3 | RL"
      })
  void everyRowWhoseClaimIsFalseIsMarked(String claims, String rows) {
    CheckedDeclaration entry = bend(claims).entry();
    RowListing listing = RowListing.of(entry.subject().orElseThrow()).orElseThrow();
    assertEquals(
        rows,
        listing.table().rows().stream()
            .filter(row -> listing.cells(row).get(5).endsWith(": false"))
            .map(TableText.Row::name)
            .collect(Collectors.joining(" ")));
    assertEquals(rows.isEmpty(), entry.fault().isEmpty());
  }

  @Test
  void aTableSortsByValue() {
    RowListing listing =
        RowListing.of(Designer.builtIn("mwt.wires", "wire").subject().orElseThrow()).orElseThrow();
    BiFunction<Integer, Boolean, String> order =
        (column, down) ->
            listing.sorted(column, down).stream()
                .map(TableText.Row::name)
                .collect(Collectors.joining(" "));
    assertEquals(
        List.of("RR RL LR LL", "LL RR RL LR", "LR RL LL RR", "LL RR LR RL"),
        List.of(
            order.apply(0, true),
            order.apply(4, false),
            order.apply(4, true),
            order.apply(5, false)));
    RowListing cases =
        RowListing.of(Designer.builtIn("mwt.terminals", "small").subject().orElseThrow())
            .orElseThrow();
    for (int column = 0; column < cases.headings().size(); column++) {
      assertEquals(Set.copyOf(cases.table().rows()), Set.copyOf(cases.sorted(column, true)));
    }
  }

  @ParameterizedTest
  @EnumSource(KeyedPicture.Format.class)
  void anExportHasTheLegend(KeyedPicture.Format format) {
    DeclaredValue wire = Designer.builtIn("mwt.wires", "wire").subject().orElseThrow();
    RowComparison two = RowComparison.of(wire.gadget().orElseThrow(), 1, 0, 0).orElseThrow();
    String text =
        KeyedPicture.of(List.of(two.over(wire.scene().orElseThrow())), two.meanings())
            .export("wire", format)
            .asString();
    assertTrue(
        text.contains("only LR") && text.contains("only LL") && !text.contains("state L"), text);
  }

  @Test
  void aFailingStepOfTheProofLeadsToItsPiece() {
    Workspace workspace = Designer.SHARED.copy();
    workspace.put(
        SourceText.of(
            "mine.mwt",
            bend("allow LL, RR")
                .text
                .replace("import mwt.compact", "import mwt.classic")
                .replace("(47.258, 16.768)", "(47.258, 12.768)")));
    Modules modules = workspace.modules();
    ProofSteps steps =
        ProofSteps.of(
            workspace,
            modules,
            ProofSteps.libraryOf(modules, modules.source("mine.mwt")),
            Cancellation.NEVER);
    Lemma failed =
        steps.proof().lemmas().stream()
            .filter(lemma -> lemma.verdict() == Lemma.Verdict.FAILS)
            .findFirst()
            .orElseThrow();
    assertEquals(
        modules.source("mine.mwt").orElseThrow().declaration("leftBend").orElseThrow(),
        steps.about(failed).get(0));
    steps.proof().lemmas().forEach(lemma -> assertFalse(steps.about(lemma).isEmpty(), lemma.id()));
  }

  @Test
  void aRepairSaysWhatItMoves() {
    Designer designer = bend("allow LL, RR");
    PieceAnalysis after = (PieceAnalysis) designer.gadget();
    designer.text = designer.text.replace("(45.015, -7.197)", "(45, -7)");
    assertEquals(
        "This moves 1 of 59 points: (45, -7) to (45.015, -7.197).",
        new PieceChange(((PieceAnalysis) designer.gadget()).piece(), after).summary());
    designer.text = designer.text.replace("(45, -7)", "");
    assertEquals(
        "This removes 0 of 58 points and adds 1.",
        new PieceChange(((PieceAnalysis) designer.gadget()).piece(), after).summary());
  }
}
