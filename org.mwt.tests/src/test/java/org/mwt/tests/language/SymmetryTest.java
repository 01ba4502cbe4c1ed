package org.mwt.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

class SymmetryTest {
  private static void assertSameCosts(CostTable.Row expected, CostTable.Row actual) {
    assertEquals(expected.multiplicity(), actual.multiplicity());
    assertEquals(0, expected.internal().compareTo(actual.internal()));
    assertEquals(0, expected.relative().compareTo(actual.relative()));
  }

  @Test
  void rotationAndTranslationChangeNoTable() {
    Random random = new Random(3);
    for (PieceAnalysis piece : Texts.libraryPieces()) {
      Point shift =
          new Point(
                  random.nextLong(-90_000_000_000L, 90_000_000_000L), random.nextLong(-1000, 1000))
              .times(Grid.PORT_STEP);
      PieceAnalysis moved =
          PieceAnalysis.of(
              piece.piece().moved(new Pose(shift, Heading.EAST.turned(1 + random.nextInt(3)))),
              Cancellation.NEVER);
      assertEquals(List.of(), moved.findings());
      assertEquals(
          0,
          piece.tightest().orElseThrow().beta().compareTo(moved.tightest().orElseThrow().beta()));
      piece
          .table()
          .orElseThrow()
          .rows()
          .forEach(row -> assertSameCosts(row, moved.table().orElseThrow().row(row.state())));
    }
  }

  @Test
  void reflectionMirrorsEveryTable() {
    for (PieceAnalysis piece : Texts.libraryPieces()) {
      PieceAnalysis image = PieceAnalysis.of(piece.piece().mirrored("image"), Cancellation.NEVER);
      assertEquals(List.of(), image.findings());
      List<Point> tips = piece.ports().stream().map(port -> port.tip().mirrored()).toList();
      for (CostTable.Row row : piece.table().orElseThrow().rows()) {
        String state =
            image.ports().stream()
                .map(port -> row.state().charAt(tips.indexOf(port.tip())) == 'L' ? "R" : "L")
                .collect(Collectors.joining());
        assertSameCosts(row, image.table().orElseThrow().row(state));
      }
    }
  }
}
