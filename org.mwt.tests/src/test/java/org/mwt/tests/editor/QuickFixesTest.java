package org.mwt.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.ide.studio.Handle;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Point;
import org.mwt.tests.language.Texts;

class QuickFixesTest {
  private static final String TUBE = Texts.tube(2);

  private static String fixed(String text, String title) {
    CheckedFile checked = Texts.check(text);
    List<Fix> fixes =
        checked.problems().stream()
            .flatMap(problem -> QuickFixes.of(checked, problem).stream())
            .toList();
    return TextEdit.apply(
        text,
        fixes.stream()
            .filter(fix -> fix.title().startsWith(title))
            .findFirst()
            .orElseThrow(() -> new AssertionError(checked.problems() + " has only " + fixes))
            .edits());
  }

  @Test
  void pointsSnapToTheGridAndToW() {
    assertEquals(TUBE, fixed(TUBE.replace("(3.3, -4.9)", "(3.30004, -4.9)"), "Snap to"));
    assertEquals(TUBE, fixed(TUBE.replace("(3.3, -4.9)", "(3.4, -4.9)"), "Move the point"));
  }

  @Test
  void importsAreAddedAndSpellingIsMended() {
    assertEquals(
        "module m // note\r\n\r\nimport mwt.wires\r\npiece p = wire",
        fixed("module m // note\r\npiece p = wire", "Import"));
    assertEquals(
        Cursor.HEAD + "piece p = wire", fixed(Cursor.HEAD + "piece p = wier", "Change to"));
  }

  @Test
  void theHalvesOfWMakeAWire() {
    String ports =
        Cursor.HEAD
            + "piece p {\n  in  a: small at (0, 0) heading east\n  out b: small at (27.4, 0) heading east\n}\n";
    String whole = fixed(ports, "Insert each port's");
    assertEquals(
        List.of("warning claim"),
        Texts.check(whole).problems().stream().map(p -> p.severity() + " " + p.code()).toList());
    String half = whole.substring(0, whole.lastIndexOf("  boundary")) + "}\n";
    assertEquals(whole, fixed(half, "Insert port b's"));
    assertEquals(
        whole.replace("}", "  allow LL, RR\n  breach >= 0.12\n}"),
        fixed(whole, "Write the claims"));
  }

  @Test
  void theWrittenClaimsHoldForEveryLibraryPiece() {
    for (PieceAnalysis piece : Texts.libraryPieces()) {
      String wrong =
          Cursor.HEAD
              + "import mwt.classic\nimport mwt.compact\npiece p = "
              + piece.name()
              + " {\n  allow L"
              + "R".repeat(8)
              + " // note\n  breach >= 9\n}\n";
      String text = fixed(wrong, "Write the claims");
      assertTrue(text.contains("// note"), text);
      assertEquals(List.of(), Texts.check(text).problems(), text);
    }
  }

  @Test
  void aHandleMovesEveryMentionOfItsPoint() {
    Declaration tube = Texts.check(TUBE).entries().get(0).declaration();
    Handle tip = Handle.of(tube).get(0);
    assertEquals(31, Handle.of(tube).size());
    assertEquals(
        TUBE.replace("(0, 0)", "(1.23, -0.01)"),
        TextEdit.apply(TUBE, tip.moveTo(Point.of("1.2345", "-0.0051"))));
  }
}
