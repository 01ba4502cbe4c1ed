package org.mwt.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.studio.Designer.at;
import static org.mwt.tests.studio.Designer.shifted;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.ide.studio.Board;
import org.mwt.dsl.ide.studio.LibraryEntry;
import org.mwt.dsl.ide.studio.Picked;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.TextEdit;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Shape;

/** Building an assembly. */
class AssemblyBoardTest {
  private static Designer with(String body) {
    return new Designer(
        "module m\nimport mwt.wires\nimport mwt.compact\nassembly it {\n" + body.indent(2) + "}\n");
  }

  @Test
  void aFanOutIsBuiltWithoutTypingACoordinate() {
    Designer designer = with("allow LLL, RRR\nspread <= 0.000001\nbreach >= 0.12");
    designer.drop("leftTap", at("33", "17"));
    designer.drop("rightBend", at("50", "60"));
    designer.drop("wire", at("230", "3"));
    designer.drag(at("109.6", "5"), at("219.2", "5"));
    designer.key('e');
    assertEquals(
        """
        part leftTap: leftTap at (0, 0) heading east
        part rightBend: rightBend after leftTap.branch
        part wire: wire at (219.2, 0) heading east
        route leftTap.b to wire.a
        port a = leftTap.a
        port b = rightBend.b
        port c = wire.b
        allow LLL, RRR
        spread <= 0.000001
        breach >= 0.12""",
        designer.body());
    assertEquals(List.of(), designer.findings());
  }

  @Test
  void everyGadgetOfTheLibraryDocksAtAPortThatFits() {
    for (LibraryEntry entry : with("").library()) {
      if (entry.gadget().isPresent()) {
        Designer designer = with("part w: wire * 4");
        boolean hasIn =
            entry.gadget().get().ports().stream().anyMatch(port -> port.sense() == Sense.IN);
        designer.drop(entry.reference(), at(hasIn ? "109.6" : "0", "0"));
        assertTrue(designer.body().endsWith(hasIn ? "after w.b" : "before w.a"), designer.body());
        designer.key('e');
        assertEquals(List.of(), designer.findings(), designer.text);
      }
    }
  }

  @Test
  void aPortThatDoesNotFitDoesNotAttract() {
    Designer designer = with("part w: wire * 4");
    designer.drop("source", at("109.6", "0"));
    assertTrue(designer.body().contains("source at "), designer.body());
  }

  @Test
  void aPartOnAnExposedPortTakesItsNameOver() {
    Designer designer = with("part w: wire // first\nport a = w.a\nport b = w.b");
    designer.drop("wire", at("30", "0"));
    assertEquals(
        "part w: wire // first\npart wire: wire after w.b\nport a = w.a\nport b = wire.b",
        designer.body());
    assertEquals(List.of(), designer.findings());
  }

  @Test
  void theLibraryNamesWhatIsHiddenAndRefusesWhatCannotBePlaced() {
    Designer designer =
        new Designer(
            "module m import mwt.wires\npiece wire = leftBend mirrored\npiece bad = missing\nassembly row(n) { part w: wire * n }\nassembly it { part w: wire port a = w.a port b = w.b }");
    assertEquals(
        List.of(
            "wire ",
            "bad has errors",
            "row needs arguments",
            "it ",
            "mwt.wires.wire ",
            "extendedWire "),
        designer.library().stream()
            .limit(6)
            .map(entry -> entry.reference() + " " + entry.obstacle())
            .toList());
    String before = designer.text;
    List.of("bad", "row", "it").forEach(name -> designer.drop(name, at("300", "0")));
    assertEquals(before, designer.text);
  }

  @Test
  void aPartIsDraggedAwayTurnedAndDockedAgain() {
    Designer designer =
        with("part w: wire\npart flip: inverter after w.b\npart end: wire after flip.b");
    String before = designer.text;
    designer.drag(at("80", "5"), at("85", "7"));
    assertEquals(before, designer.text);
    designer.drag(at("80", "5"), at("130", "120"));
    assertTrue(
        designer.body().contains("flip: inverter at (82.2, 109.6) heading east"), designer.body());
    designer.key('r');
    assertTrue(designer.body().contains("flip: inverter at (82.2, 109.6) heading north"));
    designer.drag(at("77", "160"), at("28", "2"));
    assertEquals(before, designer.text);
  }

