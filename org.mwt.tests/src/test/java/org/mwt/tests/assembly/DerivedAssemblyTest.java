package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Point;
import org.mwt.tests.language.Texts;

/** Assemblies that are mirrored, scaled, or made anew over a library. */
class DerivedAssemblyTest {
  private static final String HEAD =
      "module m import mwt.terminals import mwt.wires import mwt.classic import mwt.compact\n";

  private static CheckedFile sound(String declarations) {
    CheckedFile checked = Texts.check(HEAD + declarations);
    assertEquals(List.of(), checked.problems());
    return checked;
  }

  private static Gadget gadget(CheckedFile checked, String name) {
    return checked.entry(name).orElseThrow().subject().orElseThrow().gadget().orElseThrow();
  }

  private static Set<Point> points(Gadget gadget, UnaryOperator<Point> map) {
    return gadget.points().map(map).collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "= twoBranches",
        "= link",
        "= variable(2)",
        "= pair",
        "{ part taps: leftTap * 2 part none: wire * 0 after taps.b port a = taps.a port x = none.b port branch* = taps.branch* }",
        "{ part gates: turned * 2 port a = gates.a port b = gates.b port a* = gates.a* }",
        "{ part one: wire part two: leftBend after one.b port in = one.a port a = two.b show b = one.b }"
      })
  void aMirrorImageHasTheMirroredPointsAndTable(String body) {
    CheckedFile checked =
        sound(
            """
            assembly turned { part t: leftTap port in = t.a port out = t.branch port a = t.b }
            assembly given %s
            assembly image = given mirrored
            assembly back = image mirrored
            """
                .formatted(body));
    Gadget given = gadget(checked, "given");
    Gadget image = gadget(checked, "image");
    assertEquals(points(given, Point::mirrored), points(image, point -> point));
    CostTable table = given.table().orElseThrow();
    CostTable mirrored = image.table().orElseThrow();
    int open = given.ports().size();
    for (CostTable.Row row : table.rows()) {
      StringBuilder state = new StringBuilder();
      for (int i = 0; i < table.columns().size(); i++) {
        String name = mirrored.columns().get(i);
        String source = i < open ? Map.of("a", "b", "b", "a").getOrDefault(name, name) : name;
        state.append(
            row.state().charAt(i < open ? table.columns().indexOf(source) : i) == 'L' ? 'R' : 'L');
      }
      assertEquals(
          0, row.relative().compareTo(mirrored.row(state.toString()).relative()), row.state());
      assertEquals(
          0,
          row.relative()
              .compareTo(
                  gadget(checked, "back").table().orElseThrow().row(row.state()).relative()));
    }
  }

  @Test
  void aPartCanBeMirroredWhereItStands() {
    CheckedFile checked =
        sound(
            """
            piece named = leftTap mirrored
            assembly one { part t: named * 2 port a = t.a port b = t.b port branch* = t.branch* }
            assembly two { part t: leftTap mirrored * 2 port a = t.a port b = t.b port branch* = t.branch* }
            """);
    assertEquals(
        points(gadget(checked, "one"), point -> point),
        points(gadget(checked, "two"), point -> point));
  }

  @Test
  void aScaledAssemblyIsThatOfTheScaledPieces() {
    CheckedFile checked =
        sound(
            """
            piece thick = wire scaled 4.3
            assembly hook(w = wire, b = leftBend) { part r: w * 2 part t: b after r.b port a = r.a port b = t.b }
            assembly byHand = hook(thick, thickLeftBend)
            assembly scaled = hook scaled 4.3 { allow LL, RR spread <= 0.00001 }
            """);
    assertEquals(
        points(gadget(checked, "byHand"), point -> point),
        points(gadget(checked, "scaled"), point -> point));
    assertEquals(gadget(checked, "byHand").ports(), gadget(checked, "scaled").ports());
    assertEquals(
        List.of("the scaled ports have no terminal; declare terminal NAME = small scaled 2"),
        Texts.check(HEAD + "assembly a = twoBranches scaled 2").problems().stream()
            .map(LocatedFinding::message)
            .toList());
  }

  @Test
  void thePapersGadgetsAreMadeOverAUsersPieces() {
    CheckedFile checked =
        sound(
            """
            piece c0 = mwt.classic.c0
            assembly wire { part w: mwt.wires.wire port a = w.a port b = w.b }
            piece leftBend = mwt.wires.leftBend
            piece thickLeftBend = leftBend scaled 4.3
            assembly ownLoop = bitLoop(c, c) with m
            assembly ownLink = link(2) with m
            assembly ownVariable = threeLoops with m
            assembly clause = mwt.classic.clause with m
            """);
    assertEquals(List.of("LLR", "LRL", "RLL"), gadget(checked, "clause").claims().allowed());
    assertEquals(
        points(gadget(Texts.builtIn("mwt.classic"), "clause"), point -> point),
        points(gadget(checked, "clause"), point -> point));

    // A longer wire shows that the user's piece is the one that is laid.
    CheckedFile longer =
        sound("piece wire = extendedWire assembly own = link(2) with m assembly usual = link(2)");
    assertEquals(2L, Gadgets.census((AssemblyAnalysis) gadget(longer, "own")).get("wire"));
    assertTrue(gadget(longer, "own").points().count() > gadget(longer, "usual").points().count());
  }
}
