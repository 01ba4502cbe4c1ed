package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expectEqual;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.jobs.ShownJob;
import org.mwt.engine.picture.scene.Shape;

/** Prove, Solve and Decode. */
final class JobChecks {
  private JobChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "Prove library lists the steps, which lead to their gadgets", author -> proving(),
        "Solve and Decode read an assignment from an instance", author -> decoding(),
        "Solve takes any point file, says what is wrong with one, and can be cancelled",
            author -> solving());
  }

  private static Optional<TreeItem> step(String start) {
    return Ui.inWindow(Tree.class)
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .filter(item -> item.getText().startsWith(start))
        .findFirst();
  }

  private static void proving() throws Exception {
    Ui.choose(Ui.menu("MWT"), "Prove Library");
    Ui.awaitText("steps hold for mwt.classic");
    Ui.run(
        () -> {
          Event event = new Event();
          event.item = step("5. The wire").orElseThrow();
          ((TreeItem) event.item).getParent().notifyListeners(SWT.DefaultSelection, event);
        });
    Author reader = new Author((ITextEditor) Ui.get(() -> Ui.page().getActiveEditor()));
    expectEqual("wire", reader.selection());
    Author.awaitPicture("piece wire");
    Ui.run(() -> Ui.page().closeEditor(reader.editor(), false));
  }

  private static void select(IResource... resources) {
    Ui.run(
        () ->
            ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(resources)));
  }

  private static void awaitEdges(int least) throws InterruptedException {
    Ui.await(
        "the triangulation",
        () ->
            Author.shapes().stream()
                .anyMatch(
                    shape ->
                        shape instanceof Shape.Segments edges && edges.ends().size() >= 2 * least));
  }

  private static void decoding() throws Exception {
    IProject project = Author.project("smoke");
    Author author =
        Author.opening(
            Author.write(
                project,
                "logic.mwt",
                "module logic\nformula f { one(x, y, z) }\ninstance tiny = reduce f\n"));
    author.select("instance «»tiny");
    Ui.choose(Ui.menu("MWT"), "Solve");
    Ui.awaitText(", optimal.");
    awaitEdges(200);
    Ui.press("Save Edges…");
    Ui.press("OK");
    IFile edges = project.getFile("tiny.edges.txt");
    Ui.await("the file of edges", edges::exists);
    Ui.press("Decode");
    Ui.awaitText("= true");
    Ui.press("Close");
    Author.awaitPicture("instance tiny");
    Ui.settle();
    select(project.getFolder(Plugin.OUTPUT + "/logic/tiny"), edges);
    Ui.choose(Ui.menu("MWT"), "Decode");
    Ui.awaitText("is within the threshold");
    Ui.press("Close");
    author.discard();
  }

  private static void solve(String name, String text) throws Exception {
    select(Author.write(Author.project("smoke"), name, text));
    Ui.choose(Ui.menu("MWT"), "Solve");
  }

  private static void solving() throws Exception {
    solve("kite.csv", "x;y\r\n0;0\r\n4;3\r\n8;0\r\n4;-3\r\n");
    Ui.awaitText("4 points, 5 edges, weight 26.0");
    awaitEdges(5);
    solve("broken.txt", "0 0\n1 1\n2 two\n");
    Ui.awaitText("broken.txt:3");
    Random random = new Random(1);
    solve(
        "many.txt",
        Stream.generate(() -> random.nextInt(10_000_000) + " " + random.nextInt(10_000_000))
            .limit(400_000)
            .collect(Collectors.joining("\n")));
    Ui.press("Cancel");
    Ui.await(
        "the job to end",
        () -> ShownJob.report().isEmpty() && Job.getJobManager().find(ShownJob.class).length == 0);
    Author.project("smoke").getFile("many.txt").delete(true, null);
  }
}
