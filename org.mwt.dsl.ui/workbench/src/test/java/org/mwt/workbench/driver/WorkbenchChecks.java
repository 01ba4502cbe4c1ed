package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.views.WelcomeView;

/** Keys and menus that Eclipse's users expect to work. */
final class WorkbenchChecks {
  private WorkbenchChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "Ctrl+O, Find References and Ctrl+H open their lists", WorkbenchChecks::lists,
        "Enter at the end of a line begins a new one", WorkbenchChecks::enter,
        "a save writes only the generated files that change", WorkbenchChecks::saving,
        "the welcome page leads into the tutorial", author -> welcome());
  }

  private static void lists(Author author) throws InterruptedException {
    author.select("«»module");
    Ui.key(author.widget(), SWT.CTRL, 'o');
    Ui.choose("flip – part of hook");
    Ui.await("the part", () -> author.selection().equals("flip"));
    author.select("piece lon«»gWire");
    Ui.key(author.widget(), SWT.CTRL | SWT.SHIFT, 'g');
    Ui.choose("smoke/example.mwt:34");
    Ui.await(
        "the use",
        () ->
            Editors.viewer(author.editor()).getSelectedRange().x
                == author.text().indexOf("longWire at"));
    author.select("«»module");
    Ui.key(author.widget(), SWT.CTRL, 'h');
    Ui.awaitDialog("Search");
    Ui.press("Cancel");
    Ui.await("the dialog to close", () -> Ui.inPopups(Shell.class).findAny().isEmpty());
  }

  /** The list of completions opens by itself after a dot. */
  private static void enter(Author author) throws InterruptedException {
    author.type("port b = last«.b»", ".");
    Ui.offer("b");
    author.type("b\r");
    expect(
        author.text().contains("port b = last.b\n  \n  allow"), "a new line in " + author.text());
    author.type("port a = turn«.a»", ".");
    Ui.offer("a");
    Ui.key(author.widget(), SWT.NONE, SWT.ARROW_UP);
    Ui.offer("a");
    author.type("\r");
    author.awaitText("port a = turn.a\n  port b");
  }

  private static void saving(Author author) throws Exception {
    Ui.settle();
    Path folder =
        Author.project("smoke").getFolder(Plugin.OUTPUT + "/example").getLocation().toPath();
    FileTime kept = Files.getLastModifiedTime(folder.resolve("longWire.svg"));
    String ring = Files.readString(folder.resolve("ring.txt"));
    author.type("part bottom: inverter at («0», 0)", "1");
    author.save();
    expect(!Files.readString(folder.resolve("ring.txt")).equals(ring), "the ring's new points");
    expectEqual(kept, Files.getLastModifiedTime(folder.resolve("longWire.svg")));
    author.undo();
    author.save();
  }

  private static void welcome() throws Exception {
    Ui.choose(Ui.menu("Help"), "Welcome to MWT");
    Ui.awaitText("Welcome to MWT");
    Ui.run(
        () -> {
          Link page =
              Ui.inWindow(Link.class)
                  .filter(link -> link.getText().contains("href=\"JOIN\""))
                  .findFirst()
                  .orElseThrow();
          Event event = new Event();
          event.text = "JOIN";
          page.notifyListeners(SWT.Selection, event);
        });
    Author.awaitPicture("assembly negate");
    Author reader = new Author((ITextEditor) Ui.get(() -> Ui.page().getActiveEditor()));
    reader.expectError("terminal-open flip");
    reader.discard();
  }

  /** Each entry must open an editor, a view or a window. */
  static void helpMenu() throws Exception {
    List<String> titles = Ui.entries(Ui.menu("Help")).stream().map(Ui::title).toList();
    expect(titles.contains("Help Contents"), "the manual among " + titles);
    for (String title : titles) {
      Ui.run(
          () -> {
            Ui.page().closeAllEditors(false);
            Ui.page().hideView(Ui.page().findView(WelcomeView.ID));
          });
      Ui.choose(Ui.menu("Help"), title);
      Ui.await(
          title + " to open something",
          () ->
              Ui.page().getActiveEditor() != null
                  || Ui.page().findView(WelcomeView.ID) != null
                  || Ui.inPopups(Shell.class).findAny().isPresent());
      Ui.closePopups();
    }
  }
}
