package org.mwt.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.cli.Run.mwt;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.Sarif;
import org.mwt.dsl.workspace.CheckedFile;

/** What scripts and CI ask of the command line. */
class HeadlessTest {
  @TempDir private Path folder;

  private static JsonObject run(String log) {
    JsonObject json = JsonParser.parseString(log).getAsJsonObject();
    assertEquals("2.1.0", json.get("version").getAsString());
    return json.getAsJsonArray("runs").get(0).getAsJsonObject();
  }

  @Test
  void findingsComeAsSarif() throws IOException {
    Path file =
        Files.writeString(folder.resolve("my β.mwt"), "module m\n/* 😀 */ const a = none\n");
    LoadedFiles loaded = LoadedFiles.read(List.of(file.toString()), List.of());
    JsonObject result =
        run(Sarif.log(CheckedFile.problems(loaded.check()), folder).asString())
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject();
    assertEquals("unresolved", result.get("ruleId").getAsString());
    assertEquals("error", result.get("level").getAsString());
    assertEquals(
        JsonParser.parseString(
            """
            [{physicalLocation: {
              artifactLocation: {uri: 'my%20%CE%B2.mwt', uriBaseId: 'SRCROOT'},
              region: {startLine: 2, startColumn: 20, endLine: 2, endColumn: 24}}}]
            """),
        result.get("locations"));

    Path log = folder.resolve("log.sarif");
    mwt("check", file, "--sarif", log).expect(1);
    assertEquals(1, run(Files.readString(log)).getAsJsonArray("results").size());
    assertTrue(
        run(mwt("check", "mwt.terminals", "--sarif", "-").expect(0).out())
            .getAsJsonArray("results")
            .isEmpty());
  }

  @Test
  void whatShowPrintsIsAStartingPoint() throws IOException {
    String wires = mwt("show", "mwt.wires").expect(0).out();
    Path copy =
        Files.writeString(
            folder.resolve("mine.mwt"), wires.replace("module mwt.wires", "module mine"));
    String table = mwt("table", "mwt.wires", "leftBend", "--format", "csv").expect(0).out();
    assertEquals(table, mwt("table", copy, "leftBend", "--format", "csv").expect(0).out());

    String bend = mwt("show", "mwt.wires", "leftBend").expect(0).out();
    assertTrue(bend.startsWith("/**") && wires.contains(bend), bend);
    assertFalse(bend.contains("piece wire"));
    Files.writeString(copy, "module mine\nimport mwt.terminals\n" + bend);
    assertEquals(table, mwt("table", copy, "leftBend", "--format", "csv").expect(0).out());
    assertTrue(mwt("show", "mwt.wires", "leftbend").expect(1).err().contains("mean leftBend?"));
    assertTrue(mwt("show", "mwt.none").expect(2).err().contains("no such file, folder or module"));
  }
}
