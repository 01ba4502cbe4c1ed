package org.mwt.workbench.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.ui.project.Lesson;
import org.mwt.dsl.ui.views.WelcomeView;
import org.mwt.engine.geometry.Point;

/** Takes the pictures of the manual, into docs/images. */
final class Screenshots {
  private static void take(String name) throws InterruptedException {
    Ui.settle();
    // Nothing tells when the desktop has finished painting.
    Thread.sleep(1_200);
    Ui.run(
        () ->
            Ui.inWindow(Tree.class)
                .filter(tree -> tree.getColumnCount() > 3)
                .forEach(Screenshots::unfold));
    Thread.sleep(600);
    Ui.screenshot(Path.of(System.getProperty("mwt.root"), "docs", "images", name + ".png"));
  }

  /** Opens the groups of the Problems view, and gives its messages room. */
  private static void unfold(Tree problems) {
    problems.getColumn(0).setWidth(problems.getClientArea().width - 110);
    for (TreeItem group : problems.getItems()) {
      Event event = new Event();
      event.item = group;
      problems.notifyListeners(SWT.Expand, event);
      group.setExpanded(true);
    }
  }

  private static Author open(String module) throws Exception {
    String text = BuiltIns.module(module).orElseThrow().source().text();
    return Author.opening(
        Author.write(Author.project("gadgets"), module.substring("mwt.".length()) + ".mwt", text));
  }

  private static void expand() {
    Ui.run(
        () ->
            ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(
                    new StructuredSelection(Author.project("gadgets").getFile("example.mwt"))));
  }

  void run() throws Exception {
    Files.createDirectories(Path.of(System.getProperty("mwt.root"), "docs", "images"));
    Ui.await("the examples", () -> Ui.page().getActiveEditor() != null);
    Ui.settle();
    boolean dark = System.getProperty("mwt.theme").equals("dark");
    if (!dark) {
      take("eclipse-welcome");
    }
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Author author = Author.withNewProject("gadgets");
    expand();
    Ui.run(() -> Ui.page().hideView(Ui.page().findView(WelcomeView.ID)));
    if (dark) {
      explaining();
      proving();
    } else {
      drawing();
      building();
      repairing(author);
    }
  }

  private static void drawing() throws Exception {
    Author wires = open("mwt.wires");
    wires.select("«»(47.258, 16.768)");
    Author.awaitPicture("piece leftBend");
    Hand.awaitCurrent(wires);
    Hand.at(SWT.MouseDown, Point.of("47.258", "16.768"), SWT.NONE);
    Hand.at(SWT.MouseMove, Point.of("47.3", "12.7"), SWT.NONE);
    take("eclipse");
    Hand.key(SWT.ESC);
    wires.discard();
  }

  private static void building() throws Exception {
    Author author =
        Author.opening(Author.write(Author.project("gadgets"), "fan.mwt", Lesson.BUILD.text()));
    StudioChecks.buildFanOut(author);
    author.save();
    Hand.awaitCurrent(author);
    Report.Step release = Hand.carry("inverter", Point.of("115", "112"));
    take("eclipse-assembly");
    release.run();
    author.discard();
  }

  private static void repairing(Author author) throws Exception {
    author.type("(37.8, 4.8) (34.9, «8.1»)", "11");
    author.awaitCheck();
    author.save();
    author.selectFirstProblem();
    author.quickFix("Repair piece");
    Ui.awaitText("This moves");
    take("eclipse-search");
  }

  private static void explaining() throws Exception {
    Author compact = open("mwt.compact");
    compact.select("piece «»leftTap");
    Author.awaitPicture("piece leftTap");
    Author.chooseRow(0, 3);
    Ui.awaitText(" against ");
    take("eclipse-dark");
    compact.discard();
  }

  private static void proving() throws Exception {
    Author author =
        Author.opening(Author.write(Author.project("gadgets"), "puzzle.mwt", Lesson.SOLVE.text()));
    author.select("instance «»tiny");
    Ui.choose(Ui.menu("MWT"), "Prove Library");
    Ui.awaitText("steps hold");
    Ui.choose(Ui.menu("MWT"), "Decode");
    Ui.awaitText("is within the threshold");
    take("eclipse-solve");
  }
}