  @Test
  void aDockedPartTurnsToItsNextPortThatFits() {
    Designer designer =
        with("part w: wire\npart core: oneOfThree after w.b\npart end: wire before w.a");
    designer.selection = Set.of(new Picked.LaidPart("core"));
    for (String placement : List.of("by b after", "by c after", "after")) {
      designer.key('r');
      assertTrue(designer.body().contains("oneOfThree " + placement + " w.b"), designer.body());
    }
    designer.selection = Set.of(new Picked.LaidPart("end"));
    designer.key('r');
    assertEquals(List.of(), designer.last.edits());
  }

  @Test
  void aPartIsMirroredAndBack() {
    Designer designer =
        with("part w: wire\npart flip: inverter * 2 after w.b\nport a = w.a\nport b = flip.b");
    String before = designer.text;
    List<Point> points = designer.gadget().points().toList();
    designer.click(at("80", "5"));
    designer.key('m');
    assertEquals(before.replace("inverter", "inverter mirrored"), designer.text);
    assertEquals(List.of(), designer.findings());
    assertNotEquals(Set.copyOf(points), designer.gadget().points().collect(Collectors.toSet()));
    designer.key('m');
    assertEquals(before, designer.text);
  }

  @Test
  void aDragWithShiftJoinsAndOneBetweenLikePortsIsRefused() {
    Designer designer =
        with("part w: wire\npart v: wire at (100, 90) heading north\npart u: wire after v.b");
    designer.drag(at("95", "90"), at("0", "5"));
    assertEquals("v.a and w.a are both in ports", designer.last.note());
    designer.drag(at("95", "90"), shifted(at("27.4", "5")));
    designer.key('e');
    assertEquals(
        "part w: wire\npart v: wire at (27.4, 0) heading east\npart u: wire after v.b\njoin w.b to v.a\nport a = w.a\nport b = u.b",
        designer.body());
    assertEquals(List.of(), designer.findings());
  }

  @Test
  void deletingAPartTakesWhatNamesItAndMovesNoOther() {
    Designer designer =
        with(
            "part w: wire\npart v: leftBend after w.b\npart u: wire after v.b\nroute u.b to w.a\nshow s = v.a");
    designer.selection = Set.of(new Picked.LaidPart("v"), new Picked.LaidPart("route(u.b, w.a)"));
    designer.key(Board.DELETE);
    assertEquals("part w: wire\npart u: wire at (82.2, 54.8) heading north", designer.body());
  }

  @Test
  void aComputedPositionIsTurnedButNotMoved() {
    Designer designer = with("part w: wire at (2 * 27.4, 0) heading east");
    designer.drag(at("68", "-5"), at("200", "100"));
    assertTrue(designer.last.note().contains("computed"));
    designer.key('r');
    assertEquals("part w: wire at (2 * 27.4, 0) heading north", designer.body());
  }

  @Test
  void partsAndFreePortsShowTheirNames() {
    assertEquals(
        List.of("turn.b", "run", "turn"),
        with("part run: wire * 3\npart turn: leftBend after run.b\nport a = run.a")
            .board()
            .landmarks()
            .stream()
            .filter(Shape.Label.class::isInstance)
            .map(shape -> ((Shape.Label) shape).text())
            .toList());
  }

  @Test
  void aQuickFixExposesAFreePort() {
    Designer designer = with("part tap: leftTap\nport b = tap.a");
    List<Fix> fixes = QuickFixes.of(designer.checked(), designer.checked().problems().get(0));
    assertEquals(
        List.of("Expose tap.b", "Expose tap.branch", "Expose all 2 free ports"),
        fixes.stream().map(Fix::title).toList());
    designer.text = TextEdit.apply(designer.text, fixes.get(2).edits());
    assertEquals(
        "part tap: leftTap\nport b = tap.a\nport a = tap.b\nport branch = tap.branch",
        designer.body());
  }
}
