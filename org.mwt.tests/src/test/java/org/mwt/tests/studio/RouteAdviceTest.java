package org.mwt.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.TextEdit;
import org.mwt.engine.Environment;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/** The advice for a route between misaligned ports is true, and its quick fix follows it. */
class RouteAdviceTest {
  private static Designer route(String first, String second) {
    return new Designer(
        "module m import mwt.wires\nassembly it { part p: wire "
            + first
            + " part q: wire "
            + second
            + " route p.b to q.a port a = p.a port b = q.b }");
  }

  private static Fix fix(Designer designer) {
    return QuickFixes.of(designer.checked(), designer.checked().problems().get(0)).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(137, 0.3) heading east | (0, -0.3)",
        "(140, 3) heading east | (-3, -3)",
        "(140, 150) heading north | (-3, -13)",
        "(30, 0) heading east | (-2.6, 0)"
      })
  void theLeastMoveIsAdvised(String pose, String move) {
    Designer designer = route("", "at " + pose);
    assertTrue(
        designer.checked().problems().get(0).message().contains("route ends by " + move),
        designer.checked().problems().toString());
    assertEquals("Move q by " + move, fix(designer).title());
  }

  @Test
  void theStartMovesIfTheEndHasNoPosition() {
    assertEquals("Move p by (0, -0.3)", fix(route("at (-137, 0.3) heading east", "")).title());
  }

  @Test
  void afterTheFixTheRouteIsLaid() {
    Random random = new Random(15);
    for (int round = 0; round < Environment.cases(12, 300); round++) {
      Pose pose =
          new Pose(
              new Point(
                  100L * (25_000 + random.nextInt(20_000)),
                  100L * (random.nextInt(60_000) - 30_000)),
              Heading.EAST.turned(random.nextInt(4)));
      Designer designer = route("", "at " + pose);
      if (!designer.findings().isEmpty()) {
        designer.text = TextEdit.apply(designer.text, fix(designer).edits());
        assertEquals(List.of(), designer.findings(), pose + " gave " + designer.text);
      }
    }
  }
}
