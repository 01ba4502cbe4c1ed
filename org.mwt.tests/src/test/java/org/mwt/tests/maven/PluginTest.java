package org.mwt.tests.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.Output;
import org.mwt.tests.cli.Program;
import org.mwt.tests.cli.Run;

/** Builds the sample project with a real Maven, outside the checkout. */
class PluginTest {
  private final List<Path> links = new ArrayList<>();

  @TempDir private Path folder;

  @AfterEach
  void unlink() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }

  /** Returns a repository with this build's artifacts, and links to all others that Maven has. */
  private Path repository() throws IOException {
    Path real =
        Path.of(
            System.getProperty(
                "mwt.repository", System.getProperty("user.home") + "/.m2/repository"));
    Path own = folder.resolve("repository");
    Files.createDirectories(own.resolve("org"));
    try (Stream<Path> groups = Stream.concat(Files.list(real), Files.list(real.resolve("org")))) {
      for (Path group :
          groups
              .map(real::relativize)
              .filter(
                  path ->
                      !path.equals(Path.of("org"))
                          && !path.endsWith("mwt")
                          && !path.endsWith("example"))
              .toList()) {
        links.add(Files.createSymbolicLink(own.resolve(group), real.resolve(group)));
      }
    }
    for (String artifact :
        List.of("org.mwt.parent", "org.mwt.engine", "org.mwt.dsl", "org.mwt.maven")) {
      String name = artifact + "-" + Program.version();
      Path target =
          Files.createDirectories(own.resolve("org/mwt/" + artifact + "/" + Program.version()));
      Path module = Environment.root().resolve(artifact.endsWith("parent") ? "" : artifact);
      Files.copy(module.resolve("pom.xml"), target.resolve(name + ".pom"));
      if (!artifact.endsWith("parent")) {
        Files.copy(module.resolve("target/" + name + ".jar"), target.resolve(name + ".jar"));
      }
    }
    return own;
  }

  private Run maven(Path project, Path repository) throws IOException, InterruptedException {
    ProcessBuilder maven =
        new ProcessBuilder(
                Environment.program("mvn").toString(),
                "-B",
                "-Dmaven.repo.local=" + repository,
                "package")
            .directory(project.toFile());
    maven
        .environment()
        .put(
            "MAVEN_OPTS",
            System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1");
    maven.environment().remove("MAVEN_BASEDIR");
    return Program.run(maven);
  }

  @Test
  void aProjectPassesIsKeptCurrentAndFails() throws Exception {
    Environment.require(File.separatorChar == '/', "this test needs symbolic links");
    Path repository = repository();
    Path project = folder.resolve("my project");
    for (Map.Entry<String, String> file :
        Program.contents(Environment.root().resolve("org.mwt.maven/sample")).entrySet().stream()
            .toList()) {
      new Output().file(project.resolve(file.getKey()), Content.of(file.getValue())).write();
    }
    Path sources = project.resolve("layout/src/main/mwt");
    Path output = project.resolve("layout/target/mwt");
    Files.writeString(sources.resolve("old.mwt"), "module old\nimport mwt.wires\npiece p = wire\n");
    Files.writeString(sources.resolve("sat.mwt"), "module sat\ninstance i = reduce \"f.cnf\"\n");
    Files.writeString(sources.resolve("f.cnf"), "p cnf 2 2\n1 0\n-1 -2 0\n");
    maven(project, repository).expect(0);
    Path edges = folder.resolve("edges.txt");
    Run.mwt("encode", output.resolve("sat/i"), "-o", edges).expect(0);
    assertEquals("v 1 -2 0", Run.mwt("decode", output.resolve("sat/i"), edges).out().strip());
    assertTrue(
        Files.readString(output.resolve("sample.hairpin/hairpin.csv")).contains(",0.125593246\n"));
    assertTrue(Files.exists(output.resolve("old/p.svg")));

    Files.delete(sources.resolve("old.mwt"));
    Files.writeString(output.resolve("notes.txt"), "the user's");
    String log = maven(project, repository).expect(0).out();
    assertTrue(
        log.contains("Nothing has changed in " + project.resolve("gadgets"))
            && log.contains("Removed 5 stale files"),
        log);
    assertFalse(
        Files.exists(output.resolve("old"))
            || Files.exists(project.resolve("layout/target/classes/META-INF/mwt/old.mwt")));
    Map<String, String> before = Program.contents(output);
    assertTrue(before.containsKey("notes.txt"));

    Path turns = project.resolve("gadgets/src/main/mwt/turns.mwt");
    Files.writeString(turns, Files.readString(turns).replace("uTurn", "half"));
    log = maven(project, repository).expect(1).out();
    assertTrue(
        log.contains("[ERROR] " + sources.resolve("hairpin.mwt") + ":9:14: error[unresolved]"),
        log);
    assertEquals(before, Program.contents(output));
  }
}
