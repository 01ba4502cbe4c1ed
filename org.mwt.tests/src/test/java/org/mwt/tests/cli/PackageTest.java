package org.mwt.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;

class PackageTest {
  /** Runs the README's first command from the unpacked zip, in a locale with decimal commas. */
  @Test
  void theZipWorksOutsideTheCheckoutAndGivesTheSameBytes(@TempDir Path folder) throws Exception {
    Path shell = Environment.program("sh");
    Path home = folder.resolve("my tools");
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Environment.root()
                    .resolve("org.mwt.cli/target/mwt-" + Program.version() + ".zip"));
        Stream<Path> entries = Files.walk(zip.getPath("/mwt-" + Program.version()))) {
      for (Path entry : entries.toList()) {
        Files.copy(
            entry,
            home.resolve(zip.getPath("/mwt-" + Program.version()).relativize(entry).toString()));
      }
    }
    assertTrue(Files.readString(home.resolve("bin/mwt.cmd")).startsWith("@echo off\r\n"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/bin/mwt"));
    ProcessBuilder build =
        new ProcessBuilder(
                shell.toString(), link.toString(), "build", "my tools/examples", "-o", "out")
            .directory(folder.toFile());
    build
        .environment()
        .put(
            "MWT_OPTS",
            "-Duser.language=tr -Duser.country=TR -XX:ActiveProcessorCount=1 -XX:TieredStopAtLevel=1");
    Run run = Program.run(build).expect(0);
    assertEquals("", run.err());
    assertTrue(run.out().contains("LR                      2  466.990265006"), run.out());
    Run.mwt("build", home.resolve("examples"), "-o", folder.resolve("again")).expect(0);
    Map<String, String> again = Program.contents(folder.resolve("again"));
    Map<String, String> first = Program.contents(folder.resolve("out"));
    assertEquals(again.keySet(), first.keySet());
    first.forEach((name, content) -> assertTrue(content.equals(again.get(name)), name));
  }
}
