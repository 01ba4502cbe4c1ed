package org.mwt.dsl.ui.tuning;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.xtext.model.PieceDecl;

/** The command that asks for the options of a search, and starts it on the piece at the cursor. */
public final class TuneHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    Optional<ITextEditor> editor = Editors.of(HandlerUtil.getActiveEditor(event));
    if (editor.isEmpty() || !tune(shell, editor.get())) {
      MessageDialog.openInformation(
          shell, "Tune Piece", "Put the cursor on a piece that has ports of its own.");
    }
    return null;
  }

  /** Returns whether there is a piece at the cursor. */
  private static boolean tune(Shell shell, ITextEditor editor) {
    IDocument document = Editors.document(editor);
    int cursor = Editors.viewer(editor).getSelectedRange().x;
    CheckedFile checked =
        Background.await(document, cancellation -> LiveDocument.check(document, cancellation))
            .orElse(null);
    if (checked == null) {
      return true;
    }
    if (!(checked.entryAt(cursor).map(CheckedDeclaration::declaration).orElse(null)
            instanceof PieceDecl piece)
        || piece.getPorts().isEmpty()) {
      return false;
    }
    TuneDialog dialog = new TuneDialog(shell, piece.getName());
    if (Editors.mayEdit(editor) && dialog.open() == Window.OK) {
      Plugin.reveal(editor.getSite().getPage(), Plugin.GADGET_VIEW);
      new SearchJob("Tune", document, checked, piece.getName(), dialog.options()).start();
    }
    return true;
  }
}
