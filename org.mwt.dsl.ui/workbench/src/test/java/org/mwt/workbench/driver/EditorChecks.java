package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.editors.text.IFoldingCommandIds;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.mwt.dsl.ui.Plugin;

/** The editor's help with writing and reading. */
final class EditorChecks {
  private EditorChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "keywords and comments are coloured", EditorChecks::colouring,
        "completion offers pieces, ports and templates", EditorChecks::completion,
        "hover shows the doc comment and the table", EditorChecks::hover,
        "uses are marked, and definition leads into a built-in module", EditorChecks::definition,
        "the outline lists the declarations", EditorChecks::outline,
        "declarations fold", EditorChecks::folding,
        "comments toggle", EditorChecks::comments,
        "formatting restores the layout", EditorChecks::formatting,
        "rename changes every use", EditorChecks::renaming,
        "every prefix of the example can be shown", EditorChecks::prefixes);
  }

  private static RGB colour(Author author, String passage) {
    int offset = author.select(passage);
    return Ui.get(
        () ->
            Optional.ofNullable(author.widget().getStyleRangeAtOffset(offset))
                .map(style -> style.foreground)
                .orElse(author.widget().getForeground())
                .getRGB());
  }

  private static void colouring(Author author) {
    RGB comment = colour(author, "Three «»periods");
    expectEqual(
        3,
        Set.copyOf(List.of(comment, colour(author, "«»boundary"), colour(author, "flip.«»b to")))
            .size());
    author.type("«»piece longWire", "/*");
    expectEqual(colour(author, "«»boundary"), colour(author, "«»(3.3"));
    expect(
        !colour(author, "«»boundary").equals(colour(author, "«»join")),
        "the comment to cover the piece");
  }

  private static void complete(Author author, String proposal, String result)
      throws InterruptedException {
    Ui.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
    Ui.choose(proposal);
    Ui.await(result, () -> author.text().contains(result));
  }

  private static void completion(Author author) throws InterruptedException {
    author.type("part flip: «inverter»", "\b");
    complete(author, "inverter", "part flip: inverter after");
    author.type("port b = last.«b»", "\b");
    complete(author, "b", "port b = last.b\n");
    author.expectNoError();
    author.type("mwt.compact\n«»", "\n");
    complete(author, "piece ", "heading east\n  out");
    expect(
        !author.selection().isEmpty() && !author.text().contains("$"),
        "the template's first field to be selected");
  }

  private static void hover(Author author) throws InterruptedException {
    author.select("piece «»longWire");
    Author.awaitPicture("piece longWire");
    String cost = Author.cell(1, 2);
    author.hover("part last: lon«»gWire", "Three periods of the wire");
    expect(
        !cost.isEmpty()
            && Ui.get(
                () ->
                    Ui.inPopups(StyledText.class).anyMatch(text -> text.getText().contains(cost))),
        cost + " in the hover");
  }

  private static void definition(Author author) throws InterruptedException {
    author.select("join flip.b to last.«»a");
    // The port of longWire and this use of it, but not the other words "a".
    Ui.await(
        "two occurrences",
        () -> author.annotations("org.eclipse.ui.genericeditor.text").equals(List.of("a", "a")));
    author.select("part turn: left«»Bend");
    Ui.command("org.eclipse.ui.edit.text.open.hyperlink");
    Ui.await(
        "the module of wires",
        () -> Ui.page().getActiveEditor().getTitle().equals("mwt.wires.mwt"));
    Author reader = new Author((ITextEditor) Ui.get(() -> Ui.page().getActiveEditor()));
    expectEqual("leftBend", reader.selection());
    Author.awaitPicture("piece leftBend");
    reader.expectNoError();
    Ui.run(() -> Ui.page().closeEditor(reader.editor(), false));
  }

  private static Optional<TreeItem> inOutline(String name) {
    return Ui.inWindow(Tree.class)
        .flatMap(tree -> Arrays.stream(tree.getItems()))
        .filter(item -> item.getText().equals(name))
        .findFirst();
  }

  private static void chooseInOutline(String name) {
    Ui.run(
        () -> {
          TreeItem item = inOutline(name).orElseThrow();
          item.getParent().setSelection(item);
          Event event = new Event();
          event.item = item;
          item.getParent().notifyListeners(SWT.Selection, event);
        });
  }

  private static void outline(Author author) throws InterruptedException {
    Ui.run(() -> Plugin.reveal(Ui.page(), IPageLayout.ID_OUTLINE));
    Ui.await("hook in the outline", () -> inOutline("hook").isPresent());
    chooseInOutline("hook");
    Ui.await("its name to be selected", () -> author.selection().equals("hook"));

    // No check can end between this edit and the click. The edit also moves the outline's lines.
    int start = author.select("«»/** Three periods");
    Ui.run(
        () -> {
          author.document().replace(start, 0, "piece first = wire mirrored\n");
          chooseInOutline("longWire");
        });
    Ui.await("a click during a check to count", () -> author.selection().equals("longWire"));

    Ui.run(
        () -> {
          author.document().replace(start, 0, "piece second = wire mirrored\n");
          chooseInOutline("hook");
          author.select("«module»");
        });
    Ui.await("the new outline", () -> inOutline("second").isPresent());
    expectEqual("module", author.selection());
  }

  private static void folding(Author author) throws InterruptedException {
    author.select("«»module");
    Ui.command(IFoldingCommandIds.FOLDING_COLLAPSE_ALL);
    Ui.await("the bodies to fold", () -> !author.widget().getText().contains("allow"));
    expect(
        Ui.get(() -> author.widget().getText().contains("assembly hook")), "the headings to stay");
    Ui.command(IFoldingCommandIds.FOLDING_EXPAND_ALL);
    Ui.await("the bodies to unfold", () -> author.widget().getText().equals(author.text()));
  }

  private static void comments(Author author) {
    String sound = author.text();
    author.select("port «a = turn.a\n  port» b");
    Ui.command(Plugin.ID + ".toggleComment");
    expectEqual(sound.replace("  port ", "  // port "), author.text());
    Ui.command(Plugin.ID + ".toggleComment");
    expectEqual(sound, author.text());
  }

  private static void formatting(Author author) throws InterruptedException {
    String sound = author.text();
    author.type("«»join flip.b", "     ");
    Ui.command(Plugin.ID + ".format");
    Ui.await("the layout", () -> author.text().equals(sound));
  }

  private static void renaming(Author author) throws Exception {
    String saved = author.text();
    String using = "module user\n\nimport example\n\npiece other = longWire mirrored\n";
    IFile user = Author.write(Author.project("smoke"), "user.mwt", using);
    author.type("mwt.compact«»", " ");
    String sound = author.text();
    author.select("part last: lon«»gWire");
    Ui.command(Plugin.ID + ".rename");
    Ui.answer("twin", "OK");
    Ui.await("the new name", () -> author.text().equals(sound.replace("longWire", "twin")));
    Author other = Author.opening(user);
    expectEqual(using.replace("longWire", "twin"), other.text());
    other.expectNoError();
    author.undo();
    expectEqual(List.of(sound, using), List.of(author.text(), other.text()));
    Ui.run(() -> Ui.page().activate(other.editor()));
    Ui.command("org.eclipse.ui.edit.redo");
    expectEqual(
        List.of(sound.replace("longWire", "twin"), using.replace("longWire", "twin")),
        List.of(author.text(), other.text()));
    author.undo();
    author.undo();
    expectEqual(List.of(saved, using), List.of(author.text(), other.text()));
    Ui.run(() -> Ui.page().closeEditor(other.editor(), false));
    user.delete(true, null);
  }

  /** A sample of the prefixes goes through the real widgets; the log tells if any failed. */
  private static void prefixes(Author author) throws InterruptedException {
    String whole = author.text();
    for (int length = 0; length < whole.length(); length += 97) {
      String prefix = whole.substring(0, length);
      Ui.run(
          () -> {
            author.document().set(prefix);
            author.editor().selectAndReveal(prefix.length(), 0);
          });
      author.awaitCheck();
    }
  }
}
