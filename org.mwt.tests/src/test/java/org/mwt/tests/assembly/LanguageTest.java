package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Environment;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Witness;
import org.mwt.tests.cli.Run;
import org.mwt.tests.language.Texts;

class LanguageTest {
  private static List<String> ports(AssemblyAnalysis analysis) {
    return analysis.ports().stream().map(port -> port.name() + " " + port.pose()).toList();
  }

  @Test
  void aPartIsPlacedByAnyPortAndAgainstLaterParts() {
    AssemblyAnalysis placed =
        Gadgets.assembly(
            """
        assembly placed {
          part lead: wire * 2 before tap.a
          part tap: leftTap by branch at (0, 0) heading west
          part join3: oneOfThree by c after tap.b
          port a = lead.a  port up = tap.branch  port x = join3.a  port y = join3.b
        }""");
    assertEquals(
        List.of(
            "a (54.8, -109.6) heading north",
            "up (0, 0) heading west",
            "x (54.8, 164.4) heading south",
            "y (0, 109.6) heading east"),
        ports(placed));
  }

  @Test
  void arithmeticIsExact() {
    AssemblyAnalysis exact =
        Gadgets.assembly(
            """
        const period = 0.1 + 0.2 + 27.1
        assembly row(n, gap = n * period) {
          const end = start + gap
          const start = -period
          part run: wire * n at (start, 0) heading east
          part last: wire at (end, 0) heading east
          join run.b to last.a
          port a = run.a  port b = last.b
        }
        assembly exact = row(1 / 3 * 21)""");
    assertEquals(List.of("a (-27.4, 0) heading east", "b (191.8, 0) heading east"), ports(exact));
  }

  @Test
  void aRepeatMayBeEmptyAndNumbersItsSidePorts() {
    AssemblyAnalysis taps =
        Gadgets.assembly(
            """
        assembly taps {
          part none: wire * 0
          part row: rightTap * 2 after none.b
          port a = none.a  port b = row.b  port out* = row.branch*  port absent = row.other?
        }""");
    assertEquals(List.of("a", "b", "out1", "out2"), taps.table().orElseThrow().columns());
    assertEquals("out2 (164.4, -54.8) heading south", ports(taps).get(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(54.81, 246.6) heading north", "(0, 500) heading west"})
  void theFixMovesAMisalignedPartOntoItsPort(String wrong) throws IOException {
    String sound = Files.readString(Environment.root().resolve("examples/hook.mwt"));
    String text = sound.replace("(54.8, 246.6) heading north", wrong);
    List<LocatedFinding> problems = Texts.check(text).problems();
    assertEquals(
        List.of(Code.TERMINAL_MISALIGNED), problems.stream().map(LocatedFinding::code).toList());
    assertEquals(2, ((Witness.Triangles) problems.get(0).witness()).triangles().size());
    assertEquals(sound, TextEdit.apply(text, problems.get(0).fixes().get(0).edits()));
    assertEquals(List.of(), Texts.check(sound).problems());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExponentialExpansionIsRefusedBeforeItsStagesAreExpanded(boolean reversed) {
    List<String> stages =
        new ArrayList<>(List.of("assembly stage0 { part p: wire  port a = p.a  port b = p.b }"));
    for (int i = 1; i <= 60; i++) {
      stages.add(
          "assembly stage%d { part p: stage%d  part q: stage%d after p.b  port a = p.a  port b = q.b }"
              .formatted(i, i - 1, i - 1));
    }
    if (reversed) {
      Collections.reverse(stages);
    }
    CheckedFile checked = Texts.check(Gadgets.HEAD + String.join("\n", stages));
    assertEquals(
        List.of("this makes 524,288 pieces, and an assembly has at most 500,000"),
        checked.problems().stream().map(LocatedFinding::message).toList());
    assertEquals(
        2047,
        checked.entries().stream()
            .flatMap(entry -> entry.subject().flatMap(DeclaredValue::gadget).stream())
            .mapToLong(gadget -> ((AssemblyAnalysis) gadget).assembly().pieceCount())
            .sum());
  }

  @Test
  void anExponentialNumberOfArgumentListsIsRefused() {
    StringBuilder text = new StringBuilder(Gadgets.HEAD + "assembly f0(n) { part p: wire * 0 }\n");
    for (int i = 1; i <= 40; i++) {
      text.append(
          "assembly f%d(n) { part p: f%d(2 * n)  part q: f%d(2 * n + 1) }\n"
              .formatted(i, i - 1, i - 1));
    }
    List<LocatedFinding> problems = Texts.check(text + "assembly all = f40(1)").problems();
    assertEquals(List.of(Code.LIMIT), problems.stream().map(LocatedFinding::code).toList());
    assertTrue(problems.get(0).message().length() < 300, problems::toString);
  }

  @Test
  void thousandsOfPartsMayHangOnOneAnother() {
    int count = 3000;
    String parts =
        IntStream.range(1, count)
            .mapToObj(i -> "part p%d: wire before p%d.a".formatted(i, i + 1))
            .collect(Collectors.joining("\n"));
    assertEquals(
        count,
        Gadgets.assembly(
                "assembly long { %s part p%d: wire  port a = p1.a  port b = p%d.b }"
                    .formatted(parts, count, count))
            .assembly()
            .pieceCount());
  }

  @Test
  void theGeneratorWritesAnAssemblyWithItsSchematic(@TempDir Path folder) throws IOException {
    Run.mwt("build", Environment.root().resolve("examples/hook.mwt"), "-o", folder).expect(0);
    List<String> points = Files.readAllLines(folder.resolve("hook/hook.txt"));
    assertEquals(List.of(151, 151), List.of(points.size(), Set.copyOf(points).size()));
    assertEquals(
        "LR,1,1745.047502805,1733.737158805,0.000000000",
        Files.readAllLines(folder.resolve("hook/hook.csv")).get(2));
    for (String type : List.of("svg", "ipe")) {
      String schematic = Files.readString(folder.resolve("hook/hook.schematic." + type));
      assertTrue(Stream.of(">turn<", ">flip<", ">a: L<", ">b: R<").allMatch(schematic::contains));
      assertFalse(schematic.contains("39.373"));
      assertTrue(Files.readString(folder.resolve("hook/hook." + type)).contains("39.373 -9.269"));
    }
  }
}
