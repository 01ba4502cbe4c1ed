package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Run;

/**
 * Follows a page of the manual from top to bottom. A block marked {@code mwt FILE} is added to that
 * file, {@code diff FILE} edits it, and {@code console} holds commands with all that they print,
 * where a line "…" stands for any lines.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```$");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "assemblies.md", "prove.md"})
  void theCommandsPrintWhatThePageShows(String page) throws IOException {
    String text =
        Files.readString(Environment.root().resolve("docs").resolve(page)).replace("\r\n", "\n");
    String last = "";
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      last = block.group(1);
      Path file = folder.resolve(block.group(2));
      switch (last) {
        case "mwt" ->
            Files.writeString(
                file,
                (Files.exists(file) ? "\n" : "") + block.group(3),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        case "diff" -> edit(file, block.group(3));
        case "console" ->
            Arrays.stream(block.group(3).split("(?m)^\\$ mwt ")).skip(1).forEach(this::run);
        default -> throw new AssertionError("this block is not run: " + block.group());
      }
    }
    assertEquals("console", last, "the last snippet is never checked");
  }

  private static void edit(Path file, String diff) throws IOException {
    String text = Files.readString(file);
    String old = side(diff, "+");
    assertTrue(text.contains(old) && text.indexOf(old) == text.lastIndexOf(old), diff);
    Files.writeString(file, text.replace(old, side(diff, "-")));
  }

  private static String side(String diff, String without) {
    return diff.lines()
        .filter(line -> !line.startsWith(without))
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  private void run(String session) {
    List<String> lines = session.lines().toList();
    Run run = Run.mwt(Arrays.stream(lines.get(0).split(" ")).map(this::argument).toArray());
    String printed =
        (run.err() + run.out())
            .replace(folder + File.separator, "")
            .replace(File.separatorChar, '/');
    assertLinesMatch(
        lines.stream().skip(1).map(line -> line.equals("…") ? ">>>>" : Pattern.quote(line)),
        printed.lines(),
        () -> lines.get(0) + " printed\n" + printed);
    run.expect(
        Stream.of("error[", "The proof fails", "withinThreshold: false").anyMatch(session::contains)
            ? 1
            : 0);
  }

  /** The commands run as if in the folder. */
  private Object argument(String word) {
    return word.matches(".*\\.(mwt|ipe|txt|svg)|out|council") ? folder.resolve(word) : word;
  }
}
