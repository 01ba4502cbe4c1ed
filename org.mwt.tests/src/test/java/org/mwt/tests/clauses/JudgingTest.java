package org.mwt.tests.clauses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.tests.cli.Program;
import org.mwt.tests.cli.Run;
import org.mwt.tests.reduction.Folder;

/** Verdicts, violating assignments and pictures, as the author of a solver gets them. */
class JudgingTest {
  @TempDir private Path scratch;

  @Test
  void anyAssignmentIsEncoded() throws IOException {
    Random random = new Random(1);
    // Long and repeated clauses become several pieces, of which more than one may have to give way.
    List<Formula> formulas =
        List.of(
            Formulas.one("1 2 3 4 5 0 1 1 2 2 3 0 -4 0"), Formulas.any("1 -2 3 4 0 0 2 0 -1 -3 0"));
    for (Formula formula : formulas) {
      Folder folder = Folder.reduce(formula, scratch.resolve("f" + formula.variables()));
      folder.assertViolatingRoundTrip(formula, new Assignment(formula.variables(), v -> true));
      for (int round = 0; round < Environment.cases(3, 60); round++) {
        folder.assertViolatingRoundTrip(
            formula, new Assignment(formula.variables(), v -> random.nextBoolean()));
      }
    }
  }

  @Test
  void anUnsatisfiableInstanceGetsBothBoundsAndAPicture() throws IOException {
    Formula formula = Formulas.any("1 0 1 0 -1 0 2 0 -2 0 -2 0 1 2 0");
    Folder folder = Folder.reduce(formula, scratch.resolve("f"), "--integer");
    assertEquals(0, folder.number("crossings").signum());
    JsonObject encoded =
        Folder.json(
            Run.mwt("encode", folder.path(), "--allow-violations", "-o", folder.edges(), "--json"));
    assertEquals("v 1 -2 0", encoded.get("assignment").getAsString());
    assertEquals(2, encoded.get("violations").getAsInt());
    assertTrue(
        encoded.get("lowerBound").getAsBigDecimal().compareTo(folder.number("threshold")) > 0);

    Path svg = scratch.resolve("states.svg");
    Path ipe = scratch.resolve("states.ipe");
    Path html = scratch.resolve("states.html");
    Run run =
        Run.mwt(
            "decode",
            folder.path(),
            folder.edges(),
            "--json",
            "--svg",
            svg,
            "--ipe",
            ipe,
            "--html",
            html);
    assertTrue(Files.readString(html).contains("\"violated\":[3,4]"));
    JsonObject decoded = JsonParser.parseString(run.expect(1).out()).getAsJsonObject();
    assertFalse(decoded.get("withinThreshold").getAsBoolean());
    assertEquals(encoded.get("excess"), decoded.get("excess"));
    assertEquals("[3,4]", decoded.get("violated").toString());
    assertEquals(2, decoded.getAsJsonArray("breached").size());
    for (Path picture : List.of(svg, ipe)) {
      String text = Files.readString(picture);
      assertTrue(
          text.contains("2 breaches") && text.contains("clause 4 any(x2)"), picture::toString);
    }
    Folder.assertBrackets(encoded, folder.solve());
  }

  @Test
  void theManifestCountsTheCrossings() throws IOException {
    Path cnf = Files.writeString(scratch.resolve("f.cnf"), "1 2 3 0 1 2 -3 0 1 -2 3 0");
    JsonObject printed = Folder.json(Run.mwt("reduce", cnf, "-o", scratch.resolve("f"), "--json"));
    assertTrue(printed.get("crossings").getAsInt() > 0);
    assertEquals(
        printed.get("crossings"), new Folder(scratch.resolve("f")).manifest().get("crossings"));
  }

  @Test
  void aFolderTakesNoOptionThatChangesTheProblem() {
    Run run = Run.mwt("verify", scratch, "edges.txt", "--threshold", "1").expect(2);
    assertTrue(run.err().contains("--threshold is for a point file"), run::err);
  }

  @Test
  void theManualsLoopPrintsItsTable() throws Exception {
    Matcher page =
        Pattern.compile("(?s)```sh\n(.*?)```.*?```\n(.*?)```")
            .matcher(Files.readString(Environment.root().resolve("docs/judging.md")));
    assertTrue(page.find());
    String launcher =
        Program.jar().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
    String script = "mwt() { " + launcher + " \"$@\"; }\n" + page.group(1);
    Run run =
        Program.run(
            new ProcessBuilder(Environment.program("sh").toString(), "-c", script)
                .directory(scratch.toFile()));
    assertEquals(page.group(2), run.expect(0).out(), run::err);
  }
}
