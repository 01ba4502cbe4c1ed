package org.mwt.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final String BREACHED =
      "module m\nimport mwt.wires\npiece p = wire {\n\tbreach >= 1\n}\n";

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static String table(String format) {
    return Run.mwt("table", "mwt.wires", "wire", "--format", format).expect(0).out();
  }

  @Test
  void aFindingNamesItsPlaceAndShowsItsLine() throws IOException {
    Path file = file("m.mwt", BREACHED);
    List<String> lines = Run.mwt("check", file).expect(1).err().lines().toList();
    assertTrue(
        lines.get(0).startsWith(file + ":4:2: error[breach]: the breach RL costs 0.125593246"),
        lines.get(0));
    assertEquals(List.of("   breach >= 1", "   ^^^^^^^^^^^"), lines.subList(1, 3));
    JsonObject finding =
        JsonParser.parseString(Run.mwt("check", "--json", file).expect(1).out())
            .getAsJsonObject()
            .getAsJsonArray("findings")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        "breach 4 2 13",
        Stream.of("code", "line", "column", "endColumn")
            .map(key -> finding.get(key).getAsString())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void wrongUsageAndUnusableFilesExitWithTwo() throws IOException {
    Run.mwt().expect(2);
    Run.mwt("check").expect(2);
    assertTrue(Run.mwt("ide").expect(2).err().contains("./mwt ide in a checkout"));
    Run.mwt("table", "mwt.wires", "wire", "--format", "xml").expect(2);
    assertTrue(
        Run.mwt("check", folder.resolve("no.mwt"))
            .expect(2)
            .err()
            .contains("no.mwt: no such file"));
    assertTrue(Run.mwt("check", folder).expect(2).err().contains("no .mwt file"));
    assertTrue(
        Run.mwt("build", "mwt.terminals", "-o", file("taken", ""))
            .expect(2)
            .err()
            .contains("is not a folder"));
    assertTrue(
        Run.mwt("table", "mwt.wires", "wier").expect(1).err().contains("did you mean wire?"));
  }

  @Test
  void importsAreFoundBesideAFileAndInLibraries() throws IOException {
    Path user = file("a/user.mwt", "module user\nimport m\npiece q = p mirrored\n");
    Path library = file("b/any name.mwt", BREACHED.replace(">= 1", ">= 0.1"));
    assertTrue(Run.mwt("check", user).expect(1).err().contains("there is no module m"));
    Run.mwt("check", user, "--lib", library.getParent()).expect(0);
    file("a/other.mwt", BREACHED);
    assertTrue(
        Run.mwt("table", user, "q")
            .expect(1)
            .err()
            .contains("user.mwt:3:11: error[breach]: p has an error at"));
    assertTrue(
        Run.mwt("check", user.getParent(), user)
            .expect(1)
            .out()
            .contains("2 files, 2 pieces: 1 error"));
    assertTrue(
        Run.mwt("check", folder)
            .expect(1)
            .err()
            .contains("error[duplicate]: module m is also declared"));
  }

  @Test
  void tablesComeInFiveFormats() {
    assertEquals(
        """
        state,multiplicity,internal,reduced,relative
        LL,1,144.135078832,144.135078832,0.000000000
        LR,2,155.655929495,144.345585495,0.210506663
        RL,1,132.950328078,144.260672078,0.125593246
        RR,1,144.135078832,144.135078832,0.000000000
        """,
        table("csv"));
    assertTrue(
        table("text")
            .contains(
                "\nLR                      2  155.655929495  144.345585495  0.210506663  breach\n"));
    assertTrue(
        table("md")
            .contains("\n| LR | 2 | 155.655929495 | 144.345585495 | 0.210506663 | breach |\n"));
    assertTrue(
        table("tex")
            .contains(
                "\\texttt{LR} & $2$ & $155.655929495$ & $144.345585495$ & $0.210506663$ \\\\\n"));
    assertEquals(
        "{\"state\":\"LR\",\"multiplicity\":2,\"internal\":\"155.655929495\",\"reduced\":\"144.345585495\",\"relative\":\"0.210506663\",\"claim\":\"breach\"}",
        JsonParser.parseString(table("json"))
            .getAsJsonObject()
            .getAsJsonArray("rows")
            .get(1)
            .toString());
  }

  @Test
  void aTableWithAFalseClaimIsStillPrinted() throws IOException {
    assertEquals(
        table("csv"),
        Run.mwt("table", file("m.mwt", BREACHED), "p", "--format", "csv").expect(1).out());
  }

  @Test
  void buildWritesFiveFilesForEachPiece() throws Exception {
    Path out = folder.resolve("out");
    Path source = file("m.mwt", "module m\nimport mwt.wires\npiece a_b = extendedWire\n");
    assertTrue(
        Run.mwt("build", source, "--no-imports", "-o", out)
            .expect(0)
            .out()
            .contains("466.990265006"));
    Map<String, String> files = Program.contents(out);
    assertEquals(
        Set.of("index.html", "m/a_b.csv", "m/a_b.ipe", "m/a_b.svg", "m/a_b.tex", "m/a_b.txt"),
        files.keySet());
    assertEquals(45, files.get("m/a_b.txt").lines().distinct().count());
    assertTrue(files.get("m/a_b.txt").startsWith("0 0\n3.3 -4.9\n"));
    assertTrue(files.get("m/a_b.tex").contains("\\textbf{a\\_b}"));
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertEquals(
        5,
        xml.newDocumentBuilder()
            .parse(out.resolve("m/a_b.ipe").toFile())
            .getElementsByTagName("page")
            .getLength());
    assertTrue(files.get("m/a_b.ipe").contains("custom=\"mwt 0 0 3.3 -4.9"));
    assertEquals(
        "svg",
        xml.newDocumentBuilder()
            .parse(out.resolve("m/a_b.svg").toFile())
            .getDocumentElement()
            .getTagName());
  }

  @Test
  void aFailedBuildLeavesEarlierOutputUntouched() throws IOException {
    Path out = folder.resolve("out");
    String sound = BREACHED.replace(">= 1", ">= 0.1");
    Run.mwt("build", file("m.mwt", sound), "--no-imports", "-o", out).expect(0);
    Files.createDirectory(out.resolve("m/q.ipe"));
    Map<String, String> before = Program.contents(out);
    Run.mwt("build", file("m.mwt", BREACHED), "-o", out).expect(1);
    assertEquals(before, Program.contents(out));
    Run.mwt(
            "build",
            file("m.mwt", sound.replace("wire {", "leftBend {") + "piece q = wire"),
            "-o",
            out)
        .expect(2);
    assertEquals(before, Program.contents(out));
  }

  @Test
  void everyCommandHasHelpAndCompletion() {
    String completion = Run.mwt("completion").expect(0).out();
    for (String command :
        List.of(
            "check", "table", "build", "prove", "solve", "verify", "reduce", "encode", "decode",
            "tune", "lsp", "show", "certify", "format")) {
      assertTrue(
          Run.mwt(command, "--help").expect(0).out().startsWith("Usage: mwt " + command), command);
      assertTrue(completion.contains("_picocli_mwt_" + command), command);
    }
  }
}
