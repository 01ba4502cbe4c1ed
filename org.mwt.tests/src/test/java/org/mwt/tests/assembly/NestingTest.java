package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.engine.finding.Code;
import org.mwt.tests.language.Texts;

/** Whatever nests has a limit, also where several kinds of nesting multiply. */
class NestingTest {
  private static final String END = "  port a = p.a  port b = p.b }\n";
  private static final String WIRES = "assembly d0(n) { part p: wire * n" + END;

  private static String lines(int last, IntFunction<String> line) {
    return IntStream.rangeClosed(1, last)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String wrappers(int depth) {
    return "assembly d0 { part p: wire"
        + END
        + lines(depth, i -> "assembly d%d { part p: d%d".formatted(i, i - 1) + END);
  }

  private static void assertRefused(String declarations, String reason) {
    List<LocatedFinding> problems = Texts.check(Gadgets.HEAD + declarations).problems();
    assertEquals(List.of(Code.LIMIT), problems.stream().map(LocatedFinding::code).toList());
    assertTrue(problems.get(0).message().contains(reason), problems::toString);
  }

  @Test
  void assembliesInAssemblies() {
    assertEquals(100, Gadgets.assembly(wrappers(99)).assembly().depth());
    assertRefused(wrappers(2000), "at most 100 deep");
  }

  @Test
  void usesWithArguments() {
    assertRefused(
        WIRES
            + lines(2000, i -> "assembly d%d(n) = d%d(n)".formatted(i, i - 1))
            + "assembly top = d2000(1)",
        "at most 64 uses");
  }

  @Test
  void argumentsOfArguments() {
    String stages =
        lines(
            60,
            i ->
                "assembly d%d(n) = %sd%d(n)%s"
                    .formatted(i, "same(".repeat(15), i - 1, ")".repeat(15)));
    assertRefused(
        WIRES + "assembly same(x) = x\n" + stages + "assembly top = d60(1)", "at most 64 uses");
  }

  @Test
  void allKindsAtTheirLimitsFitOnTheStack() {
    String constants =
        lines(62, i -> "const k%d = %sk%d%s".formatted(i, "(".repeat(16), i + 1, ")".repeat(16)));
    String text =
        "assembly d0(n) { "
            + constants
            + "const k63 = n  part p: wire * k1"
            + END
            + lines(62, i -> "assembly d%d(n) = d%d(n)".formatted(i, i - 1))
            + lines(60, i -> "assembly e%d = e%d".formatted(i, i + 1))
            + "assembly e61 = d62(3)  assembly top = e1";
    assertEquals(3, Gadgets.assembly(text).assembly().pieceCount());
  }

  @Test
  void emptyAssembliesCountThoughTheyHaveNoPiece() {
    String stages =
        lines(
            59,
            i ->
                "assembly d%d(n) { part p: d%d(n)  part q: d%<d(n) after p.b  port a = p.a  port b = q.b }"
                    .formatted(i, i - 1));
    assertRefused(
        WIRES
            + stages
            + "assembly top { part none: d59(0)  part start: source before none.a  part end: sink at (548, 274) heading east  route none.b to end.a }",
        "assemblies and repeats");
  }

  @Test
  void aRepeatCountsTheAssembliesAroundItsPieces() {
    assertRefused(
        wrappers(89) + "assembly top { part p: d89 * 400000" + END,
        "36,000,001 assemblies and repeats");
  }
}
