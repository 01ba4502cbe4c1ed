package org.mwt.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;
import org.mwt.engine.picture.scene.TikzWriter;

class TikzWriterTest {
  @TempDir Path folder;

  private static Scene row(String module, String name) {
    Workspace workspace = new Workspace();
    return workspace
        .check(BuiltIns.module(module).orElseThrow().source().name(), Cancellation.NEVER)
        .entry(name)
        .orElseThrow()
        .subject()
        .orElseThrow()
        .scene(0)
        .orElseThrow();
  }

  private String compile(String file) throws Exception {
    Path log = folder.resolve(file + ".out");
    Process latex =
        new ProcessBuilder(
                Environment.program("pdflatex").toString(),
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-no-shell-escape",
                file)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int exit = latex.waitFor();
    String said = Files.readString(log, StandardCharsets.ISO_8859_1);
    Environment.require(!said.contains("`tikz.sty' not found"), "LaTeX lacks TikZ");
    assertEquals(0, exit, said);
    return said;
  }

  @Test
  void aFigureCompilesAloneAndThroughInput() throws Exception {
    Scene far =
        new Scene(
            List.of(
                new Shape.Stamp(
                    row("mwt.wires", "leftBend"),
                    new Pose(Point.of("900000000", "5"), Heading.NORTH)),
                new Shape.Circle(Ink.FAULT, 9e8, 20, 12),
                new Shape.Label(Ink.LABEL, "50% of a_b \\end{document} & β #1", 9e8, 0, 3)),
            0.1);
    Files.writeString(
        folder.resolve("figure.tex"),
        TikzWriter.document(new Figure("two\nlines \\bye", List.of(new Figure.Panel("$x^2}", far))))
            .asString());
    assertTrue(compile("figure.tex").contains("figure.pdf (1 page"));
    Files.writeString(
        folder.resolve("paper.tex"),
        """
        \\documentclass{article}\\usepackage{tikz}
        \\begin{document}
        \\begin{figure}\\centering\\input{figure}\\caption{One}\\end{figure}
        \\newpage\\input{figure}\\typeout{the paper goes on}
        \\end{document}
        """);
    assertTrue(compile("paper.tex").contains("the paper goes on"));
  }

  @Test
  void aStampIsTurnedAndMoved() {
    Scene arm =
        new Scene(
            List.of(new Shape.Segments(Ink.LEFT, List.of(Point.ORIGIN, Point.of("100", "0")))), 1);
    Scene scene =
        new Scene(List.of(new Shape.Stamp(arm, new Pose(Point.of("7", "7"), Heading.NORTH))), 1);
    // The window is 106 high, with a margin of 3, and takes 12 centimetres.
    assertTrue(
        TikzWriter.document(Figure.of("arm", scene))
            .asString()
            .contains("(0.3396,0.3396) -- (0.3396,11.6604);"));
  }

  private static Figure dots(int count) {
    return Figure.of(
        "dots",
        new Scene(
            List.of(
                new Shape.Dots(
                    Ink.POINT,
                    IntStream.range(0, count)
                        .mapToObj(i -> new Point(i % 251 * 997, i / 251 * 991))
                        .toList())),
            0.01));
  }

  @Test
  void aFigureTooLargeForTexIsRefused() {
    assertThrows(LimitException.class, () -> TikzWriter.document(dots(TikzWriter.MOST_MARKS + 1)));
  }

  @Test
  @Tag("full")
  void theLargestFigureCompiles() throws Exception {
    Files.writeString(
        folder.resolve("dots.tex"), TikzWriter.document(dots(TikzWriter.MOST_MARKS)).asString());
    assertTrue(compile("dots.tex").contains("dots.pdf (1 page"));
  }
}
