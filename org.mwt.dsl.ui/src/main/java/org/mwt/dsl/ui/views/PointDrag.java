package org.mwt.dsl.ui.views;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mwt.dsl.ide.Handle;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.ui.canvas.PointListener;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.engine.geometry.Point;

/**
 * Writes a dragged point into the text, as one step to undo. The next place is written when the
 * views have shown the last one, so a fast hand does not cancel every check.
 */
final class PointDrag implements PointListener.Drag {
  /** If the views take longer than this many milliseconds, the next place is written anyway. */
  private static final int PATIENCE = 250;

  private final Focus focus;
  private final IDocument document;
  private final IRewriteTarget history;
  private final Handle handle;
  private final String original;
  private final Runnable caughtUp = this::caughtUp;
  private String written;
  private Point wanted;
  private boolean waiting;

  PointDrag(Focus focus, ITextEditor editor, Handle handle) {
    this.focus = focus;
    this.handle = handle;
    document = Editors.document(editor);
    history = editor.getAdapter(IRewriteTarget.class);
    original = document.get();
    written = original;
    wanted = handle.point();
    history.beginCompoundChange();
    focus.setDrag(caughtUp);
  }

  @Override
  public void moveTo(Point place) {
    wanted = place;
    if (!waiting) {
      caughtUp();
    }
  }

  @Override
  public void end(boolean keep) {
    Display.getCurrent().timerExec(-1, caughtUp);
    wanted = keep ? wanted : handle.point();
    write();
    focus.setDrag(null);
    history.endCompoundChange();
  }

  private void caughtUp() {
    waiting = write();
    Display.getCurrent().timerExec(waiting ? PATIENCE : -1, caughtUp);
  }

  /** Returns whether the text changed. If something else has changed it, it is left alone. */
  private boolean write() {
    String next =
        wanted.equals(handle.point()) ? original : TextEdit.apply(original, handle.moveTo(wanted));
    if (next.equals(written) || !written.equals(document.get())) {
      return false;
    }
    Editors.replace(document, 0, written, next);
    written = next;
    return true;
  }
}
