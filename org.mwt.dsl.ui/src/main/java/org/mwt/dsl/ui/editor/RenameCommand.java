package org.mwt.dsl.ui.editor;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.ide.Rename;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.JointChange;
import org.mwt.engine.Cancellation;

/** Renames what the cursor is on, in every file. The changed files are left open and unsaved. */
public final class RenameCommand extends EditorCommand {
  /** A result, or the reason why there is none. */
  private record Answer<T>(Optional<T> value, String refusal) {}

  private interface Question<T> {
    T ask(Document document, Cancellation cancellation) throws Rename.RefusedException;
  }

  @Override
  void run(ITextEditor editor, IDocument document, ITextSelection selection) {
    int offset = selection.getOffset();
    ask(editor, (parsed, cancellation) -> Rename.prepare(parsed, offset).of(parsed.text()))
        .ifPresent(
            old -> {
              InputDialog dialog =
                  new InputDialog(
                      editor.getSite().getShell(),
                      "Rename",
                      "New name for " + old + ":",
                      old,
                      null);
              if (dialog.open() == Window.OK && !dialog.getValue().strip().equals(old)) {
                String name = dialog.getValue().strip();
                ask(
                        editor,
                        (parsed, cancellation) -> Rename.edits(parsed, offset, name, cancellation))
                    .ifPresent(edits -> apply(editor, edits));
              }
            });
  }

  private static <T> Optional<T> ask(ITextEditor editor, Question<T> question) {
    IDocument document = Editors.document(editor);
    Optional<Answer<T>> answer =
        Background.await(
            document,
            cancellation -> {
              try {
                return new Answer<>(
                    Optional.of(question.ask(LiveDocument.parse(document), cancellation)), "");
              } catch (Rename.RefusedException refused) {
                return new Answer<>(Optional.empty(), String.valueOf(refused.getMessage()));
              }
            });
    answer
        .filter(given -> given.value().isEmpty())
        .ifPresent(given -> explain(editor, given.refusal()));
    return answer.flatMap(Answer::value);
  }

  /** Changes all files or none. */
  private static void apply(ITextEditor editor, Map<SourceText, List<TextEdit>> edits) {
    IWorkbenchPage page = editor.getSite().getPage();
    Map<IDocument, List<TextEdit>> changes = new LinkedHashMap<>();
    for (Map.Entry<SourceText, List<TextEdit>> file : edits.entrySet()) {
      try {
        ITextEditor other = Editors.open(page, file.getKey());
        if (!Editors.mayEdit(other)
            || !Editors.document(other).get().equals(file.getKey().text())) {
          explain(
              editor,
              file.getKey()
                  + " is read-only, has changed, or is shown in another encoding than it has");
          return;
        }
        changes.put(Editors.document(other), file.getValue());
      } catch (IOException | PartInitException e) {
        explain(editor, file.getKey() + " does not open: " + e.getMessage());
        return;
      }
    }
    JointChange.apply("Rename", changes);
    page.activate(editor);
  }

  private static void explain(ITextEditor editor, String reason) {
    MessageDialog.openInformation(
        editor.getSite().getShell(), "Rename", "Nothing was renamed: " + reason + ".");
  }
}
