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
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.mwt.dsl.scoping.BuiltIns;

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
    Ui.screenshot(Path.of(System.getProperty("mwt.report")).resolveSibling("first-start.png"));
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Author author = Author.withNewProject("gadgets");
    expand();
    if (System.getProperty("mwt.theme").equals("dark")) {
      Author classic = open("mwt.classic");
      classic.select("cost RRR in 0.08774 .. 0.08775«»");
      Author.awaitPicture("assembly clause");
      classic.select("assembly clause {«»");
      take("eclipse-dark");
      return;
    }
    Author wires = open("mwt.wires");
    wires.type("(47.258, 1«6».768", "2");
    wires.awaitCheck();
    wires.save();
    wires.selectFirstProblem();
    Author.awaitPicture("piece leftBend");
    take("eclipse");
    Ui.run(() -> Ui.page().closeEditor(wires.editor(), false));
    Author.project("gadgets").getFile("wires.mwt").delete(true, null);

    author.type("(54.8, 24«6».6)", "9");
    author.awaitCheck();
    author.save();
    Author.awaitPicture("assembly hook");
    Author.nextFinding();
    Thread.sleep(500);
    author.select("join flip.b to last.a«»");
    Ui.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
    Ui.offer("Move");
    take("eclipse-misaligned");
    Ui.choose("Move");
    author.awaitCheck();
    author.save();

    SearchChecks.search(author);
    Thread.sleep(3_000);
    take("eclipse-search");
    Ui.press("Cancel");
  }
}
