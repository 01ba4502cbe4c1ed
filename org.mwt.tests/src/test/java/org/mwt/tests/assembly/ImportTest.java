package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Environment;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.drawing.PieceDrawing;
import org.mwt.engine.picture.ipe.IpeImport;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.tests.cli.Run;
import org.mwt.tests.language.Texts;

class ImportTest {
  @TempDir Path folder;

  private static String drawing(PieceAnalysis piece) {
    return IpeWriter.document(Figure.of(piece.name(), new PieceDrawing(piece).plain())).asString();
  }

  private static Piece read(String drawing) {
    List<Terminal> terminals =
        Texts.libraryPieces().stream()
            .flatMap(piece -> piece.ports().stream())
            .map(Port::terminal)
            .distinct()
            .toList();
    return IpeImport.read(
            "test.ipe",
            drawing,
            new IpeImport.Choice(1, Optional.empty(), BigDecimal.ONE),
            "piece",
            terminals)
        .piece();
  }

  /** Rounds the numbers of the paths to six digits, as Ipe does. */
  private static String resaved(String drawing) {
    MathContext digits = new MathContext(6);
    return Pattern.compile("(?m)^(\\S+) (\\S+) ([ml])$")
        .matcher(drawing)
        .replaceAll(
            line ->
                Decimals.plain(new BigDecimal(line.group(1), digits))
                    + " "
                    + Decimals.plain(new BigDecimal(line.group(2), digits))
                    + " "
                    + line.group(3));
  }

  private static String page(String objects) {
    return "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n<ipe version=\"70218\">\n<page>\n"
        + objects
        + "\n</page>\n</ipe>\n";
  }

  private static String paths(PieceAnalysis piece, String attributes) {
    return piece.piece().boundaries().stream()
        .map(
            path ->
                "<path stroke=\"black\" "
                    + attributes
                    + ">\n"
                    + path.stream()
                        .map(point -> Grid.text(point.x()) + " " + Grid.text(point.y()) + " l\n")
                        .collect(Collectors.joining())
                        .replaceFirst(" l", " m")
                    + "</path>")
        .collect(Collectors.joining("\n"));
  }

  @Test
  void everyPieceOfTheLibraryComesBackExactly() {
    for (PieceAnalysis piece : Texts.libraryPieces()) {
      Piece back = read(resaved(drawing(piece)));
      assertEquals(piece.ports(), back.ports(), piece.name());
      assertEquals(piece.piece().edges(), back.edges(), piece.name());
    }
  }

  @Test
  void aMovedPointKeepsItsNewPlace() {
    PieceAnalysis c = Gadgets.piece("c");
    for (String moved : List.of("170.297 -48.9324", "170.2963 -48.9324")) {
      Set<Point> points =
          new HashSet<>(
              read(resaved(drawing(c)).replace("170.296 -48.9324 l", moved + " l")).points());
      c.points().forEach(points::remove);
      assertEquals(Set.of(Point.of(moved.split(" ")[0], moved.split(" ")[1])), points);
    }
  }

  @Test
  void theMatricesOfGroupsAreComposed() {
    PieceAnalysis bend = Gadgets.piece("leftBend");
    Piece back =
        read(
            page(
                "<group matrix=\"2 0 0 2 100 0\"><group matrix=\"0 1 -1 0 0 10\">"
                    + paths(bend, "matrix=\"0.5 0 0 0.5 1 0\"")
                    + "</group></group>"));
    Piece expected = bend.piece().moved(new Pose(Point.of("100", "22"), Heading.NORTH));
    assertEquals(expected.boundaries(), back.boundaries());
    assertEquals(expected.ports(), back.ports());
  }

  @Test
  void aDrawingOffThePortGridIsMovedOntoIt() {
    PieceAnalysis wire = Gadgets.piece("wire");
    assertEquals(
        wire.piece().boundaries(),
        read(page(paths(wire, "matrix=\"1 0 0 1 64.123 700.5\""))).boundaries());
  }

