package org.mwt.tests.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.engine.Environment;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.tests.cli.Program;
import org.mwt.tests.cli.Run;

/** Encodes, verifies and decodes the paper's example, also with damaged files. */
class CertificateTest {
  private static Map<String, String> files;

  @TempDir private Path scratch;
  private Folder paper;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    files = Program.contents(Folder.reduce(Folder.PAPER, folder).path());
  }

  @BeforeEach
  void copy() throws IOException {
    paper = write("paper", files);
  }

  private Folder write(String name, Map<String, String> contents) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve(name));
    for (Map.Entry<String, String> file : contents.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return new Folder(folder);
  }

  private Run encode() {
    return Run.mwt("encode", paper.path(), "-o", paper.edges());
  }

  private static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }

  private static void assertFails(Run run, String message) {
    assertTrue(run.expect(1).err().contains(message), run::toString);
  }

  private void assertEveryAssignment(Folder folder, Formula formula) throws IOException {
    for (Assignment assignment : Formulas.assignments(formula.variables())) {
      List<Integer> violated = formula.violated(assignment);
      if (violated.isEmpty()) {
        folder.assertRoundTrip(assignment);
      } else {
        Path model = Files.writeString(scratch.resolve("wrong.txt"), assignment.toString());
        Path edges = scratch.resolve("none.txt");
        assertFails(
            Run.mwt("encode", folder.path(), "--model", model, "-o", edges),
            "violates " + formula.describe(violated.get(0)));
        assertFalse(Files.exists(edges));
      }
    }
  }

  @Test
  void everyModelComesBackAndEveryOtherAssignmentIsRefused() throws IOException {
    assertEveryAssignment(paper, Formulas.PAPER);
  }

  /** The stored folder must never be written anew: it stands for those that users have kept. */
  @Test
  void aFolderOfFormatOneOpens() throws IOException {
    Map<String, String> stored =
        Program.contents(Environment.root().resolve("org.mwt.tests/src/test/resources/format-1"));
    Formula formula = Formulas.one("1 -2 3 0");
    Folder folder = write("stored", stored);
    assertEveryAssignment(folder, formula);
    assertTrue(folder.assertTheorem(formula));
    folder.assertViolatingRoundTrip(formula, new Assignment(3, variable -> true));
    assertEquals("refuted", folder.judge(1).get("optimality").getAsString());

    stored.replaceAll((name, text) -> text.replace("\n", "\r\n"));
    write("windows", stored).assertRoundTrip(new Assignment(3, variable -> false));
  }

  @Test
  void theOrderAndDirectionOfEdgesDoNotMatter() throws IOException {
    encode().expect(0);
    String assignment = paper.decode().expect(0).out();
    List<String> lines = new ArrayList<>(Files.readAllLines(paper.edges()));
    Collections.shuffle(lines, new Random(1));
    lines.replaceAll(line -> line.replaceFirst("(\\d+) (\\d+)", "$2\t$1"));
    Files.write(paper.edges(), lines);
    assertEquals(assignment, paper.decode().expect(0).out());
  }

  /** Flips edges at random for as long as the weight allows, and at last once too often. */
  @Test
  void aTriangulationNeedNotBeOptimal() throws IOException {
    BigDecimal optimum = paper.solve();
    String assignment = paper.decode().expect(0).out();
    Flips flips = new Flips(paper.points(), paper.edges());
    double room = paper.number("threshold").subtract(optimum).doubleValue();
    assertTrue(flips.spend(0.99 * room, new Random(2)) > room / 2);
    flips.write(paper.edges());
    assertEquals(assignment, paper.decode().expect(0).out());

    flips.spend(room, new Random(3));
    flips.write(paper.edges());
    paper.verify().expect(1);
    assertFails(paper.decode(), "no part is breached and no clause violated");
  }

  @Test
  void aTriangulationJustAboveTheOptimumIsRefuted() throws IOException {
    BigDecimal optimum = paper.solve();
    assertEquals("", paper.decode().expect(0).err());
    Flips flips = new Flips(paper.points(), paper.edges());
    double spent = flips.spend(0.06, new Random(2));
    assertTrue(spent > 0.001);
    flips.write(paper.edges());
    JsonObject verdict = paper.judge(0);
    assertTrue(verdict.get("withinThreshold").getAsBoolean());
    assertEquals("refuted", verdict.get("optimality").getAsString());
    assertEquals(spent, verdict.get("aboveOptimum").getAsDouble(), 2e-9);
    Folder.assertBrackets(verdict, optimum);
    assertTrue(paper.decode().expect(0).err().contains("not optimal, by at least 0.0"));
  }

  @Test
  void aHeavyTriangulationIsExplained() throws IOException {
    Run.mwt("solve", paper.points(), "--method", "delaunay", "-o", paper.edges()).expect(0);
    assertFails(paper.verify(), "above the threshold");
    assertFails(paper.decode(), "breached: ");

    Folder no = Folder.reduce(Formulas.any("1 0 -1 0"), scratch.resolve("no"));
    no.solve();
    assertFails(no.decode(), "breached: ");
    assertFails(Run.mwt("encode", no.path(), "-o", no.edges()), "no satisfying assignment");
    edit(no.path().resolve("instance.json"), t -> t.replace("threshold\": \"", "threshold\": \"9"));
    assertFails(no.decode(), "is not this instance's");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "'' @ paper.edges: error[incomplete]",
        "0 99999 @ paper.edges:2: error[syntax]: the edge names point 99999",
        "0 x @ paper.edges:2: error[syntax]: 'x' is not the position of a point",
        "7 7 @ paper.edges:2: error[loop]",
        "0 1000 @ error[crossing]"
      })
  void aDamagedEdgeFileIsRefused(String line, String message) throws IOException {
    encode().expect(0);
    edit(paper.edges(), text -> text.replaceFirst("\n.*", "\n" + line));

    assertFails(paper.decode(), message);
    assertFails(paper.verify(), message);
    JsonObject verdict = paper.judge(1);
    assertFalse(verdict.get("valid").getAsBoolean());
    assertEquals(
        verdict,
        JsonParser.parseString(Run.mwt("decode", paper.path(), paper.edges(), "--json").out()));
  }

  @Test
  void aDamagedFolderIsRefused() throws IOException {
    for (String name : List.of("points.txt", "frame.txt", "circuit.json")) {
      edit(paper.path().resolve(name), text -> text.substring(0, text.length() / 2));
      assertFails(encode(), name + ": error[instance]: the file was changed or cut off");
      edit(paper.path().resolve(name), text -> files.get(name));
    }
    Path manifest = paper.path().resolve("instance.json");
    edit(manifest, text -> text.replace("\"format\": 1", "\"format\": 3"));
    assertFails(encode(), "format 3 is unknown");
    edit(manifest, text -> text.substring(0, 40));
    assertFails(encode(), "instance.json: error[instance]");
    assertFalse(Files.exists(paper.edges()));
  }

  @Test
  void edgesDoNotOverwriteTheInstance() throws IOException {
    Run.mwt("encode", paper.path(), "-o", paper.points()).expect(2);
    assertEquals(files, Program.contents(paper.path()));
  }
}
