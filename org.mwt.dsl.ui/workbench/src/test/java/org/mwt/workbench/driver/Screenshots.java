package org.mwt.workbench.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.mwt.dsl.scope.BuiltIns;

/** Takes the pictures of the manual, into docs/images. */
final class Screenshots {
  private static void take(String name) throws InterruptedException {
    // Nothing tells when the desktop has finished painting.
    Thread.sleep(1_200);
    Ui.screenshot(
        Path.of(System.getProperty("mwt.root"), "docs", "images", "eclipse-" + name + ".png"));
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
      classic.select("assembly «»clause");
      Author.awaitPicture("assembly clause");
      classic.hover("part alpha: pa«»ir", "relative");
      take("dark");
      return;
    }
    Author wires = open("mwt.wires");
    wires.type("(47.258, 1«6».768", "2");
    wires.awaitCheck();
    wires.save();
    wires.selectFirstProblem();
    Author.awaitPicture("piece leftBend");
    take("skeleton");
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
    take("misaligned");
    Ui.choose("Move");
    author.awaitCheck();
    author.save();

    SearchChecks.search(author);
    Thread.sleep(3_000);
    take("search");
    Ui.press("Cancel");
  }
}
