package org.mwt.tests.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Dimacs;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.tests.cli.Program;
import org.mwt.tests.cli.Run;

/** The options and the files of {@code mwt reduce}, and how it fails. */
class ReduceCommandTest {
  @TempDir private Path scratch;

  private Folder paper(String name, Object... options) {
    return Folder.reduce(Folder.PAPER, scratch.resolve(name), options);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(scratch.resolve(name), text);
  }

  @Test
  void theLanguageBuildsTheSameFolder() throws IOException {
    Folder reduced = paper("reduced");
    Map<String, String> files = Program.contents(reduced.path());
    assertEquals(
        Set.of(
            "points.txt",
            "frame.txt",
            "circuit.json",
            "instance.json",
            "instance.mwt",
            "instance.svg",
            "instance.html"),
        files.keySet());
    for (String label : List.of("x1", "x2", "x3", "x4", "x5", "C1", "C2", "C3")) {
      assertTrue(files.get("instance.svg").contains(">" + label + "</text>"), label);
    }

    Files.copy(Folder.PAPER, scratch.resolve("paper.cnf"));
    Path source = write("m.mwt", "module m\ninstance paper = reduce \"paper.cnf\"\n");
    Path out = scratch.resolve("out");
    Run.mwt("build", source, reduced.path(), "--no-imports", "-o", out).expect(0);
    assertEquals(files, Program.contents(out.resolve("m/paper")));
    Folder again = new Folder(out.resolve("instances.paper/reduced"));
    assertEquals(files.get("points.txt"), Files.readString(again.points()));
    assertEquals(reduced.number("threshold"), again.number("threshold"));
  }

  @Test
  void theExampleMixesBothKindsOfClause() throws IOException {
    Path example = Environment.root().resolve("examples/formula.mwt");
    Run.mwt("build", example, "--no-imports", "-o", scratch).expect(0);
    Folder tiny = new Folder(scratch.resolve("examples.formula/tiny"));
    assertTrue(tiny.solve().compareTo(tiny.number("threshold")) <= 0);
    JsonObject values =
        Folder.json(Run.mwt("decode", tiny.path(), tiny.edges(), "--json"))
            .getAsJsonObject("values");
    assertFalse(values.get("x").getAsBoolean());
    assertTrue(values.get("y").getAsBoolean() ^ values.get("z").getAsBoolean());
  }

  @Test
  void anyFileNameGivesASourceThatChecks() throws IOException {
    for (String name : List.of("in", "module", "true", "3-sat (copy)", "a&b")) {
      Path cnf = write(name + ".cnf", "p cnf 1 1\n1 0\n");
      Folder folder = Folder.reduce(cnf, scratch.resolve("f"));
      Run.mwt("check", folder.path().resolve("instance.mwt")).expect(0);
      assertFalse(Program.contents(folder.path()).values().toString().contains("a&b"));
    }
  }

  @Test
  void integerFilesHoldTheSamePointsScaled() throws IOException {
    Folder plain = paper("plain");
    Folder scaled = paper("scaled", "--integer", "--tsplib", "--cgshop");
    assertEquals(10_000, scaled.number("scale").intValueExact());
    assertEquals(
        plain.number("threshold"),
        scaled.number("threshold").movePointLeft(4).setScale(9, RoundingMode.HALF_EVEN));
    assertEquals(
        coordinates(plain).map(value -> value.movePointRight(4).toBigIntegerExact()).toList(),
        coordinates(scaled).map(BigDecimal::toBigIntegerExact).toList());

    Run.mwt("encode", scaled.path(), "-o", scaled.edges()).expect(0);
    String verdict = scaled.verify().expect(0).out();
    for (String name : List.of("instance.tsp", "instance.cgshop.json")) {
      Path file = scaled.path().resolve(name);
      assertEquals(
          verdict,
          Run.mwt("verify", file, scaled.edges(), "--threshold", scaled.number("threshold"))
              .expect(0)
              .out());
    }

    paper("scaled");
    assertEquals(Program.contents(plain.path()), Program.contents(scaled.path()));
  }

  private static Stream<BigDecimal> coordinates(Folder folder) throws IOException {
    return Stream.of(Files.readString(folder.points()).split("\\s")).map(BigDecimal::new);
  }

  @Test
  void theEstimateIsExactAndWritesNothing() throws IOException {
    Path unused = scratch.resolve("unused");
    JsonObject estimate =
        Folder.json(Run.mwt("reduce", Folder.PAPER, "--estimate", "--json", "-o", unused));
    assertFalse(Files.exists(unused));
    assertEquals(
        Files.readAllLines(paper("paper").points()).size(), estimate.get("points").getAsInt());
  }

