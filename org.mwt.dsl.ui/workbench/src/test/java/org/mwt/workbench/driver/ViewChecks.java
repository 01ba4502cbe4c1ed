package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.dsl.ui.views.GadgetView;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/** The Gadget view and the Cost table view. */
final class ViewChecks {
  private ViewChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "the views follow the cursor", ViewChecks::following,
        "choosing a row draws its optimum", ViewChecks::rows,
        "the picture zooms and pans", ViewChecks::zooming,
        "clicking a point selects its source", ViewChecks::clicking,
        "dragging a point edits the text", ViewChecks::dragging,
        "the next finding can be asked for during a check", ViewChecks::nextFinding,
        "Escape takes a drag back", ViewChecks::escaping);
  }

  private static void showPiece(Author author) throws InterruptedException {
    author.select("piece «»longWire");
    Author.awaitPicture("piece longWire");
  }

  private static void following(Author author) throws InterruptedException {
    author.select("assembly «»hook");
    Author.awaitPicture("assembly hook");
    expectEqual("allowed", Author.cell(1, 5));
    showPiece(author);
    expectEqual(
        List.of("LL", "0.000000000", "breach"),
        List.of(Author.cell(0, 0), Author.cell(0, 4), Author.cell(1, 5)));
    Ui.await(
        "the terminals on the screen", () -> pixels(Ink.TERMINAL) > 200 && pixels(Ink.LEFT) > 10);
  }

  /** Counts the pixels of an ink in the Gadget view, on the real screen. */
  private static long pixels(Ink ink) {
    Ui.run(() -> Author.canvas().update());
    Rectangle area =
        Ui.get(() -> Ui.display().map(Author.canvas(), null, Author.canvas().getClientArea()));
    RGB wanted = Ui.get(() -> Plugin.color(Plugin.palette(Author.canvas()).rgb(ink)).getRGB());
    ImageData screen = Ui.screen();
    return IntStream.range(0, area.width * area.height)
        .filter(
            i ->
                screen
                    .palette
                    .getRGB(screen.getPixel(area.x + i % area.width, area.y + i / area.width))
                    .equals(wanted))
        .count();
  }

  private static List<String> labels() {
    return Author.shapes().stream()
        .filter(Shape.Label.class::isInstance)
        .map(label -> ((Shape.Label) label).text())
        .toList();
  }

  private static void rows(Author author) throws InterruptedException {
    showPiece(author);
    Author.chooseRow(2);
    Ui.await("the row RL", () -> labels().equals(List.of("a: R", "b: L")));
    author.select("allow LL, R«»R");
    Ui.await(
        "the row at the cursor",
        () -> labels().equals(List.of("a: R", "b: R")) && Author.table().getSelectionIndex() == 3);
    Author.chooseRow(0);
    Ui.await("the row LL", () -> labels().equals(List.of("a: L", "b: L")));
  }

  private static void zooming(Author author) throws InterruptedException {
    showPiece(author);
    Viewport whole = Ui.get(Author.canvas()::viewport);
    Ui.key(Author.canvas(), '+');
    Ui.mouse(Author.canvas(), SWT.MouseDown, 2, 2);
    Ui.mouse(Author.canvas(), SWT.MouseMove, 42, 2);
    Ui.mouse(Author.canvas(), SWT.MouseUp, 42, 2);
    Author.awaitPicture("piece longWire");
    Viewport near = Ui.get(Author.canvas()::viewport);
    expect(
        near.scale() > whole.scale()
            && Math.round(near.column(whole.x()) - near.width() / 2.0) == 40,
        "a closer view, moved by 40 pixels");
    Ui.key(Author.canvas(), '0');
    expectEqual(whole, Ui.get(Author.canvas()::viewport));
  }

  private static void clicking(Author author) throws InterruptedException {
    showPiece(author);
    Author.mouse(SWT.MouseDown, "30.1", "11.2");
    Author.mouse(SWT.MouseUp, "30.1", "11.2");
    expectEqual("(30.1, 11.2)", author.selection());
    author.select("assembly «»hook");
    Author.awaitPicture("assembly hook");
    Author.mouse(SWT.MouseDown, "54.8", "82.2");
    Author.mouse(SWT.MouseUp, "54.8", "82.2");
    Ui.await("the part", () -> author.selection().equals("part run: wire * 3 after turn.b"));
  }

  private static void dragging(Author author) throws InterruptedException {
    showPiece(author);
    String sound = author.text();
    String cost = Author.cell(0, 2);
    Author.mouse(SWT.MouseDown, "41.1", "-0.1");
    Author.mouse(SWT.MouseMove, "41.1", "-1");
    Ui.await(
        "the table to follow",
        () -> !Author.cell(0, 2).isEmpty() && !Author.cell(0, 2).equals(cost));
    Author.mouse(SWT.MouseMove, "41.1", "-5");
    Author.mouse(SWT.MouseMove, "41.1", "-9");
    Ui.await(
        "the findings to follow",
        () -> author.errors().stream().anyMatch(error -> error.startsWith("beta-skeleton")));
    Author.mouse(SWT.MouseUp, "41.1", "-9");
    expectEqual(
        sound,
        author.text().replaceFirst("\\((41|41\\.[12]), -(8\\.9|9|9\\.1)\\)", "(41.1, -0.1)"));
    Ui.run(() -> Ui.page().showView(GadgetView.ID));
    Ui.command("org.eclipse.ui.edit.undo");
    expectEqual(sound, author.text());
    author.expectNoError();
  }

  private static void nextFinding(Author author) throws InterruptedException {
    showPiece(author);
    double whole = Ui.get(Author.canvas()::viewport).scale();
    Ui.run(
        () -> {
          author.type("(41.1, -«0».1)", "9");
          author.select("piece «»longWire");
          Author.nextFinding();
        });
    Ui.await(
        "the finding to be selected",
        () -> author.selection().equals("(38.4, -11.3) (43.8, -11.3)"));
    Ui.await("its witness to fill the view", () -> Author.canvas().viewport().scale() > whole);
    Ui.key(Author.canvas(), '0');
  }

  private static void escaping(Author author) throws InterruptedException {
    showPiece(author);
    String sound = author.text();
    Author.mouse(SWT.MouseDown, "41.1", "-0.1");
    Author.mouse(SWT.MouseMove, "41.1", "-3");
    Ui.await("an edit", () -> !author.text().equals(sound));
    Ui.key(Author.canvas(), SWT.ESC);
    expectEqual(sound, author.text());
  }
}
