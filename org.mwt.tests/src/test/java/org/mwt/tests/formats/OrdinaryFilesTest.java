package org.mwt.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Run;

/** Files as other programs write them give the result of a clean one. */
class OrdinaryFilesTest {
  private static final Path FILES =
      Environment.root().resolve("org.mwt.tests/src/test/resources/formats/ordinary");

  @TempDir private Path folder;

  static List<String> rows() throws IOException {
    return Files.readAllLines(FILES.resolve("INDEX.tsv"));
  }

  private Run run(String command) {
    return Run.mwt(
        Arrays.stream(command.split(" "))
            .map(word -> Files.exists(FILES.resolve(word)) ? FILES.resolve(word) : word)
            .map(word -> word.equals("encoded.txt") ? folder.resolve("encoded.txt") : word)
            .toArray());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void givesTheResultOfTheCleanFile(String row) {
    String[] cells = row.split("\t");
    Run run = run(cells[0]);
    assertEquals(0, run.exit(), row + run);
    if (cells[1].startsWith("weight=")) {
      assertTrue(run.out().contains(cells[1].replace("=", ": ") + "\n"), row + run);
    } else if (cells[1].startsWith("same=")) {
      assertEquals(run(cells[1].substring("same=".length())).out(), run.out(), row);
    } else {
      assertTrue(run.out().contains("assignment: v 1 2 -3 0"), row + run);
    }
  }

  @Test
  void theNumberOfAVariableCostsNothing() throws IOException {
    Path formula = Files.writeString(folder.resolve("far.cnf"), "p cnf 10000000 1\n1 10000000 0\n");
    Path instance = folder.resolve("far");
    Path edges = folder.resolve("edges.txt");
    Path model = Files.writeString(folder.resolve("model"), "v -1 10000000 0");
    Run.mwt("reduce", formula, "-o", instance).expect(0);
    String found = Run.mwt("encode", instance, "-o", edges).expect(0).out();
    assertTrue(found.matches("(?s)assignment: v -?1 -?10000000 0\n.*"), found);
    Run.mwt("encode", instance, "--model", model, "-o", edges).expect(0);
    assertEquals("v -1 10000000 0\n", Run.mwt("decode", instance, edges).expect(0).out());
    assertTrue(Run.mwt("decode", instance, edges, "--json").out().contains("\"x10000000\": true"));
    assertTrue(
        Run.mwt("encode", instance, "--model", model, "-o", model)
            .expect(2)
            .err()
            .contains("model"));
    assertEquals("v -1 10000000 0", Files.readString(model));
  }
}
