package org.mwt.dsl.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.sources.Editors;

/** A command that changes the text of the active editor. */
abstract class EditorCommand extends AbstractHandler {
  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    Editors.of(HandlerUtil.getActiveEditor(event))
        .filter(Editors::mayEdit)
        .ifPresent(
            editor ->
                run(
                    editor,
                    Editors.document(editor),
                    (ITextSelection) editor.getSelectionProvider().getSelection()));
    return null;
  }

  abstract void run(ITextEditor editor, IDocument document, ITextSelection selection);

  /** Says in the status line why nothing was done. */
  static void refuse(ITextEditor editor, String reason) {
    IEditorStatusLine status = editor.getAdapter(IEditorStatusLine.class);
    if (status != null) {
      status.setMessage(true, reason, null);
    }
  }
}
