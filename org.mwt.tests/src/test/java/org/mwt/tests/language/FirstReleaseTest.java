package org.mwt.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Run;

/** The examples of the first release, with the tables that it printed for them. */
class FirstReleaseTest {
  private static final Path STORED =
      Environment.root().resolve("org.mwt.tests/src/test/resources/language-1");

  @Test
  void itsFilesAreSoundAndKeepTheirTables(@TempDir Path out) throws IOException {
    assertTrue(
        Run.mwt("build", STORED, "--no-imports", "-q", "-o", out)
            .expect(0)
            .out()
            .contains("0 errors, 0 warnings"));
    String[] tables = Files.readString(STORED.resolve("tables.txt")).replace("\r", "").split("# ");
    assertTrue(tables.length > 5);
    for (String table : List.of(tables).subList(1, tables.length)) {
      List<String> lines = table.lines().toList();
      List<String> now = Files.readAllLines(out.resolve(lines.get(0)));
      assertEquals(
          lines.subList(1, lines.size()),
          now.stream().filter(row -> row.matches("[LR]*,.*")).toList(),
          lines.get(0));
    }
  }
}
