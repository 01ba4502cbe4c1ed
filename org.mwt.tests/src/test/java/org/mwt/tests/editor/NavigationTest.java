package org.mwt.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.dsl.ide.Fold;
import org.mwt.dsl.ide.Hover;
import org.mwt.dsl.ide.Navigation;
import org.mwt.dsl.ide.OutlineItem;
import org.mwt.dsl.ide.Rename;
import org.mwt.dsl.ide.Token;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.engine.Cancellation;

class NavigationTest {
  private static final String PARTS =
      """
      module parts
      import mwt.wires
      /** A <b>short</b> run. */
      assembly run(n = 2) {
        part w: wire * n at (0, 0) heading east
        port a = w.a
        port end = w.b
      }
      """;
  private static final String USER =
      """
      module m
      import parts
      import mwt.wires
      assembly two {
        part first: run at (0, 0) heading east
        part second: parts.run(3) after first.end
        port a = first.a
        port b = second.end
      }
      """;

  private static Cursor at(String word) {
    return Cursor.in(
        USER.replaceFirst(Pattern.quote(word), "|" + word), SourceText.of("parts.mwt", PARTS));
  }

  private static Map<String, String> renamed(String word, String name)
      throws Rename.RefusedException {
    Cursor cursor = at(word);
    Map<String, String> texts = new HashMap<>();
    Rename.edits(cursor.document(), cursor.offset(), name, Cancellation.NEVER)
        .forEach((source, edits) -> texts.put(source.name(), TextEdit.apply(source.text(), edits)));
    return texts;
  }

  @ParameterizedTest
  @CsvSource({
    "run at,parts.mwt:4:10",
    "first.end,test.mwt:5:8",
    "end,parts.mwt:7:8",
    "parts.run,parts.mwt:1:8",
    "mwt.wires,built-in/mwt.wires.mwt:1:8"
  })
  void aNameLeadsToItsDeclaration(String word, String place) {
    Cursor cursor = at(word);
    assertEquals(
        place,
        Navigation.definition(cursor.document(), cursor.offset())
            .orElseThrow()
            .target()
            .toString());
  }

  @Test
  void referencesSpanFiles() {
    Cursor cursor = at("run at");
    assertEquals(
        "[test.mwt:5:15, test.mwt:6:22, parts.mwt:4:10]",
        Navigation.references(cursor.document(), cursor.offset()).toString());
  }

  @Test
  void renamingChangesEveryMention() throws Rename.RefusedException {
    assertEquals(
        Map.of("test.mwt", USER.replace("end", "exit"), "parts.mwt", PARTS.replace("end", "exit")),
        renamed("end", "exit"));
    assertEquals(
        Map.of(
            "test.mwt",
            USER.replace("parts", "my.kit"),
            "parts.mwt",
            PARTS.replace("parts", "my.kit")),
        renamed("parts", "my.kit"));
  }

  @ParameterizedTest
  @CsvSource({
    "first,second,clash",
    "run at,wire,clash",
    "run at,two,clash",
    "first,1st,is no name",
    "mwt.wires,w,is built in",
    "heading,h,no name here"
  })
  void aRenamingThatChangesTheMeaningIsRefused(String word, String name, String reason) {
    String message =
        assertThrows(Rename.RefusedException.class, () -> renamed(word, name)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void hoverShowsTheDocCommentAndTheTable() {
    Cursor cursor = at("run at");
    Hover hover = Hover.at(cursor.document(), cursor.offset(), Cancellation.NEVER).orElseThrow();
    assertTrue(
        hover.text().startsWith("assembly parts.run\n\nA <b>short</b> run.\n")
            && hover.text().contains("299.791008327"),
        hover.text());
    assertTrue(hover.markdown().contains("A \\<b\\>short"), hover.markdown());
  }

  @Test
  void theOutlineAndFoldsFollowTheDeclarations() {
    ParsedFile file = ParsedFile.parse(SourceText.of("parts.mwt", PARTS));
    OutlineItem run = OutlineItem.of(file).get(0);
    assertEquals(
        List.of("parameter n", "part w", "port a", "port end"),
        run.children().stream().map(item -> item.kind() + " " + item.name()).toList());
    assertEquals(List.of(new Fold(run.range(), false)), Fold.of(file));
  }

  @Test
  void aKeywordThatServesAsANameIsColouredAsOne() {
    assertEquals(
        "[DOC_COMMENT, KEYWORD, NAME, SYMBOL, NAME, KEYWORD, NAME, SYMBOL, NAME, KEYWORD, STATE, NUMBER, COMMENT]",
        Token.of("/** d */ part route: wire after in.b allow LR 1.5 /* open").stream()
            .map(Token::kind)
            .toList()
            .toString());
  }
}
