package org.mwt.workbench.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.mwt.dsl.ide.studio.NewModule;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.canvas.SceneCanvas;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.project.NewFileWizard;
import org.mwt.dsl.ui.project.NewProjectWizard;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.views.GadgetView;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Shape;

/** Works in one editor and the views, as a user does: by keys, commands and the mouse. */
record Author(ITextEditor editor) {
  static Author opening(IFile file) throws InterruptedException {
    Author author = new Author(Ui.get(() -> (ITextEditor) IDE.openEditor(Ui.page(), file)));
    author.awaitCheck();
    return author;
  }

  /** Makes a project with the wizard, which opens its example. */
  static Author withNewProject(String name) throws InterruptedException {
    openWizard(NewProjectWizard.ID, StructuredSelection.EMPTY);
    Ui.answer(name, "Finish");
    IFile example = project(name).getFile("example.mwt");
    Ui.await(
        "the example in an editor",
        () ->
            Ui.page().findEditor(new FileEditorInput(example)) != null
                && Ui.inPopups(Text.class).findAny().isEmpty());
    return opening(example);
  }

  /** Makes a file with the wizard, which opens it. */
  static Author withNewFile(IProject project, String name, NewModule kind)
      throws InterruptedException {
    openWizard(NewFileWizard.ID, new StructuredSelection(project));
    Ui.awaitDialog("New MWT File");
    Ui.run(
        () -> {
          Ui.inPopups(Text.class)
              .filter(text -> text.getText().isEmpty())
              .findFirst()
              .orElseThrow()
              .setText(name);
          Button choice =
              Ui.inPopups(Button.class)
                  .filter(button -> button.getText().equals(kind.title()))
                  .findFirst()
                  .orElseThrow();
          choice.setSelection(true);
          choice.notifyListeners(SWT.Selection, new Event());
        });
    Ui.press("Finish");
    IFile file = project.getFile(name + ".mwt");
    Ui.await(
        "the file in an editor",
        () ->
            Ui.page().findEditor(new FileEditorInput(file)) != null
                && Ui.inPopups(Text.class).findAny().isEmpty());
    return opening(file);
  }

  private static void openWizard(String id, IStructuredSelection selection) {
    Ui.display()
        .asyncExec(
            () -> {
              try {
                IWorkbenchWizard wizard =
                    PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
                wizard.init(PlatformUI.getWorkbench(), selection);
                new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open();
              } catch (CoreException e) {
                Plugin.log("Cannot open the wizard", e);
              }
            });
  }

  /** Closes the editor, and deletes its file. */
  void discard() throws CoreException {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    Ui.run(() -> Ui.page().closeEditor(editor, false));
    file.delete(true, null);
  }

  void awaitText(String passage) throws InterruptedException {
    Ui.await(passage + " in the text", () -> text().contains(passage));
  }