  @Test
  void everyPublicFormulaIsLaidOut() throws IOException {
    try (Stream<Path> files = Files.list(Environment.shared("data/cnf"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".cnf")).toList()) {
        JsonObject estimate = Folder.json(Run.mwt("reduce", file, "--estimate", "--json"));
        assertTrue(estimate.get("withinLimit").getAsBoolean(), file::toString);
        if (file.endsWith("uf20-010.cnf")) {
          assertTrue(estimate.get("points").getAsInt() <= 250_000);
        }
      }
    }
  }

  @Test
  void aUsersLibraryIsUsedAndKept() throws IOException {
    Path library =
        write(
            "own.mwt",
            """
            module own
            import mwt.compact
            import mwt.wires
            assembly straight {
              part run: wire * 4
              port a = run.a
              port b = run.b
            }
            piece oneOfThree = mwt.compact.oneOfThree
            """);
    Folder folder =
        Folder.reduce(Formulas.FOUR_TRIPLES, scratch.resolve("f"), "--library", library);
    assertEquals("own", folder.manifest().get("library").getAsString());
    assertTrue(Files.readString(folder.path().resolve("circuit.json")).contains("straight"));
    assertFalse(folder.assertTheorem(Formulas.FOUR_TRIPLES));
    Path cnf = write("one.cnf", "p cnf 3 1\n1 2 3 0\n");
    JsonObject roles =
        Folder.json(
                Run.mwt(
                    "reduce", cnf, "--one-in-three", "--library", library, "--estimate", "--json"))
            .getAsJsonObject("roles");
    assertEquals("own.oneOfThree", roles.get("oneOfThree").getAsString());
    Files.delete(library);
    Run.mwt("check", folder.path().resolve("instance.mwt")).expect(0);
  }

  @Test
  void crossingClausesAreNamed() throws IOException {
    Path cnf = write("f.cnf", "p cnf 4 4\n1 2 3 0\n3 4 0\n-1 2 3 0\n1 -2 3 0\n");
    Path folder = scratch.resolve("f");
    String error = Run.mwt("reduce", cnf, "--library", "classic", "-o", folder).expect(1).err();
    for (String part :
        List.of("error[crossing]", "clause 1 ", "clause 3 ", "clause 4 ", "--library compact")) {
      assertTrue(error.contains(part), error);
    }
    assertFalse(error.contains("clause 2 ") || Files.exists(folder), error);
  }

  @Test
  void aFormulaPastTheLimitIsRefusedWithItsSize() throws IOException {
    Formula large = Formulas.threeCnf(new Random(1), 1000, 4000);
    Path cnf = write("large.cnf", Dimacs.content(large).asString());
    Path folder = scratch.resolve("f");
    for (String library : List.of("compact", "classic")) {
      String error = Run.mwt("reduce", cnf, "--library", library, "-o", folder).expect(1).err();
      assertTrue(
          error.matches(
              "(?s).*error.limit.: the instance would have [a-z ]+ [\\d,]{10,} points, and the limit is 10,000,000.*"),
          error);
    }
    assertFalse(Files.exists(folder));
    assertFalse(
        Folder.json(Run.mwt("reduce", cnf, "--estimate", "--json"))
            .get("withinLimit")
            .getAsBoolean());
  }

  @Test
  void wrongUsageIsExplained() throws IOException {
    Path file = write("file", "");
    assertTrue(Run.mwt("reduce", Folder.PAPER).expect(2).err().contains("-o"));
    assertTrue(
        Run.mwt("reduce", Folder.PAPER, "-o", file).expect(2).err().contains("not a folder"));
    assertTrue(Run.mwt("reduce", file, "--estimate").expect(1).err().contains("no clause"));
    assertTrue(
        Run.mwt("reduce", Folder.PAPER, "--library", "clasic", "--estimate")
            .expect(2)
            .err()
            .contains("compact, classic"));
    assertTrue(Run.mwt("decode", scratch, file).expect(2).err().contains("no instance.json"));
  }

  @Test
  void aFullDiskLeavesTheOldInstanceWhole() throws IOException {
    Path full = Path.of("/dev/full");
    Environment.require(Files.exists(full), "this test needs /dev/full");
    Folder folder =
        Folder.reduce(Formula.of(1, Clause.Kind.ANY, List.of(List.of(1))), scratch.resolve("f"));
    Path page = folder.path().resolve("instance.html");
    Files.delete(page);
    Map<String, String> before = Program.contents(folder.path());
    Files.createSymbolicLink(page, full);
    String error = Run.mwt("reduce", Folder.PAPER, "-o", folder.path()).expect(2).err();
    Files.delete(page);
    assertTrue(error.contains("instance.html"), error);
    assertEquals(before, Program.contents(folder.path()));
  }

  /** A pipe that nobody reads holds the run in the middle of its writing. */
  @Test
  void aKilledRunLeavesNothingThatLooksComplete() throws Exception {
    Path folder = Files.createDirectory(scratch.resolve("f"));
    String pipe = folder.resolve("instance.html").toString();
    Program.run(new ProcessBuilder(Environment.program("mkfifo").toString(), pipe)).expect(0);
    Process process =
        new ProcessBuilder(Program.jar("reduce", Folder.PAPER.toString(), "-o", folder.toString()))
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("log").toFile())
            .start();
    try {
      while (!Files.exists(folder.resolve(".instance.svg." + process.pid() + ".tmp"))) {
        assertFalse(process.waitFor(20, TimeUnit.MILLISECONDS), "the run ended by itself");
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertFalse(Files.exists(folder.resolve("points.txt")));
    String error = Run.mwt("encode", folder, "-o", scratch.resolve("edges")).expect(2).err();
    assertTrue(error.contains("has not completed"), error);
  }
}
