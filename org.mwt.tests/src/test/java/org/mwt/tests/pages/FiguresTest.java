package org.mwt.tests.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.tests.cli.Program;
import org.mwt.tests.cli.Run;
import org.mwt.tests.language.Texts;

/** {@code mwt draw}, and the choices of {@code mwt table}. */
class FiguresTest {
  @TempDir private Path folder;

  private String drawn(String file, Object... options) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("draw", "mwt.wires", "leftBend", "-o", folder.resolve(file)));
    words.addAll(List.of(options));
    Run.mwt(words.toArray()).expect(0);
    return Files.readString(folder.resolve(file));
  }

  private static long count(String text, String part) {
    return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
  }

  @Test
  void aFigureHasTheRowsLabelsCirclesAndWidthThatAreAskedFor() throws IOException {
    String plain = drawn("a.svg", "--width", "2.54");
    assertTrue(
        plain.contains("width=\"72pt\"") && plain.contains(">a<") && !plain.contains("<circle"),
        plain);
    String rows = drawn("b.svg", "--rows", "allowed,l?");
    assertEquals(
        List.of(1L, 1L, 1L, 0L),
        Stream.of(">LL: 0", ">RR: 0", ">LR: 0", ">RL: 0").map(row -> count(rows, row)).toList());
    assertEquals(0, count(drawn("c.svg", "--rows", "LL", "--labels", "none"), "<text"));
    assertTrue(drawn("d.ipe", "--labels", "points").contains("(3.3, -4.9)"));
    PieceAnalysis bend =
        Texts.libraryPieces().stream()
            .filter(piece -> piece.name().equals("leftBend"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        2L * bend.piece().edges().size(), count(drawn("e.svg", "--beta-circles"), "<circle"));
  }

  @Test
  void tikzAndAMarkedTableCompileAloneAndThroughInput() throws Exception {
    drawn("figure.tex", "--rows", "LL,RR", "--beta-circles", "--width", "8");
    Files.writeString(
        folder.resolve("table.tex"),
        Run.mwt(
                "table",
                "mwt.wires",
                "wire",
                "--format",
                "tex",
                "--mark-allowed",
                "--columns",
                "relative")
            .expect(0)
            .out());
    assertEquals(2, count(Files.readString(folder.resolve("table.tex")), "mathbf"));
    Files.writeString(
        folder.resolve("paper.tex"),
        """
        \\documentclass{article}\\usepackage{tikz}\\begin{document}
        \\setbox0\\hbox{\\input{figure}\\unskip}\\typeout{WIDE \\the\\wd0}\\box0 \\input{table}\\end{document}
        """);
    String latex = Environment.program("pdflatex").toString();
    Program.run(
            new ProcessBuilder(latex, "-halt-on-error", "figure.tex").directory(folder.toFile()))
        .expect(0);
    String log =
        Program.run(
                new ProcessBuilder(latex, "-halt-on-error", "paper.tex").directory(folder.toFile()))
            .expect(0)
            .out();
    assertEquals(
        8,
        Double.parseDouble(log.replaceFirst("(?s).*WIDE ([0-9.]+)pt.*", "$1")) / 72.27 * 2.54,
        0.05);
  }

  @Test
  void whatCannotBeDrawnIsNamed() {
    for (String[] wrong :
        new String[][] {
          {"--rows=LLL", "there is no row LLL"},
          {"--schematic", "only an assembly"},
          {"--width=0", "from 1 to 500"}
        }) {
      assertTrue(
          Run.mwt("draw", "mwt.wires", "wire", "-o", folder.resolve("a.svg"), wrong[0])
              .expect(2)
              .err()
              .contains(wrong[1]));
    }
    assertTrue(
        Run.mwt("draw", "mwt.wires", "wire", "-o", folder.resolve("a.png"))
            .expect(2)
            .err()
            .contains("--format"));
    assertFalse(Files.exists(folder.resolve("a.svg")));
  }

  @Test
  void aTableIsRoundedFromTheExactValues() {
    Function<Integer, String> cost =
        decimals ->
            Run.mwt(
                    "table",
                    "mwt.wires",
                    "extendedWire",
                    "--rows",
                    "RL",
                    "--columns",
                    "relative",
                    "--decimals",
                    decimals,
                    "--format",
                    "csv")
                .expect(0)
                .out();
    BigDecimal exact = new BigDecimal(cost.apply(60).split("[,\n]")[3]);
    for (int decimals : List.of(0, 3, 8, 9, 20)) {
      assertEquals(
          "state,relative\nRL,"
              + exact.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
              + "\n",
          cost.apply(decimals));
    }
    assertEquals("0.122001310", exact.setScale(9, RoundingMode.HALF_EVEN).toPlainString());
    assertTrue(
        Run.mwt("table", "mwt.wires", "wire", "--columns", "cost")
            .expect(2)
            .err()
            .contains("the table has state, "));
  }
}
