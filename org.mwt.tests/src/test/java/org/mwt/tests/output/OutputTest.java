package org.mwt.tests.output;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.output.Written;
import org.mwt.tests.cli.Program;

class OutputTest {
  private static final Content NEW = Content.of("new");

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Returns an index, and files that have the text. */
  private static Map<String, Content> files(String text, String... names) {
    Map<String, Content> files = new LinkedHashMap<>(Map.of("index.html", Content.of("<p>\n")));
    List.of(names).forEach(name -> files.put(name, Content.of(text)));
    return files;
  }

  private Written generate(String text, String... names) throws IOException {
    return new Output().folder(folder, FolderKind.BUILD, files(text, names)).write();
  }

  private void assertRefused(String reason, Executable write) throws IOException {
    Map<String, String> before = Program.contents(folder);
    String message = assertThrows(FileSystemException.class, write).getMessage();
    assertTrue(message.contains(reason), message);
    assertEquals(before, Program.contents(folder));
  }

  private static void requireUnix() {
    Environment.require(File.separatorChar == '/', "this test needs links and modes");
  }

  @Test
  void othersFilesAreReplacedOnlyByForce() throws IOException {
    file("m/b", "mine");
    assertRefused("b: mwt did not write", () -> generate("1", "m/a", "m/b"));
    new Output().force(true, "").folder(folder, FolderKind.BUILD, files("1", "m/a", "m/b")).write();
    generate("2", "m/a", "m/b");
    file("m/a", "edited");
    assertRefused("a: it was changed", () -> generate("3", "m/a", "m/b"));
    file("m/a", "2");
    String index = Files.readString(folder.resolve("index.html"));
    for (String edited : List.of("note" + index, index + "note")) {
      file("index.html", edited);
      assertRefused("index.html: it was changed", () -> generate("3", "m/a", "m/b"));
    }
  }

  @Test
  void staleFilesGoUnlessEditedAndSameOnesAreNotTouched() throws IOException {
    generate("1", "m/a", "m/edited", "old/deep/c");
    file("m/edited", "mine");
    file("m/notes", "mine");
    Written written = generate("1", "m/a");
    assertEquals(
        new Written(
            List.of(folder.resolve("index.html")),
            List.of(folder.resolve("old/deep/c")),
            List.of(folder.resolve("m/edited"))),
        written);
    assertFalse(Files.exists(folder.resolve("old")));
    assertEquals(new Written(List.of(), List.of(), List.of()), generate("1", "m/a"));
    new Output().folder(folder, FolderKind.BUILD, Map.of()).write();
    assertEquals(Map.of("m/edited", "mine", "m/notes", "mine"), Program.contents(folder));
  }

  @Test
  void keptFilesStayKnown() throws IOException {
    generate("1", "a", "b");
    new Output().folder(folder, FolderKind.BUILD, files("2", "a"), "b"::equals).write();
    new Output().folder(folder, FolderKind.BUILD, Map.of(), "b"::equals).write();
    assertEquals(Set.of("b", "index.html"), Program.contents(folder).keySet());
    assertEquals(List.of(folder.resolve("b")), generate("3", "a").removed());
  }

  @Test
  void aCopyWithOtherLineEndsIsOwnAndTheOriginalStays() throws IOException {
    String text = "\uD835\uDEFD\n".repeat(9000);
    Path original = folder.resolve("original");
    new Output().folder(original, FolderKind.BUILD, files(text, "a", "b")).write();
    Map<String, String> before = Program.contents(original);
    for (Map.Entry<String, String> file : before.entrySet()) {
      file(file.getKey(), file.getValue().replace("\n", "\r\n"));
    }
    assertEquals(List.of(folder.resolve("b")), generate("2", "a").removed());
    assertEquals(before, Program.contents(original));
  }

  @Test
  void aListReachesNothingOutsideItsFolder() throws IOException {
    Path inner = folder.resolve("inner");
    new Output().folder(inner, FolderKind.BUILD, files("1", "a")).write();
    file("a", "1");
    file(
        "inner/index.html",
        Files.readString(inner.resolve("index.html")).replace("\"a\"", "\"../a\""));
    new Output().force(true, "").folder(inner, FolderKind.BUILD, files("2", "b")).write();
    assertTrue(Files.exists(folder.resolve("a")));
  }

  @Test
  void noPathLeadsOntoAnInput() throws IOException {
    requireUnix();
    Path input = file("far/input", "mine");
    Files.createSymbolicLink(
        folder.resolve("link"), Files.createDirectory(folder.resolve("far/deep")));
    Files.createSymbolicLink(folder.resolve("soft"), input);
    Files.createLink(folder.resolve("hard"), input);
    for (String name : List.of("far/input", "link/../input", "none/../soft", "soft", "hard")) {
      Path target = folder.resolve(name);
      assertRefused("is an input", () -> new Output().reads(input).check(target));
      assertRefused(
          "is an input", () -> new Output().force(true, "").reads(input).file(target, NEW).write());
    }
    assertRefused(
        "is an input",
        () ->
            new Output()
                .force(true, "")
                .reads(input)
                .folder(folder, FolderKind.BUILD, files("1", "hard"))
                .write());
    assertRefused(
        "named twice",
        () -> new Output().check(folder.resolve("far/x"), folder.resolve("link/../x")));

    Path notes = file("notes", "mine");
    new Output().file(folder.resolve("link/../notes"), NEW).write();
    assertEquals("mine", Files.readString(notes));
    assertEquals("new", Files.readString(folder.resolve("far/notes")));
  }

  @Test
  void aFileKeepsItsModeAndALinkItsTarget() throws IOException {
    requireUnix();
    Path file = file("x".repeat(250), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    new Output().file(link, NEW).write();
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void anInputIsRewrittenInItsEncodingUnlessItHasChanged() throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "\uFEFFold", UTF_16LE);
    new Output().reads(file).rewrite(file, "old", "β").write();
    assertEquals("\uFEFFβ", Files.readString(file, UTF_16LE));
    Output late = new Output().force(true, "").rewrite(file, "β", "new");
    file("f", "edited");
    assertRefused("has changed", late::write);
  }

  @Test
  void standardOutputIsAStream() throws IOException {
    requireUnix();
    StringWriter out = new StringWriter();
    Output output = new Output().printingTo(out);
    for (String name : List.of("-", "/dev/stdout", "/dev/fd/1", "/dev/null")) {
      output.check(Path.of(name)).file(Path.of(name), NEW);
    }
    output.write();
    assertEquals("newnewnew", out.toString());
    assertFalse(Files.exists(Path.of("-")));
  }

  @Test
  void onlyOwnDraftsOfEndedProcessesAreCleared() throws IOException {
    String running = ".a." + ProcessHandle.current().parent().orElseThrow().pid() + ".tmp";
    for (String name : List.of(".a.999999999.tmp", ".notes.999999999.tmp", running)) {
      file(name, "");
    }
    new Output().file(folder.resolve("a"), NEW).write();
    assertEquals(Set.of("a", ".notes.999999999.tmp", running), Program.contents(folder).keySet());
  }
}