  @Test
  void aDrawingThatIpeHasSavedChecksAndHasTheSameTable() throws IOException, InterruptedException {
    Path ours = Files.writeString(folder.resolve("ours.ipe"), drawing(Gadgets.piece("cPrime")));
    Path saved = folder.resolve("my piece.ipe");
    Process ipe =
        new ProcessBuilder(
                Environment.program("ipetoipe").toString(),
                "-xml",
                ours.toString(),
                saved.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertEquals(0, ipe.waitFor());
    assertFalse(Files.readString(saved).contains("-170.2961 -48.9324 l"));
    Path text = folder.resolve("piece.mwt");
    Run.mwt("import", saved, "-o", text).expect(0);
    CheckedFile checked = Texts.check(Files.readString(text));
    assertTrue(checked.valid());
    assertEquals(
        Gadgets.costs(Gadgets.piece("cPrime")),
        Gadgets.costs(Gadgets.gadget(checked.entry("my_piece").orElseThrow())));
    assertTrue(Run.mwt("import", saved, "-o", text).expect(2).err().contains("--force"));
  }

  @Test
  void theEncodingAndLineEndsDoNotMatter() throws IOException {
    String drawing = drawing(Gadgets.piece("wire"));
    Path file = Files.writeString(folder.resolve("wire.ipe"), drawing);
    String expected = Run.mwt("import", file).expect(0).out();
    Files.writeString(file, "\n" + drawing.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertEquals(expected, Run.mwt("import", file).expect(0).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <path>0 0 m 1 1 2 2 3 0 c</path>           | :5: error[syntax]: this path is curved
      <path>0 0 m 1 l</path>                     | :5: error[syntax]: this path is malformed
      <path>0 0 m 1,5 2 l</path>                 | :5: error[syntax]: 1,5 is not a number
      <path>0 0 m 1e999999 2 l</path>            | :5: error[syntax]: 1e999999 is not a number
      <path>0 0 m 1e12 2 l</path>                | :5: error[limit]: a coordinate must lie
      <path matrix="1 0 0 1">0 0 m 1 1 l</path>  | :5: error[syntax]: 6 numbers are needed
      <path>&outside;</path>                     | :5: error[syntax]: this is not an Ipe file in XML
      <group>                                    | :6: error[syntax]: this is not an Ipe file in XML
      <use name="mark/disk(sx)" pos="1 1"/>      | : error[outline]: page 1 has no path
      """)
  void aFaultIsNamedWithItsLine(String objects, String message) {
    String actual = assertThrows(InputException.class, () -> read(page(objects))).getMessage();
    assertTrue(actual.startsWith("test.ipe" + message), actual);
  }

  @Test
  void aFileThatIsCutOffAnywhereIsRefused() {
    String whole = page("<path>0 0 m 1 1 l</path>").strip();
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertTrue(
          assertThrows(InputException.class, () -> read(cut))
              .getMessage()
              .contains("error[syntax]"),
          cut);
    }
    assertEquals(
        "test.ipe:2: error[syntax]: the DOCTYPE is cut off, or is not Ipe's",
        assertThrows(InputException.class, () -> read(whole.substring(0, 40))).getMessage());
  }

  @Test
  void groupsNestOnlySoDeep() {
    String deep = page("<group>".repeat(50_000) + "</group>".repeat(50_000));
    assertTrue(
        assertThrows(InputException.class, () -> read(deep))
            .getMessage()
            .contains("at most 200 deep"));
  }

  @Test
  void drawingsFromElsewhereAreReadOrRefusedClearly() {
    Path curved = Environment.shared("data/formats/spiral-tree-obstacle-points.ipe");
    assertTrue(Run.mwt("import", curved).expect(1).err().contains("is curved"));
    assertTrue(
        Run.mwt("import", curved, "--page", "9").expect(1).err().contains("there is no page 9"));
    assertTrue(
        Run.mwt("import", curved, "--layer", "edges").expect(1).err().contains("it has alpha"));
  }
}
