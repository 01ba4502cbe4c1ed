package org.mwt.tests.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.FindingText;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.ConstantValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.finding.Code;
import org.mwt.tests.cli.Run;

class BadInputTest {
  private static final String WIRES = BuiltIns.module("mwt.wires").orElseThrow().source().text();

  @TempDir private Path folder;

  private Run check(byte[] content) throws IOException {
    return Run.mwt("check", Files.write(folder.resolve("input.mwt"), content));
  }

  private void assertOneError(String expected, String text) throws IOException {
    Run run = check(text.getBytes(UTF_8)).expect(1);
    assertTrue(
        run.err().contains("input.mwt:" + expected) && run.out().contains(" 1 error,"),
        run::toString);
  }

  @Test
  void emptyAndBinaryFilesGetOneFinding() throws IOException {
    assertOneError(
        "1:1: error[syntax]: a file begins with module NAME, not with the end of the file", "");
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    assertTrue(check(noise).expect(1).err().contains("error[syntax]: this is not a text file"));
    assertOneError("1:", new String(noise, StandardCharsets.ISO_8859_1).replace('\0', ' '));
  }

  @Test
  void whatIsNeverClosedIsNamed() throws IOException {
    assertOneError(
        "2:1: error[syntax]: this comment is never closed", "module m\n" + "/* ".repeat(500_000));
    assertOneError(
        "2:21: error[syntax]: this quotation mark", "module m\ninstance i = reduce \"a.cnf\n");
    assertOneError(
        "2:10: error[syntax]: expected '}', not the end of the file", "module m\npiece p {\n\n");
  }

  @Test
  void hugeFilesAndDeepNestingAreRefused() throws IOException {
    assertOneError(
        "1:1: error[limit]: a file has at most 8,388,608 bytes",
        "module m" + " ".repeat(SourceText.LIMIT));
    assertOneError(
        "2:27: error[limit]: parentheses nest",
        "module m\nconst c = " + "(".repeat(100_000) + "1" + ")".repeat(100_000));
    assertOneError(
        "2:11: error[limit]: a number has at most", "module m\nconst c = " + "9".repeat(1_000_000));
    assertOneError(
        "1:1: error[limit]: a file has at most 500,000 operators",
        "module m\nconst c = 1" + "+1".repeat(4_000_000));
    assertOneError("3:7: error[limit]: a piece has at most 20,000 points", Texts.tube(1500));
  }

  @Test
  void manyUnknownNamesAreAllFoundAndOnlyTheFirstGetASuggestion() {
    String text =
        IntStream.range(0, 2_000)
            .mapToObj(i -> "const known%04d = knowm%04d\n".formatted(i, i))
            .collect(Collectors.joining());
    List<LocatedFinding> found = Texts.check("module m\n" + text).problems();
    assertEquals(2_000, found.size());
    assertTrue(found.get(0).message().endsWith("did you mean known0000?"));
    assertEquals(250, found.stream().filter(finding -> !finding.fixes().isEmpty()).count());
  }

  @Test
  void theDeepestInputThatIsAllowedFitsTheStack() {
    String chain =
        IntStream.range(0, Checker.DEEPEST - 1)
            .mapToObj(
                i ->
                    "const c"
                        + i
                        + " = "
                        + "(".repeat(16)
                        + "c"
                        + (i + 1)
                        + " + 1"
                        + ")".repeat(16)
                        + "\n")
            .collect(Collectors.joining());
    CheckedFile checked =
        Texts.check("module m\n" + chain + "const c63 = 0" + " + 1".repeat(20_000));
    assertEquals(
        new ConstantValue(BigDecimal.valueOf(20_063)),
        checked.entries().get(0).subject().orElseThrow());
    String longer =
        IntStream.range(0, 100)
            .mapToObj(i -> "const c" + i + " = c" + (i + 1) + "\n")
            .collect(Collectors.joining());
    assertEquals(
        List.of(Code.LIMIT),
        Texts.check("module m\n" + longer + "const c100 = 0").problems().stream()
            .map(LocatedFinding::code)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aFileReadsAsItsAuthorMeant(String encoding) throws IOException {
    String clean = Run.mwt("table", "mwt.wires", "leftBend").expect(0).out();
    for (String lineEnd : List.of("\r\n", "\r")) {
      String saved =
          "\uFEFF" + WIRES.replace("\n", lineEnd).replace('-', '−').replace(", ", ",\u00A0");
      Path file = Files.write(folder.resolve("wires.mwt"), saved.getBytes(encoding));
      assertEquals(clean, Run.mwt("table", file, "leftBend").expect(0).out());
    }
  }

  @Test
  void aLineEndOfAnyKindCountsOneLine() throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertOneError(
          "3:11: error[unresolved]",
          "\uFEFFmodule m // remark\n\npiece p = q\n".replace("\n", lineEnd));
    }
  }

  @Test
  void damagedTextsGiveFindingsWithinTheText() {
    String[] words = WIRES.substring(0, WIRES.indexOf("/** Three")).split("(?<=[ \n(),:{])");
    Random random = new Random(5);
    int rejected = 0;
    for (int round = 0; round < 500; round++) {
      String[] damaged = words.clone();
      for (int i = random.nextInt(3); i >= 0; i--) {
        damaged[random.nextInt(words.length)] =
            random.nextBoolean() ? "" : words[random.nextInt(words.length)];
      }
      CheckedFile checked = Texts.check(String.join("", damaged));
      checked
          .problems()
          .forEach(
              problem ->
                  assertTrue(problem.location().range().end() <= checked.source().text().length()));
      checked.problems().forEach(FindingText::of);
      assertTrue(
          !checked.valid()
              || checked.entries().stream().allMatch(entry -> entry.fault().isEmpty()));
      rejected += checked.valid() ? 0 : 1;
    }
    assertTrue(rejected > 300, "only " + rejected);
  }
}
