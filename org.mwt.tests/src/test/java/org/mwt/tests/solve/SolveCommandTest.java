package org.mwt.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.cli.Run.mwt;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.cli.ProgressBar;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Run;

/**
 * {@code mwt solve} and {@code mwt verify}, mostly on a rhombus with sides 5 and diagonals 8, 6.
 */
class SolveCommandTest {
  @TempDir private Path folder;
  private Path rhombus;
  private Path edges;

  @BeforeEach
  void writeRhombus() throws IOException {
    rhombus = write("rhombus.txt", "-4 0\n0 -3\n4 0\n0 3\n");
    edges = folder.resolve("edges.txt");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonObject json(Run run) {
    return JsonParser.parseString(run.expect(0).out()).getAsJsonObject();
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void printsTheResultAndWritesTheEdges() throws IOException {
    Run run = mwt("solve", rhombus, "-o", edges).expect(0);
    assertEquals(new Run(0, "points: 4\nedges: 5\nweight: 26.000000000\noptimal: true\n", ""), run);
    assertEquals("0 1\n0 3\n1 2\n1 3\n2 3\n", Files.readString(edges));
    assertEquals(
        JsonParser.parseString("{points: 4, edges: 5, weight: '26.000000000', optimal: true}"),
        json(mwt("solve", "--json", rhombus)));
  }

  @Test
  void aDashSendsTheEdgesToStandardOutput() {
    Run run = mwt("solve", rhombus, "-o", "-").expect(0);
    assertEquals("0 1\n0 3\n1 2\n1 3\n2 3\n", run.out());
    assertHas(run.err(), "weight: 26.0");
  }

  @Test
  void theOrderOfArgumentsDoesNotMatter() {
    Run expected = mwt("solve", rhombus, "--threads=1", "--json", "--output", edges).expect(0);
    assertEquals(expected, mwt("solve", "-o", edges, rhombus, "--json"));
    assertEquals(expected, mwt("solve", "--json", "-o", edges, rhombus));
    assertEquals(expected, mwt("solve", rhombus, "--json", "-o", edges));
    mwt("solve", rhombus, "-o", "--json").expect(2);
    mwt("solve", rhombus, "-o").expect(2);
    mwt("solve", rhombus, rhombus).expect(2);
  }

  @Test
  void warnsOfDuplicates() throws IOException {
    Run run = mwt("solve", write("twice.txt", "0 0\n3 4\n3.0 4e0\n"), "--json");
    assertEquals(2, json(run).get("points").getAsInt());
    assertHas(
        run.err(), "warning[duplicate]: 1 duplicate point is merged: point 2 repeats point 1");
  }

  @Test
  void anEmptyFileHasAnEmptyTriangulation() throws IOException {
    Path empty = write("empty.txt", "");
    assertEquals(0, json(mwt("solve", empty, "-o", edges, "--json")).get("edges").getAsInt());
    mwt("verify", empty, edges, "--threshold", 0).expect(0);
  }

  @Test
  void forcesAndForbidsEdges() throws IOException {
    Path wide = write("wide.txt", "0 2\n");
    Path narrow = write("narrow.txt", "1 3\n");
    assertHas(mwt("solve", rhombus, "--force", wide).expect(0).out(), "weight: 28.0");
    assertHas(
        mwt("solve", rhombus, "--forbid", narrow, "-o", edges).expect(0).out(), "weight: 28.0");
    assertHas(
        mwt("verify", rhombus, edges, "--forbid", wide).expect(1).err(), ":2: error[forbidden]");
    assertHas(
        mwt("solve", rhombus, "--force", wide, "--forbid", wide).expect(1).err(),
        "error[infeasible]");
  }

  @Test
  void triangulatesAPolygon() throws IOException {
    Path dart = write("dart.txt", "-4 0\n0 3\n4 0\n0 9\n");
    assertHas(mwt("solve", dart, "--polygon", "-o", edges).expect(0).out(), "edges: 5");
    mwt("verify", dart, edges, "--polygon").expect(0);
    assertHas(mwt("verify", dart, edges).expect(1).err(), "error[incomplete]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A.poly", "box.poly"})
  void keepsTheHolesOfAPolyFile(String name) {
    Path file = Environment.shared("data/formats/" + name);
    JsonObject solved = json(mwt("solve", file, "-o", edges, "--json"));
    // A polygon with one hole and no inner point has two edges for each corner.
    assertEquals(2 * solved.get("points").getAsInt(), solved.get("edges").getAsInt());
    assertEquals(solved.get("weight"), json(mwt("verify", file, edges, "--json")).get("weight"));
    mwt("verify", file, edges, "--points-only").expect(1);
  }

  @Test
  void reportsABoundWhenTheTimeIsUp() {
    JsonObject result = json(mwt("solve", rhombus, "--time-limit", 0, "-o", edges, "--json"));
    assertFalse(result.get("optimal").getAsBoolean());
    BigDecimal bound = result.get("lowerBound").getAsBigDecimal();
    assertTrue(bound.signum() > 0 && bound.compareTo(BigDecimal.valueOf(26)) <= 0);
    mwt("verify", rhombus, edges).expect(0);
  }

  @Test
  void decidesAThreshold() throws IOException {
    assertTrue(
        json(mwt("solve", rhombus, "--threshold", 26, "--json"))
            .get("withinThreshold")
            .getAsBoolean());
    assertHas(
        mwt("solve", rhombus, "--threshold", "25." + "9".repeat(60)).expect(0).out(),
        "withinThreshold: false");
    Run cut = mwt("solve", rhombus, "--threshold", 25, "--time-limit", 0, "--json").expect(1);
    assertTrue(
        JsonParser.parseString(cut.out()).getAsJsonObject().get("withinThreshold").isJsonNull());
    mwt("solve", rhombus, "--threshold", "1e-999999").expect(2);
    mwt("solve", rhombus, "--threshold", 26, "--method", "greedy").expect(2);
  }

  /** Four pigeons do not fit in three holes, and the search stops before it has the optimum. */
  @Test
  void refutesAFormulaFromItsPoints() throws IOException {
    StringBuilder clauses = new StringBuilder("p cnf 12 22\n");
    for (int a = 1; a <= 12; a++) {
      clauses.append(a % 3 == 1 ? a + " " + (a + 1) + " " + (a + 2) + " 0\n" : "");
      for (int b = a + 3; b <= 12; b += 3) {
        clauses.append(-a + " " + -b + " 0\n");
      }
    }
    Path instance = folder.resolve("pigeons");
    JsonObject made =
        json(mwt("reduce", write("pigeons.cnf", clauses.toString()), "-o", instance, "--json"));
    BigDecimal threshold = made.get("threshold").getAsBigDecimal();
    JsonObject answer =
        json(mwt("solve", instance.resolve("points.txt"), "--threshold", threshold, "--json"));
    assertFalse(answer.get("withinThreshold").getAsBoolean());
    BigDecimal bound = answer.get("lowerBound").getAsBigDecimal();
    assertTrue(
        bound.compareTo(threshold) > 0
            && bound.compareTo(answer.get("weight").getAsBigDecimal()) < 0);
  }

  @Test
  void comparesAndCounts() throws IOException {
    // The Delaunay triangulation takes the longer diagonal of this kite.
    Path kite = write("kite.txt", "0 0\n12 -5\n13 0\n12 5\n");
    Run run = mwt("solve", kite, "--compare", "--stats", "--json");
    assertEquals("46.198039027", json(run).get("weight").getAsString());
    assertEquals("46.198039027", json(run).get("greedy").getAsString());
    assertEquals("49.198039027", json(run).get("delaunay").getAsString());
    List.of("read", "diamond", "LMT", "polygons", "total").forEach(s -> assertHas(run.err(), s));
    assertHas(mwt("solve", kite, "--method", "delaunay").expect(0).out(), "optimal: false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"diamond", "beta", "lmt"})
  void drawsPicturesThatReadBack(String skeleton) throws IOException {
    Path points = write("a<b&c.txt", "0.123456789012 0\n1000 1\n400 900\n500 300.5\n");
    Path svg = folder.resolve("out.svg");
    Path ipe = folder.resolve("out.ipe");
    Run run = mwt("solve", points, "--svg", svg, "--ipe", ipe, "--skeleton", skeleton).expect(0);
    assertHas(Files.readString(svg), "a&lt;b&amp;c.txt");
    assertEquals(run.out(), mwt("solve", ipe).expect(0).out());
  }

  @Test
  void writesNothingOnAFault() throws IOException {
    Run run = mwt("solve", write("bad.txt", "0 0\n1 NaN\n"), "-o", edges).expect(1);
    assertHas(run.err(), "bad.txt:2: error[syntax]");
    mwt("solve", rhombus, "-o", edges, "--svg", rhombus.resolve("below-a-file.svg")).expect(2);
    assertFalse(Files.exists(edges));
  }

  @Test
  void refusesWrongUsage() {
    assertHas(mwt("solve", rhombus, "-o", rhombus).expect(2).err(), "would be overwritten");
    assertHas(mwt("solve", edges).expect(2).err(), "edges.txt");
    mwt("solve", folder).expect(2);
    mwt("solve", rhombus, "--threads", 0).expect(2);
    mwt("solve", rhombus, "--time-limit", -1).expect(2);
    mwt("solve", rhombus, "--skeleton", "lmt").expect(2);
  }

  @Test
  void verifiesAThresholdExactly() {
    mwt("solve", rhombus, "-o", edges).expect(0);
    mwt("verify", rhombus, edges, "--threshold", 26).expect(0);
    Run run = mwt("verify", rhombus, edges, "--threshold", "25." + "9".repeat(60)).expect(1);
    assertHas(run.out(), "withinThreshold: false");
    assertHas(run.err(), "error[threshold]");
  }

  @Test
  void verifyNamesTheLineOfAFault() throws IOException {
    Run run =
        mwt("verify", rhombus, write("edges.txt", "0 1\n\n# again\n1 0\n"), "--json").expect(1);
    assertHas(run.err(), "edges.txt:4: error[duplicate]");
    assertFalse(JsonParser.parseString(run.out()).getAsJsonObject().get("valid").getAsBoolean());
  }

  @Test
  void theProgressBarWaitsAndThenWipesItself() {
    StringWriter screen = new StringWriter();
    AtomicLong clock = new AtomicLong();
    String line = "[############------------]  50%    2 s  LMT";
    try (ProgressBar bar = new ProgressBar(new PrintWriter(screen), true, clock::get)) {
      bar.update("diamond", 0.1);
      clock.set(Duration.ofSeconds(2).toNanos());
      bar.update("LMT", 0.5);
      bar.update("LMT", 0.6);
    }
    assertEquals(line + "\r" + " ".repeat(line.length()) + "\r", screen.toString());
  }
}
