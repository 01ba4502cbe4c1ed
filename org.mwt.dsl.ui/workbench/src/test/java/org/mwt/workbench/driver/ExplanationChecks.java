package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.mwt.dsl.ide.studio.KeyedPicture;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.canvas.LegendStrip;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.dsl.ui.views.ExplanationView;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/** The views say why a row costs what it does. */
final class ExplanationChecks {
  private ExplanationChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "two rows show the edges in which they differ", ExplanationChecks::comparing,
        "an assembly lists what each part adds, and steps through ties", ExplanationChecks::shares,
        "the table sorts, and a false claim is not green", ExplanationChecks::table,
        "the view exports what it shows", ExplanationChecks::exporting,
        "a syntax error keeps the last picture and its zoom", ExplanationChecks::stale);
  }

  private static void awaitTerm(String name, String value) throws InterruptedException {
    Ui.await(
        name + " " + value + " among the terms",
        () ->
            Ui.inWindow(Table.class)
                .filter(table -> table.getColumnCount() == 4)
                .flatMap(table -> Arrays.stream(table.getItems()))
                .anyMatch(item -> item.getText(0).equals(name) && item.getText(1).equals(value)));
  }

  private static void compare(Author author) throws InterruptedException {
    author.select("piece «»longWire");
    Author.awaitPicture("piece longWire");
    Author.chooseRow(2);
    Ui.await(
        "the row RL",
        () ->
            Author.shapes().stream()
                .anyMatch(
                    shape -> shape instanceof Shape.Label label && label.text().equals("a: R")));
    Author.chooseRow(2, 0);
    Ui.awaitText("RL − LL = 0.125593246");
    Author.awaitPicture("piece longWire");
  }

  private static void comparing(Author author) throws InterruptedException {
    compare(author);
    awaitTerm("RL − LL", "0.125593246");
    expect(
        Author.shapes().stream()
            .anyMatch(
                shape ->
                    shape instanceof Shape.Segments edges
                        && edges.ink() == Ink.RIVAL
                        && !edges.ends().isEmpty()),
        "the edges of LL alone");
    expect(
        Ui.get(
            () ->
                Ui.inWindow(LegendStrip.class)
                    .findFirst()
                    .orElseThrow()
                    .keys()
                    .contains(new KeyedPicture.Key(Ink.RIVAL, "only LL"))),
        "a legend");
    Author.chooseRow(0);
  }

  private static void shares(Author author) throws InterruptedException {
    author.select("assembly «»hook");
    Author.awaitPicture("assembly hook");
    Ui.run(() -> Plugin.reveal(Ui.page(), ExplanationView.ID));
    Author.chooseRow(3);
    Ui.awaitText("adds to RR");
    awaitTerm("sum", Author.cell(3, 4));
    awaitTerm("flip", "0.000000000");
    String count = Author.cell(3, 1);
    Ui.awaitText("Optimum 1 of " + count);
    Hand.key(']');
    Ui.awaitText("Optimum 2 of " + count);
    Hand.key('[');
    Hand.key('[');
    Ui.awaitText("Optimum " + count + " of " + count);
    Author.chooseRow(1);
  }

  private static void table(Author author) throws InterruptedException {
    author.type("allow LL, RR«»", ", RL");
    Ui.closePopups();
    Ui.await("the false claim", () -> Author.cell(2, 5).equals("allowed: false"));
    Palette palette = Ui.get(() -> Plugin.palette(Author.table()));
    expectEqual(
        List.of(Plugin.color(palette.rgb(Ink.LEFT)), Plugin.color(palette.rgb(Ink.FAULT))),
        Ui.get(
            () ->
                List.of(
                    Author.table().getItem(0).getForeground(5),
                    Author.table().getItem(2).getForeground(5))));
    for (String order : List.of("LL RR RL LR", "LR RL LL RR")) {
      Ui.run(() -> Author.table().getColumn(4).notifyListeners(SWT.Selection, new Event()));
      expectEqual(
          order,
          IntStream.range(0, 4)
              .mapToObj(row -> Author.cell(row, 0))
              .collect(Collectors.joining(" ")));
    }
    Ui.run(() -> Author.table().getColumn(0).notifyListeners(SWT.Selection, new Event()));
    // The table shrinks to one row while a later one is chosen; the log tells if that fails.
    Author.chooseRow(3);
    author.select("assembly «»ring");
    Author.awaitPicture("assembly ring");
    expectEqual(1, Ui.get(() -> Author.table().getItemCount()));
  }

  private static void exporting(Author author) throws Exception {
    compare(author);
    for (KeyedPicture.Format format : KeyedPicture.Format.values()) {
      IFile file = Author.project("smoke").getFile("longWire." + format.extension());
      Ui.choose(Ui.get(Author.canvas()::getMenu), "Export as " + format.title() + "…");
      Ui.press("OK");
      Ui.await(file.getName(), file::exists);
      expect(
          Files.readString(file.getLocation().toPath()).contains("only RL"),
          "the comparison in " + file);
      Hand.awaitCurrent(author);
    }
    Author.chooseRow(0);
  }

  private static void stale(Author author) throws InterruptedException {
    author.select("piece «»longWire");
    Author.awaitPicture("piece longWire");
    Hand.key('+');
    Viewport near = Ui.get(Author.canvas()::viewport);
    for (String passage : List.of("(41.1, -0.1«)»", "«p»iece longWire")) {
      author.type(passage, "\b");
      author.expectError("syntax");
      Ui.await(
          "the mark",
          () -> Author.canvas().notes().get(0).startsWith("Stale") && Author.cell(0, 2).isEmpty());
      Ui.awaitText("error[syntax]");

      expectEqual(near, Ui.get(Author.canvas()::viewport));
      author.undo();
      author.select("piece «»longWire");
      Author.awaitPicture("piece longWire");
      expectEqual(near, Ui.get(Author.canvas()::viewport));
    }
    Hand.key('0');
  }
}
