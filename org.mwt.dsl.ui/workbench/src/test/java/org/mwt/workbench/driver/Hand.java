package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.dsl.ui.views.GadgetView;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Scene;

/** The mouse and the keys in the Gadget view, at places of the plane. */
final class Hand {
  private Hand() {}

  private static org.eclipse.swt.graphics.Point pixel(Point place) {
    Viewport view = Ui.get(() -> Author.canvas().viewport());
    return new org.eclipse.swt.graphics.Point(
        (int) Math.round(view.column(place.drawX())), (int) Math.round(view.row(place.drawY())));
  }

  static void at(int type, Point place, int keys) {
    var pixel = pixel(place);
    Ui.mouse(Author.canvas(), type, pixel.x, pixel.y, keys);
  }

  static void click(Point place, int keys) {
    at(SWT.MouseDown, place, keys);
    at(SWT.MouseUp, place, keys);
  }

  static void doubleClick(Point place) {
    click(place, SWT.NONE);
    at(SWT.MouseDown, place, SWT.NONE);
    at(SWT.MouseDoubleClick, place, SWT.NONE);
    at(SWT.MouseUp, place, SWT.NONE);
  }

  static void drag(Point from, Point to, int keys) {
    at(SWT.MouseDown, from, keys);
    at(SWT.MouseMove, to, keys);
    at(SWT.MouseUp, to, keys);
  }

  static void key(char key) {
    Ui.key(Author.canvas(), key);
  }

  /** Returns the line of coordinates and lengths under the picture. */
  static String readout() {
    return Ui.get(() -> Author.canvas().notes().get(1));
  }

  /** Makes a gesture that edits the text, and waits until the views show the new text. */
  static void edit(Author author, Report.Step gesture) throws Exception {
    awaitCurrent(author);
    String before = author.text();
    Scene old = Ui.get(() -> Author.canvas().painted().get(0));
    gesture.run();
    Ui.await("an edit", () -> !author.text().equals(before));
    awaitCurrent(author);
    expect(!Ui.get(() -> Author.canvas().painted().get(0)).equals(old), "a new picture");
  }

  /** Waits until the picture on the screen is that of the text, and can be edited. */
  static void awaitCurrent(Author author) throws InterruptedException {
    Ui.await(
        "the picture of the text",
        () ->
            LiveDocument.current(author.document()).isPresent()
                && ((GadgetView) Ui.page().findView(GadgetView.ID)).isCurrent()
                && Author.canvas().isSettled());
  }

  private static Optional<TableItem> inLibrary(String gadget) {
    return Ui.inWindow(Table.class)
        .filter(table -> table.getColumnCount() == 0)
        .flatMap(table -> Arrays.stream(table.getItems()))
        .filter(item -> item.getText().equals(gadget) && item.getImage() != null)
        .findFirst();
  }

  /** Takes a gadget from the Library view, and holds it over a place. Returns the letting go. */
  static Report.Step carry(String gadget, Point place) throws InterruptedException {
    Ui.await(gadget + " in the library", () -> inLibrary(gadget).isPresent());
    Table list = Ui.get(() -> inLibrary(gadget).orElseThrow().getParent());
    Ui.run(
        () -> {
          list.setSelection(inLibrary(gadget).orElseThrow());
          list.notifyListeners(SWT.Selection, new Event());
        });
    Callable<org.eclipse.swt.graphics.Point> middle =
        () -> {
          var box = inLibrary(gadget).orElseThrow().getBounds();
          return new org.eclipse.swt.graphics.Point(box.x + 4, box.y + box.height / 2);
        };
    Ui.await(
        "its line to be in sight",
        () -> inLibrary(gadget).orElseThrow().equals(list.getItem(middle.call())));
    var target = Ui.get(() -> Ui.display().map(Author.canvas(), list, pixel(place)));
    Ui.run(() -> Ui.mouse(list, SWT.MouseDown, middle.call().x, middle.call().y));
    Ui.mouse(list, SWT.MouseMove, target.x, target.y);
    return () -> Ui.mouse(list, SWT.MouseUp, target.x, target.y);
  }
}
