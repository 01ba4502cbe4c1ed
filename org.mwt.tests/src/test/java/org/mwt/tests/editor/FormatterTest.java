package org.mwt.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.formatting2.MwtFormatter;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.engine.Environment;

class FormatterTest {
  private static String formatted(String text) {
    return TextEdit.apply(
        text, MwtFormatter.edits(ParsedFile.parse(SourceText.of("test.mwt", text))));
  }

  @Test
  void spacesAndLinesAreSet() {
    String expected =
        """
        module m

        import mwt.wires

        const u = -2 * (3 - 1) / -4 // note

        /** Doc. */
        assembly h(n = 2) {
          // first
          part route: run(n, -u) * 3 at (0, -u) heading east

          port x* = route[1].branch*
        }

        piece p {
          in  a: small at (0, 0) heading east
          boundary (0, -1)
            (1, 2)
          cost LR in 0.1 .. 0.2
        }
        """;
    assertEquals(
        expected,
        formatted(
            """
          module   m import mwt . wires const u=- 2*( 3-1 )/-4 // note
        /** Doc. */
              assembly h ( n=2 )
        {

        // first
        part route:run (n,-u)*3 at(0,- u)heading east



        port x * =route [ 1 ] . branch * }piece p{in a :small at(0,0)heading east boundary( 0 , - 1 )
        (1,2)cost LR in 0.1..0.2}"""));
    assertEquals(expected.replace("\n", "\r\n"), formatted(expected.replace("\n", "\r\n")));
    assertEquals("module m piece  p {", formatted("module m piece  p {"));
  }

  @Test
  void theLibraryAndTheExamplesAreFormatted() throws IOException {
    List<SourceText> sources = new ArrayList<>();
    BuiltIns.MODULES.forEach(module -> sources.add(BuiltIns.module(module).orElseThrow().source()));
    for (Path example : SourceFiles.find(List.of(Environment.root().resolve("examples")))) {
      sources.add(SourceText.read(example));
    }
    sources.forEach(source -> assertEquals(source.text(), formatted(source.text()), source.name()));
  }
}
