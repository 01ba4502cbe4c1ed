package org.mwt.dsl.ui.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mwt.dsl.ide.studio.KeyedPicture;
import org.mwt.dsl.ide.studio.Picked;
import org.mwt.dsl.ide.studio.Revision;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.ui.picture.Painter;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.finding.Code;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Extent;

/** What the views choose to show. */
class ViewContentTest {
  private static final Path EXAMPLE =
      Environment.root()
          .resolve("org.mwt.dsl.ui/src/main/resources/org/mwt/dsl/ui/project/example.mwt");
  private static final Workspace WORKSPACE = new Workspace();

  private static ViewContent exhibit(String text, String cursorAt, String... rows) {
    WORKSPACE.put(SourceText.of("example.mwt", text));
    CheckedFile checked = WORKSPACE.check("example.mwt", Cancellation.NEVER);
    int cursor = text.indexOf(cursorAt);
    return ViewContent.of(
        checked, checked.entryAt(cursor).orElseThrow(), cursor, RowChoice.of(rows), false, null);
  }

  @Test
  void theRowIsThatAtTheCursorElseTheChosenElseTheFirstAllowed() throws IOException {
    String text = Files.readString(EXAMPLE);
    assertEquals(List.of(2), exhibit(text, "RL\n", "RR").rows());
    assertEquals(List.of(3), exhibit(text, "join", "RR").rows());
    assertEquals(List.of(1), exhibit(text, "join").rows());
  }

  @Test
  void twoRowsAreComparedAndTheLegendNamesThem() throws IOException {
    ViewContent content = exhibit(Files.readString(EXAMPLE), "boundary", "RL", "LL");
    assertEquals("0.125593246", content.comparison().orElseThrow().difference().toString());
    assertEquals(
        List.of("terminal", "only RL", "only LL", "both", "forced"),
        content.picture().legend().stream().map(KeyedPicture.Key::meaning).toList());
    assertEquals(
        List.of("edge", "only RL", "only LL"), content.breakdown().orElseThrow().headings());
  }

  @Test
  void aPreviewHasTheTableThatItsTextWillHave() throws IOException {
    String text = Files.readString(EXAMPLE);
    ViewContent before = exhibit(text, "boundary");
    Revision moved =
        before
            .board()
            .orElseThrow()
            .nudge(Set.of(new Picked.Vertex(Point.of("41.1", "-0.1"))), Point.of("0.2", "-1"));
    ViewContent preview = before.preview(moved.piece().orElseThrow(), RowChoice.NONE);
    ViewContent after = exhibit(TextEdit.apply(text, moved.edits()), "boundary");
    assertNotEquals(before.listing(), preview.listing());
    assertEquals(after.listing(), preview.listing());
    assertEquals(
        after.finding().orElseThrow().message(), preview.finding().orElseThrow().message());
  }

  @Test
  void aFalseClaimShowsItsRowUntilAnotherIsChosen() throws IOException {
    String text =
        Files.readString(EXAMPLE).replace("allow LL, RR", "allow LL, RR\n  cost RL in 5 .. 6");
    assertEquals(List.of(2), exhibit(text, "boundary").rows());
    assertEquals(List.of(3), exhibit(text, "boundary", "RR").rows());
    assertEquals(Code.CLAIM, exhibit(text, "boundary", "RR").finding().orElseThrow().code());
  }

  static Stream<Path> examples() throws IOException {
    return Stream.concat(
        Stream.of(EXAMPLE),
        SourceFiles.beside(Environment.root().resolve("examples/any")).stream());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyPrefixCanBeShown(Path file) throws IOException {
    SourceText whole = SourceText.read(file);
    Workspace workspace = WORKSPACE.copy();
    workspace.remove("example.mwt");
    Set<String> painted = new HashSet<>();
    for (int length = 0; length <= whole.text().length(); length++) {
      workspace.put(whole.withText(whole.text().substring(0, length)));
      Modules modules = workspace.modules();
      ParsedFile parsed = modules.files().get(0);
      if (parsed.declarations().isEmpty()) {
        continue;
      }
      CheckedDeclaration entry =
          workspace
              .checker(modules, Cancellation.NEVER)
              .check(parsed.declarations().get(parsed.declarations().size() - 1));
      // While the text after a declaration is typed, its exhibit stays the same.
      if (painted.add(entry.range().of(parsed.source().text()) + entry.fault().isPresent())) {
        ViewContent exhibit =
            ViewContent.of(
                new CheckedFile(parsed, modules, List.of(entry), entry.problems()),
                entry,
                length,
                RowChoice.NONE,
                false,
                null);
        assertEquals(
            entry.fault().isPresent(),
            exhibit.finding().filter(LocatedFinding::isError).isPresent());
        exhibit.picture().layers().stream()
            .findFirst()
            .ifPresent(
                scene -> {
                  int[] pixels =
                      Painter.paint(
                          exhibit.picture().layers(),
                          Viewport.fitting(scene.extent(), 60, 60),
                          1,
                          Palette.LIGHT,
                          Cancellation.NEVER);
                  assertTrue(
                      scene.extent().equals(Extent.EMPTY)
                          || Arrays.stream(pixels).distinct().count() > 1,
                      exhibit.title());
                });
      }
    }
  }
}