  static IProject project(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  static IFile write(IProject project, String name, String text) throws CoreException {
    return write(project, name, text.getBytes(UTF_8));
  }

  static IFile write(IProject project, String name, byte[] bytes) throws CoreException {
    IFile file = project.getFile(name);
    file.write(bytes, true, false, false, null);
    return file;
  }

  IDocument document() {
    return Ui.get(() -> Editors.document(editor));
  }

  String text() {
    return document().get();
  }

  StyledText widget() {
    return Ui.get(() -> Editors.viewer(editor).getTextWidget());
  }

  String selection() {
    return Ui.get(() -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
  }

  /**
   * Selects what stands between « and » in a passage of the text, and returns where that begins.
   */
  int select(String passage) {
    int start = text().indexOf(passage.replaceAll("[«»]", ""));
    Report.expect(start >= 0, passage + " in the text");
    int offset = start + passage.indexOf('«');
    Ui.run(
        () -> {
          Ui.page().activate(editor);
          widget().getShell().forceActive();
          widget().setFocus();
          editor.selectAndReveal(offset, passage.indexOf('»') - passage.indexOf('«') - 1);
        });
    return offset;
  }

  void selectFirstProblem() {
    int offset =
        LiveDocument.current(document())
            .orElseThrow()
            .problems()
            .get(0)
            .location()
            .range()
            .offset();
    Ui.run(
        () -> {
          Ui.page().activate(editor);
          editor.selectAndReveal(offset, 0);
        });
  }

  void type(String keys) {
    keys.chars().forEach(key -> Ui.key(widget(), (char) key));
  }

  void type(String passage, String keys) {
    select(passage);
    type(keys);
  }

  void undo() {
    Ui.run(() -> Ui.page().activate(editor));
    Ui.command("org.eclipse.ui.edit.undo");
  }

  void save() throws InterruptedException {
    Ui.run(() -> editor.doSave(new NullProgressMonitor()));
    Ui.settle();
  }

  /** Drops all unsaved changes. */
  void revert() throws InterruptedException {
    Ui.run(editor::doRevertToSaved);
    awaitCheck();
  }

  void awaitCheck() throws InterruptedException {
    Ui.await("a check", () -> LiveDocument.current(document()).isPresent());
  }

  /** Returns the editor's errors, each as its code and the text that it underlines. */
  List<String> errors() {
    return annotations("org.eclipse.ui.workbench.texteditor.error");
  }

  List<String> annotations(String type) {
    return Ui.get(
        () -> {
          IAnnotationModel model =
              editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
          List<String> found = new ArrayList<>();
          for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
            Annotation next = all.next();
            if (next.getType().equals(type)) {
              var place = model.getPosition(next);
              found.add(
                  Objects.toString(next.getText(), "").replaceFirst("(?s).*\\[(.*)]", "$1 ")
                      + document().get(place.offset, place.length));
            }
          }
          return found;
        });
  }

  void expectError(String start) throws InterruptedException {
    awaitCheck();
    Report.expect(
        errors().stream().anyMatch(error -> error.startsWith(start)), start + " among " + errors());
  }

  void expectNoError() throws InterruptedException {
    awaitCheck();
    Report.expectEqual(List.of(), errors());
    Ui.await(
        "the underlines to go",
        () ->
            LiveDocument.current(document())
                    .filter(checked -> checked.problems().isEmpty())
                    .isEmpty()
                || Arrays.stream(widget().getStyleRanges())
                    .noneMatch(
                        style -> style.underline && style.underlineStyle != SWT.UNDERLINE_LINK));
  }

  void quickFix(String title) throws InterruptedException {
    // Typing opens a list of completions, perhaps so late that it closes this one: then ask again.
    Ui.await(
        "the quick fix " + title,
        () -> {
          if (Ui.take(title)) {
            return true;
          }
          Ui.closePopups();
          editor
              .getSite()
              .getService(IHandlerService.class)
              .executeCommand(ITextEditorActionDefinitionIds.QUICK_ASSIST, null);
          return Ui.take(title);
        });
  }

  /** Asks for the hover of a passage, and waits until it shows some text. */
  void hover(String passage, String shown) throws InterruptedException {
    select(passage);
    Ui.command(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
    Ui.await(
        "a hover with " + shown,
        () -> Ui.inPopups(StyledText.class).anyMatch(text -> text.getText().contains(shown)));
  }

  static SceneCanvas canvas() {
    return Ui.get(() -> Ui.inWindow(SceneCanvas.class).findFirst().orElseThrow());
  }

  /** Waits until the Gadget view has drawn the declaration with this heading. */
  static void awaitPicture(String title) throws InterruptedException {
    Ui.await(
        "the picture of " + title,
        () ->
            canvas().isSettled()
                && Ui.within(canvas().getParent(), Label.class)
                    .anyMatch(label -> label.getText().equals(title)));
  }

  /** Returns the shapes on the screen. */
  static List<Shape> shapes() {
    return Ui.get(
        () -> canvas().painted().stream().flatMap(scene -> scene.shapes().stream()).toList());
  }

  /** Presses the first button of the Gadget view. */
  static void nextFinding() {
    Ui.run(
        () ->
            ((ActionContributionItem)
                    Ui.page()
                        .findView(GadgetView.ID)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems()[0])
                .getAction()
                .run());
  }

  static Table table() {
    return Ui.get(
            () -> Ui.inWindow(Table.class).filter(table -> table.getColumnCount() == 6).findFirst())
        .orElseThrow();
  }

  static String cell(int row, int column) {
    return Ui.get(
        () ->
            Ui.inWindow(Table.class)
                .filter(table -> table.getColumnCount() == 6 && row < table.getItemCount())
                .map(table -> table.getItem(row).getText(column))
                .findFirst()
                .orElse(""));
  }

  static void chooseRow(int... rows) {
    Ui.run(
        () -> {
          table().setSelection(rows);
          table().notifyListeners(SWT.Selection, new Event());
        });
  }

  static void mouse(int type, String x, String y) {
    Hand.at(type, Point.of(x, y), SWT.NONE);
  }
}
