package org.mwt.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.engine.Environment;
import org.mwt.engine.finding.Code;
import org.mwt.tests.cli.Run;
import org.mwt.tests.language.Texts;

/** Holds the README and the manual against the program. */
class DocumentsTest {
  private static final Path ROOT = Environment.root();

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static List<String> blocks(String page) throws IOException {
    return matches("(?s)```\\w*\n(.*?)```", Files.readString(ROOT.resolve(page)));
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  @Test
  void theFirstCommandChecksTheLibraryAndPrintsWhatTheReadmeShows(@TempDir Path out)
      throws IOException {
    String printed = Run.mwt("build", ROOT.resolve("examples"), "-o", out).expect(0).out();
    String table = blocks("README.md").get(1);
    assertTrue(table.contains("455.471523435") && printed.contains(table), printed);
    BuiltIns.MODULES.forEach(module -> assertTrue(Files.isDirectory(out.resolve(module)), module));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page :
        Stream.concat(Stream.of(ROOT.resolve("README.md")), pages().stream()).toList()) {
      for (String link : matches("\\]\\((?!http)([^) ]+)\\)", Files.readString(page))) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        assertTrue(Files.exists(target), page + " links to " + link);
        if (parts.length > 1) {
          assertTrue(
              matches("(?m)^#+ (.*)", Files.readString(target)).stream()
                  .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", ""))
                  .anyMatch(title -> title.replace(' ', '-').equals(parts[1])),
              page + " links to " + link);
        }
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    for (Path page : pages()) {
      assertTrue(readme.contains("(docs/" + page.getFileName() + ")"), page::toString);
    }
  }

  @Test
  void theLanguagePageHasEveryCodeAndItsExamplesAreSound() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/language.md"));
    for (Code code : Code.values()) {
      assertTrue(page.contains("`" + code + "`"), code::toString);
    }
    var checked = Texts.check(String.join("\n", blocks("docs/language.md").subList(0, 3)));
    assertEquals(List.of(), checked.problems());
    assertTrue(checked.entry("wire").isPresent());
  }

  @Test
  void theLibraryPageHasEveryPiece() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/library.md"));
    assertFalse(Texts.libraryPieces().isEmpty());
    Texts.libraryPieces()
        .forEach(piece -> assertTrue(page.contains("`" + piece.name() + "`"), piece.name()));
  }
}
