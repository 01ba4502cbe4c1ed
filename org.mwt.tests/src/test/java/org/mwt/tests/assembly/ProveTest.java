package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.dsl.proof.Libraries;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.proof.Lemma;
import org.mwt.engine.proof.Proof;
import org.mwt.tests.cli.Run;
import org.mwt.tests.language.Texts;

class ProveTest {
  @TempDir Path folder;

  private static String text(String module) {
    return BuiltIns.module("mwt." + module).orElseThrow().source().text();
  }

  private static Proof prove(String text) {
    Workspace workspace = Texts.workspace(text);
    Modules modules = workspace.modules();
    return Proof.of(
        Libraries.read(
            workspace, modules, modules.module("mwt.classic").orElseThrow(), Cancellation.NEVER),
        Cancellation.NEVER);
  }

  @Test
  void everyLemmaHoldsWithTheNumbersOfBothLibraries() {
    String out = Run.mwt("prove").expect(0).out();
    assertEquals(11, out.lines().filter(line -> line.endsWith(": holds")).count());
    Stream.of(
            "least difference 3.836870454 at v5, v5′",
            "3.83677",
            "β = 1.185626",
            "β = 1.1806",
            "δ3 = 0.122001310",
            "δ1 = 0.030441535",
            "δ1 = 0.003861",
            "δ2 = 0.059092184",
            "δ2 = 0.004631",
            "δ4 = 0.028650649",
            "gap = 0.028650649",
            "gap = 0.0007")
        .forEach(figure -> assertTrue(out.contains(figure), figure));
  }

  @ParameterizedTest(name = "{0}: {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      w                | terminals | upper (2.7, 11.2)          | upper (2.7, 21.2)          | avoids both long sides
      w                | terminals | lower (0, 0)               | lower (0, 3)               | must start at the tip
      basic-properties | classic   | (14.19, -21.07) (26.66     | (14.19, -21.08) (26.66     | half of W
      basic-properties | classic   | (130.9192, -21.7654)       | (130.91925, -21.7654)      | off the grid
      basic-properties | classic   | piece thinning =           | piece narrowing =          | has no piece thinning
      basic-properties | classic   | cPrime = c mirrored        | cPrime = c                 | must be an in port
      boundary         | classic   | (180.3219, -65.4536)       | (180.3219, -65.6536)       | β = 1.164911
      breach           | classic   | (130.9192, -21.7654)       | (130.9192, -21.5654)       | no more than a row without one
      breach           | terminals | delta 5.655172             | delta 5.645                | that the piece claims
      wire             | wires     | (50.105, -24.196)          | (50.105, -24.195)          | LL and RR of rightBend differ
      bit-loop         | classic   | piece c0 {                 | piece c0 = wire scaled 4.3 piece old { | misses its start
      link             | classic   | (130.9192, -21.7654)       | (130.9192, -21.7354)       | LR must cost more than LL
      clause-states    | classic   | (130.9192, -21.7654)       | (130.9192, -21.7624)       | of a ground state
      clause-cost      | classic   | (189.5226, -58.0316)       | (189.5226, -58.0616)       | LLR must cost more than RRL
      variable         | classic   | (131.68, -21.07)           | (131.68, -21.069)          | prefers one state
      gap              | classic   | route gamma.down to alpha.up | part x: sink after gamma.down part y: source before alpha.up // | in the clause of the lemmas
      gap              | classic   | const pitch = 41           | const pitch = 30           | cannot be laid out
      """)
  void aDamagedLibraryFailsAtTheRightLemma(
      String lemma, String module, String sound, String damaged, String reason) {
    String text = text(module).replace("import mwt.wires", "import mwt.wires import mwt.compact");
    assertTrue(text.contains(sound));
    Proof proof = prove(text.replaceFirst(Pattern.quote(sound), damaged));
    int failing = proof.lemmas().stream().map(Lemma::id).toList().indexOf(lemma);
    for (int i = 0; i < proof.lemmas().size(); i++) {
      Lemma.Verdict expected =
          i < failing
              ? Lemma.Verdict.HOLDS
              : i == failing ? Lemma.Verdict.FAILS : Lemma.Verdict.NOT_REACHED;
      assertEquals(expected, proof.lemmas().get(i).verdict(), proof.lemmas().get(i)::toString);
    }
    assertTrue(
        proof.lemmas().get(failing).failure().contains(reason),
        proof.lemmas().get(failing)::failure);
    assertFalse(proof.holds());
  }

  @Test
  void aLibraryOfPiecesAloneIsEnough() throws IOException {
    Path shared = Environment.shared("gadgets/classic.mwt");
    assertTrue(Run.mwt("prove", shared).expect(0).out().contains("with a gap of 0.028650649"));
    Path damaged =
        Files.writeString(
            folder.resolve("classic.mwt"),
            Files.readString(shared).replace("-21.7654", "-21.7354"));
    JsonObject json =
        JsonParser.parseString(Run.mwt("prove", damaged, "--json").expect(1).out())
            .getAsJsonObject();
    assertFalse(json.get("holds").getAsBoolean());
    assertEquals(
        "fails",
        json.getAsJsonArray("lemmas").get(6).getAsJsonObject().get("verdict").getAsString());
  }

  @Test
  void anotherLibraryHasItsOwnGap() throws IOException {
    String other =
        text("classic")
            .replace("module mwt.classic", "module mine")
            .replace("-21.7654", "-21.7684");
    String pieces = other.substring(0, other.indexOf("/**\n * The bit loop"));
    Run untrue = Run.mwt("prove", Files.writeString(folder.resolve("mine.mwt"), pieces)).expect(1);
    assertTrue(
        untrue.out().contains("All 11 steps hold for mine, with a gap of 0.019966179")
            && untrue.err().contains("error[claim]"),
        untrue::toString);
    Run.mwt(
            "prove",
            Files.writeString(
                folder.resolve("mine.mwt"),
                pieces.replaceAll("(?m)^  (cost|spread|allow|breach) .*", "")))
        .expect(0);
  }

  @Test
  void aFileThatIsNoLibraryIsNotTakenForTheBuiltInOne() throws IOException {
    assertTrue(
        Run.mwt("prove", "mwt.compact").expect(1).out().contains("the library has no piece wire"));
    Run broken =
        Run.mwt(
                "prove",
                Files.writeString(folder.resolve("broken.mwt"), "module mwt.classic piece {"))
            .expect(1);
    assertTrue(broken.out().isEmpty() && broken.err().contains("error[syntax]"), broken::toString);
    Run.mwt("prove", folder.resolve("missing.mwt")).expect(2);
  }

  @Test
  void thePageAndTheTexHoldTheResult() throws IOException, InterruptedException {
    Run.mwt("prove", "-o", folder).expect(0);
    String html = Files.readString(folder.resolve("proof.html"));
    assertTrue(html.contains("gap = 0.028650649") && html.contains("RRL &lt; 0.0039"));
    String tex = Files.readString(folder.resolve("proof.tex"));
    assertTrue(tex.contains("$\\delta_4$ = 0.028650649") && !tex.contains("U+"), tex);
    Process latex =
        new ProcessBuilder(
                Environment.program("pdflatex").toString(),
                "-halt-on-error",
                "-interaction=batchmode",
                "proof.tex")
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertEquals(0, latex.waitFor());
  }
}
