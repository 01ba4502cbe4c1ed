package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.mwt.dsl.ide.studio.NewModule;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.dsl.ui.project.Lesson;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/** Gadgets are drawn and built by the mouse and the keys. */
final class StudioChecks {
  private static final List<Point> ARCH =
      List.of(
          Point.of("17", "4.8"),
          Point.of("19.9", "8.1"),
          Point.of("24.7", "11.2"),
          Point.of("30.1", "11.2"),
          Point.of("34.9", "8.1"),
          Point.of("37.8", "4.8"));

  private StudioChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "a fan-out is built from library parts without typing a coordinate", author -> fanOut(),
        "a piece is drawn between two ports until its claims hold", author -> drawing(),
        "points are added, selected, nudged and deleted, each with one Undo", StudioChecks::points,
        "a moving point shows the circles nearby, and snaps to the grid", StudioChecks::circles,
        "parts are turned, mirrored and joined", StudioChecks::parts);
  }

  /** Builds the tutorial's fan-out up to its route. */
  static void buildFanOut(Author author) throws Exception {
    Author.awaitPicture("assembly fanOut");
    Hand.edit(author, Hand.carry("leftTap", Point.of("40", "10")));
    Ui.awaitText("LLL\t0.00000000");
    Report.Step release = Hand.carry("rightBend", Point.of("52", "60"));
    expectEqual("rightBend after leftTap.branch", Hand.readout());
    Hand.edit(author, release);
    Hand.key('-');
    Hand.edit(author, Hand.carry("wire", Point.of("205", "2")));
    Hand.key('0');
    Hand.awaitCurrent(author);
    expect(
        labels().containsAll(List.of("leftTap", "rightBend", "wire", "wire.a", "leftTap.b")),
        "the names of parts and free ports, not " + labels());
    Hand.edit(author, () -> Hand.drag(Point.of("109.6", "5"), Point.of("191.8", "5"), SWT.NONE));
  }

  private static List<String> labels() {
    return Author.shapes().stream()
        .filter(Shape.Label.class::isInstance)
        .map(label -> ((Shape.Label) label).text())
        .toList();
  }

  private static void fanOut() throws Exception {
    Author author =
        Author.opening(Author.write(Author.project("smoke"), "fan.mwt", Lesson.BUILD.text()));
    buildFanOut(author);
    expect(author.text().contains("route leftTap.b to wire.a\n"), "a route in " + author.text());
    Hand.edit(author, () -> Hand.doubleClick(Point.of("0", "5")));
    author.selectFirstProblem();
    author.quickFix("Expose all");
    author.awaitText("port c = wire.b");
    author.expectNoError();
    Ui.await(
        "the table", () -> Author.cell(7, 0).equals("RRR") && Author.cell(7, 5).equals("allowed"));
    for (int gesture = 0; gesture < 6; gesture++) {
      author.undo();
    }
    expectEqual(Lesson.BUILD.text(), author.text());
    author.discard();
  }

  /** Brings the selected point, which the mouse has put within a pixel, onto a place. */
  private static void nudgeTo(Author author, Point place) throws Exception {
    String[] shown = Hand.readout().replaceFirst("^\\((.*?)\\).*", "$1").split(", ", -1);
    Point rest = place.minus(Point.of(shown[0], shown[1]));
    long step = Ui.get(() -> Author.canvas().viewport().finestStep());
    for (long i = 0; i < Math.abs(rest.x()) / step; i++) {
      Ui.key(Author.canvas(), SWT.NONE, rest.x() > 0 ? SWT.ARROW_RIGHT : SWT.ARROW_LEFT);
    }
    for (long i = 0; i < Math.abs(rest.y()) / step; i++) {
      Ui.key(Author.canvas(), SWT.NONE, rest.y() > 0 ? SWT.ARROW_UP : SWT.ARROW_DOWN);
    }
    author.awaitText(place.toString());
    Hand.awaitCurrent(author);
  }

  private static void drawing() throws Exception {
    Author author = Author.withNewFile(Author.project("smoke"), "arch", NewModule.PIECE);
    Author.awaitPicture("piece arch");
    Hand.at(SWT.MouseMove, Point.of("3", "2"), SWT.NONE);
    Hand.edit(author, () -> Hand.key('i'));
    Hand.at(SWT.MouseMove, Point.of("52", "-4"), SWT.NONE);
    Hand.edit(author, () -> Ui.choose(Ui.get(Author.canvas()::getMenu), "Add an Out Port Here"));
    Hand.edit(author, () -> Hand.key('r'));
    expect(author.text().contains("out b: small at (54.8, 0) heading north"), "a turned port");
    "rrr".chars().forEach(key -> Hand.key('r'));
    author.awaitText("(54.8, 0) heading east");
    Hand.key('0');
    Hand.awaitCurrent(author);
    Point end = Point.of("13.7", "-0.1");
    for (Point place : ARCH) {
      Point from = end;
      Hand.edit(author, () -> Hand.drag(from, place, SWT.NONE));
      nudgeTo(author, place);
      end = place;
    }
    author.expectError("outline");
    Hand.edit(
        author, () -> Hand.drag(ARCH.get(ARCH.size() - 1), Point.of("41.3", "0.2"), SWT.NONE));
    author.expectNoError();
    Ui.await(
        "the table",
        () -> Author.cell(3, 4).equals("0.000000000") && Author.cell(3, 5).equals("allowed"));
    author.discard();
  }

  private static void showPiece(Author author) throws InterruptedException {
    author.select("piece «»longWire");
    Author.awaitPicture("piece longWire");
    Hand.key(SWT.ESC);
    Ui.run(() -> Author.canvas().look(new Viewport(41, 0, 6, 1, 1)));
    Hand.awaitCurrent(author);
  }

  private static void points(Author author) throws Exception {
    showPiece(author);
    List<String> texts = new ArrayList<>(List.of(author.text()));
    List<Report.Step> gestures =
        List.of(
            () -> Hand.doubleClick(Point.of("41.1", "-11.3")),
            () -> Hand.key(SWT.DEL),
            () -> {
              Hand.drag(Point.of("36", "-14"), Point.of("46", "-10"), SWT.SHIFT);
              expect(Hand.readout().endsWith("5.4000 apart"), "a length, not " + Hand.readout());
              Hand.click(Point.of("48.6", "-8.2"), SWT.SHIFT);
              expectEqual("3 points", Hand.readout());
              Ui.key(Author.canvas(), SWT.SHIFT, SWT.ARROW_DOWN);
            });
    for (Report.Step gesture : gestures) {
      Hand.edit(author, gesture);
      texts.add(author.text());
    }
    expectEqual(
        texts.get(0),
        texts.get(1).replaceFirst("(?<=\\(38.4, -11.3\\)) \\(41[.\\d]*, -11[.\\d]*\\)", ""));
    expectEqual(texts.get(0), texts.get(2));
    expectEqual(
        texts
            .get(0)
            .replace(
                "(38.4, -11.3) (43.8, -11.3) (48.6, -8.2)",
                "(38.4, -12.3) (43.8, -12.3) (48.6, -9.2)"),
        texts.get(3));
    for (int step = gestures.size() - 1; step >= 0; step--) {
      author.undo();
      expectEqual(texts.get(step), author.text());
    }
    Hand.key(SWT.ESC);
    Hand.key('0');
  }

  private static void circles(Author author) throws Exception {
    showPiece(author);
    Hand.key('g');
    Hand.at(SWT.MouseDown, Point.of("41.1", "-0.1"), SWT.NONE);
    Hand.at(SWT.MouseMove, Point.of("41.8", "-3.2"), SWT.NONE);
    Ui.await(
        "the circles",
        () ->
            Author.shapes().stream()
                .anyMatch(
                    shape -> shape instanceof Shape.Circle circle && circle.ink() == Ink.RIVAL));
    expect(Hand.readout().startsWith("(42, -3)  ·  edges "), "a readout, not " + Hand.readout());
    Hand.at(SWT.MouseUp, Point.of("41.8", "-3.2"), SWT.NONE);
    Hand.key('g');
    expect(author.text().contains("(44.4, 4.8) (42, -3)"), "a point on the grid");
    author.select("«»breach >= 0.12");
    Ui.awaitText("No small move changes this");
    author.undo();
    author.type("(34.9, «8.1»)", "11");
    author.expectError("claim");
    Ui.await(
        "arrows for the false claim",
        () ->
            Author.shapes().stream()
                .anyMatch(
                    shape ->
                        shape instanceof Shape.Segments arrow
                            && arrow.ink() == Ink.FAULT
                            && arrow.ends().size() == 6));
    Hand.key(SWT.ESC);
    Hand.key('0');
  }

  private static void parts(Author author) throws Exception {
    author.type("«join flip.b to last.a»", "\b");
    Author.awaitPicture("assembly hook");
    Hand.awaitCurrent(author);
    Hand.click(Point.of("50", "190"), SWT.NONE);
    Hand.edit(author, () -> Hand.key('m'));
    expect(author.text().contains("flip: inverter mirrored after"), "a mirror image");
    Hand.edit(author, () -> Hand.drag(Point.of("60", "287.7"), Point.of("5", "315.1"), SWT.NONE));
    Hand.edit(author, () -> Hand.key('r'));
    expect(
        author.text().contains("longWire at (0, 274) heading west"),
        "a turned part in " + author.text());
    Hand.edit(author, () -> Hand.drag(Point.of("0", "269"), Point.of("50", "246.6"), SWT.SHIFT));
    expect(
        author.text().contains("(54.8, 246.6) heading north\n  join flip.b to last.a"),
        "a join in " + author.text());
    author.expectNoError();
    Hand.key(SWT.ESC);
  }
}
