package org.mwt.tests.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.cli.Run.mwt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.TuningOutput;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.tuning.Tuned;
import org.mwt.engine.Environment;
import org.mwt.engine.io.output.Output;
import org.mwt.tests.cli.Program;

/** The commands lose nothing that is the user's. */
class NothingLostTest {
  @TempDir private Path folder;
  private Path cnf;

  @BeforeEach
  void writeFormula() throws IOException {
    cnf = file("two.cnf", "p cnf 2 1\n1 -2 0\n");
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void assertRefused(String reason, Object... command) throws IOException {
    Map<String, String> before = Program.contents(folder);
    String error = mwt(command).expect(2).err();
    assertTrue(error.contains(reason), error);
    assertEquals(before, Program.contents(folder));
  }

  /** Unpacks the folders that the first release wrote: built, reduced and proved. */
  private void unpackFirstRelease() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(
            Objects.requireNonNull(getClass().getResourceAsStream("first-release.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.createDirectories(folder.resolve(entry.getName()).getParent());
        Files.copy(zip, folder.resolve(entry.getName()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"points.txt", "instance.mwt", "instance.tsp", "instance.json"})
  void reduceReplacesAUsersFileOnlyByForce(String name) throws IOException {
    Path mine = file("d/" + name, "{\"mine\":1}");
    Path stage = file("d/stages/1-embedded.cnf", "mine");
    assertRefused(
        mine + ": mwt did not write this file; move it away, or replace it with --force",
        "reduce",
        cnf,
        "--tsplib",
        "-o",
        mine.getParent());
    mwt("reduce", cnf, "--tsplib", "-o", mine.getParent(), "--force").expect(0);
    assertEquals("mine", Files.readString(stage));
  }

  @Test
  void noForceWritesOntoAnInput() throws IOException {
    Path input = file("d/points.txt", Files.readString(cnf));
    assertRefused("is an input", "reduce", input, "-o", input.getParent(), "--force");
    Path named = file("m/f.cnf", Files.readString(cnf));
    Path source =
        file("m.mwt", "module m\nformula f { any(x) }\ninstance i = reduce \"m/f.cnf\"\n");
    assertRefused(
        named + ": it is an input", "build", source, "--no-imports", "-o", folder, "--force");
    assertRefused("is an input", "check", source, "--sarif", source);
    Path user = file("user.mwt", "module user\nimport m\nimport mwt.wires\npiece p = wire\n");
    assertRefused("is an input", "tune", user, "p", "-o", source);
  }

  @Test
  void solveKeepsTheVerticesOfAPolygon() throws IOException {
    Path vertices = file("a.node", "3 2 0 0\n1 0 0\n2 4 0\n3 0 3\n");
    Path polygon = file("a.poly", "0 2 0 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n");
    assertRefused("is an input", "solve", polygon, "-o", vertices);
  }

  @Test
  void buildKeepsToItsOwnFilesAndSkipsThem() throws IOException {
    Path source =
        file(
            "p/kit.mwt",
            "module kit\nimport mwt.compact\nformula f { any(x, y) }\ninstance tiny = reduce f with kit\n");
    Path project = source.getParent();
    Path index = file("p/index.html", "mine");
    assertRefused(index + ": mwt did not write", "build", project, "--no-imports", "-o", project);
    Path out = project.resolve("out");
    mwt("build", project, "--no-imports", "-o", out).expect(0);
    mwt("reduce", cnf, "-o", project.resolve("a")).expect(0);
    mwt("reduce", cnf, "--integer", "-o", project.resolve("b")).expect(0);
    Map<String, String> first = Program.contents(project);
    mwt("build", project, "--no-imports", "-o", out).expect(0);
    assertEquals(first, Program.contents(project));

    Path other = file("other.mwt", "module other\nformula g { any(z) }\n");
    mwt("build", other, "-o", out).expect(0);
    assertTrue(Files.exists(out.resolve("kit/tiny/points.txt")));
    file("p/out/kit/tiny.txt", "edited");
    file("p/kit.mwt", "module kit\nformula f { any(x, y) }\n");
    assertTrue(
        mwt("build", project, "-o", out)
            .expect(0)
            .err()
            .contains("tiny.txt is no longer generated"));
    assertFalse(Files.exists(out.resolve("kit/tiny")));
    assertTrue(
        Files.exists(out.resolve("kit/tiny.txt")) && Files.exists(out.resolve("other/g.cnf")));
  }

  @Test
  void aFolderOfNothingButInstancesIsSound() throws IOException {
    mwt("reduce", cnf, "-o", folder.resolve("p/a")).expect(0);
    mwt("reduce", cnf, "--integer", "-o", folder.resolve("p/b")).expect(0);
    assertTrue(mwt("check", folder.resolve("p")).expect(0).out().startsWith("Checked 0 files"));
    assertRefused("name one file", "table", folder.resolve("p"), "wire");
  }

  @Test
  void foldersOfTheFirstReleaseAreOwn() throws IOException {
    unpackFirstRelease();
    Path notes = file("built/m/notes.txt", "mine");
    Path source = file("m.mwt", "module m\ninstance i = reduce \"two.cnf\"\n");
    assertTrue(mwt("check", folder).expect(0).out().startsWith("Checked 1 file"));
    for (String name : List.of("built", "fresh/built")) {
      assertEquals(
          "", mwt("build", source, "--no-imports", "-o", folder.resolve(name)).expect(0).err());
    }
    for (String name : List.of("reduced", "fresh/reduced")) {
      assertEquals("", mwt("reduce", cnf, "-o", folder.resolve(name)).expect(0).err());
    }
    Files.delete(notes);
    for (String name : List.of("built", "reduced")) {
      assertEquals(
          Program.contents(folder.resolve("fresh/" + name)),
          Program.contents(folder.resolve(name)));
    }
  }

  @Test
  void editsInFoldersOfTheFirstReleaseAreNoticed() throws IOException {
    unpackFirstRelease();
    Path source = file("m.mwt", "module m\ninstance i = reduce \"two.cnf\"\n");
    Object[] build = {"build", source, "--no-imports", "-o", folder.resolve("built")};
    file("built/m/i/points.txt", "edited");
    assertRefused("points.txt: it was changed", build);
    Files.setLastModifiedTime(
        file("built/m/i.txt", "edited"), FileTime.from(Instant.now().plus(Duration.ofHours(1))));
    assertRefused("i.txt: it was changed", build);
    file("reduced/instance.tsp", "mine");
    assertRefused(
        "instance.tsp: mwt did not write",
        "reduce",
        cnf,
        "--tsplib",
        "-o",
        folder.resolve("reduced"));
  }

  @Test
  void anEditDuringASearchAndTheResultBothSurvive() throws IOException {
    Path file = file("m.mwt", "module m\n");
    LoadedFiles loaded = LoadedFiles.read(List.of(file.toString()), List.of());
    SourceText source = loaded.files().get(0).source();
    TuningOutput output = new TuningOutput(loaded, source, file, null, Output::new);
    file("m.mwt", "module m\n// my edit\n");
    List<TextEdit> edits = List.of(new TextEdit(new Range(0, 0), "// tuned\n"));
    Tuned tuned = new Tuned(source, true, edits, Optional.empty(), List.of(), false, "");
    String error = assertThrows(IOException.class, () -> output.write(tuned)).getMessage();
    assertTrue(error.contains("has changed") && error.endsWith(file + ".tuned"), error);
    assertEquals("module m\n// my edit\n", Files.readString(file));
    assertEquals("// tuned\nmodule m\n", Files.readString(folder.resolve("m.mwt.tuned")));
  }

  @Test
  void tsplibsLimitIsMentionedWhereItIsPassed() {
    Path out = folder.resolve("d");
    assertEquals("", mwt("reduce", cnf, "--tsplib", "-o", out).expect(0).err());
    Path paper = Environment.root().resolve("examples/paper.cnf");
    String warning = mwt("reduce", paper, "--round-up", "--tsplib", "-o", out).expect(0).err();
    assertTrue(
        warning.contains("32-bit integers, at most 2147483647, but the threshold is"), warning);
  }
}
