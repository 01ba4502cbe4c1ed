package org.mwt.tests.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Program;
import org.mwt.tests.cli.Run;

/** Builds the sample project with a real Maven, outside the checkout. */
class PluginTest {
  private static final Path SAMPLE = Environment.root().resolve("org.mwt.maven/sample");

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

  /** Copies a project, as cp -r does. */
  private Path copy(Path from, String name) throws IOException {
    Path project = folder.resolve(name);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, project.resolve(from.relativize(file)));
      }
    }
    return project;
  }

  private Run maven(Path project, Path repository, String... goals)
      throws IOException, InterruptedException {
    ProcessBuilder maven =
        new ProcessBuilder(
                Environment.program("mvn").toString(), "-B", "-Dmaven.repo.local=" + repository)
            .directory(project.toFile());
    maven.command().addAll(List.of(goals));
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
    Path project = copy(SAMPLE, "my project");
    Path sources = project.resolve("layout/src/main/mwt");
    Path output = project.resolve("layout/target/mwt");
    String early =
        maven(project, repository, "mwt:help", "mwt:check", "generate-resources").expect(0).out();
    assertTrue(early.contains("mwt:generate") && !early.contains("[WARNING]"), early);
    assertTrue(Files.exists(output.resolve("sample.hairpin/hairpin.csv")));

    Files.writeString(sources.resolve("old.mwt"), "module old\nimport mwt.wires\npiece p = wire\n");
    Files.writeString(sources.resolve("sat.mwt"), "module sat\ninstance i = reduce \"f.cnf\"\n");
    Files.writeString(sources.resolve("f.cnf"), "p cnf 2 2\n1 0\n-1 -2 0\n");
    maven(project, repository, "package").expect(0);
    Path edges = folder.resolve("edges.txt");
    Run.mwt("encode", output.resolve("sat/i"), "-o", edges).expect(0);
    assertEquals("v 1 -2 0", Run.mwt("decode", output.resolve("sat/i"), edges).out().strip());
    assertTrue(
        Files.readString(output.resolve("sample.hairpin/hairpin.csv")).contains(",0.125593246\n"));
    assertTrue(Files.exists(output.resolve("old/p.svg")));

    Files.delete(sources.resolve("old.mwt"));
    Files.writeString(output.resolve("notes.txt"), "the user's");
    String log = maven(project, repository, "package").expect(0).out();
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
    log = maven(project, repository, "package").expect(1).out();
    assertTrue(
        log.contains("[ERROR] " + sources.resolve("hairpin.mwt") + ":9:14: error[unresolved]"),
        log);
    assertEquals(before, Program.contents(output));
    String sarif = Files.readString(project.resolve("layout/target/mwt.sarif"));
    assertTrue(sarif.contains("\"uri\": \"layout/src/main/mwt/hairpin.mwt\""), sarif);
  }

  @Test
  void xtextsOwnPluginWritesWhatBuildDoes() throws Exception {
    Environment.require(File.separatorChar == '/', "this test needs symbolic links");
    Path repository = repository();
    Path project = copy(SAMPLE.resolveSibling("sample-xtext"), "project");
    Path sources = project.resolve("src/main/mwt");
    maven(project, repository, "generate-sources").expect(0);
    Run.mwt("build", sources, "-o", folder.resolve("built")).expect(0);
    Map<String, String> built = Program.contents(folder.resolve("built"));
    Map<String, String> generated = Program.contents(project.resolve("target/mwt"));
    assertEquals(built.keySet(), generated.keySet());
    built.forEach((name, content) -> assertTrue(content.equals(generated.get(name)), name));

    Path stairs = sources.resolve("stairs.mwt");
    Files.writeString(stairs, Files.readString(stairs).replace("step * 3", "stepp * 3"));
    String log = maven(project, repository, "generate-sources").expect(1).out();
    assertTrue(log.contains("did you mean step?"), log);
  }

  @Test
  @Tag("full")
  void aProofComesWithItsCertificateAndAFalseOneFailsTheBuild() throws Exception {
    Environment.require(File.separatorChar == '/', "this test needs symbolic links");
    Path repository = repository();
    Path project = copy(SAMPLE, "project").resolve("gadgets");
    Path source = project.resolve("src/main/mwt/own.mwt");
    Files.writeString(source, "module own\nimport mwt.classic\npiece c = mwt.classic.c\n");
    assertTrue(
        maven(project, repository, "mwt:prove").expect(0).out().contains("steps hold for own"));
    Run.mwt("prove", source, "-o", folder.resolve("proof")).expect(0);
    Path proof = project.resolve("target/mwt-proof");
    assertEquals(Program.contents(folder.resolve("proof")), Program.contents(proof));
    assertTrue(Files.exists(proof.resolve("certificate.json")));

    Files.writeString(source, "module own\nimport mwt.classic\nimport mwt.wires\npiece c = wire\n");
    String log = maven(project, repository, "mwt:prove").expect(1).out();
    assertTrue(log.contains("fails:") && log.contains("proof.html"), log);
    assertFalse(Files.exists(proof.resolve("certificate.json")));
  }

  @Test
  @Tag("full")
  void aCopyLeavesTheOriginalAloneAndEditsStay() throws Exception {
    Environment.require(File.separatorChar == '/', "this test needs symbolic links");
    Path repository = repository();
    Path original = copy(SAMPLE, "original");
    maven(original, repository, "generate-resources").expect(0);
    Map<String, String> before = Program.contents(original);

    Path copy = copy(original, "copy");
    Path output = copy.resolve("layout/target/mwt");
    Files.writeString(output.resolve("index.html"), "<!-- mine -->", StandardOpenOption.APPEND);
    String log = maven(copy, repository, "generate-resources").expect(1).out();
    assertTrue(log.contains("index.html: it was changed") && log.contains("-Dmwt.force"), log);
    maven(copy, repository, "generate-resources", "-Dmwt.force").expect(0);

    Files.delete(copy.resolve("layout/src/main/mwt/hairpin.mwt"));
    log = maven(copy, repository, "generate-resources").expect(0).out();
    assertTrue(log.contains("[WARNING] There is no .mwt file in"), log);
    assertEquals(Map.of(), Program.contents(output));
    assertEquals(before, Program.contents(original));

    maven(copy, repository, "package", "-Dmwt.skip").expect(0);
    try (ZipFile jar = new ZipFile(copy.resolve("gadgets/target/gadgets-1.0.jar").toFile())) {
      assertNotNull(jar.getEntry("META-INF/mwt/turns.mwt"));
    }
  }
}
