package org.mwt.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mwt.dsl.ide.studio.Picked;
import org.mwt.dsl.ide.studio.Pointer;
import org.mwt.dsl.ide.studio.Revision;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.ui.canvas.CanvasListener;
import org.mwt.dsl.ui.sources.Editors;

/**
 * Writes a drag into the text, as one step to undo. A dragged piece is analysed without its text,
 * which follows when the hand rests. A drag that has guides is written when it ends.
 */
final class TextDrag implements CanvasListener.Drag {
  /** The hand rests if it has not moved for so many milliseconds. */
  private static final int REST = 150;

  private final Focus focus;
  private final IDocument document;
  private final IRewriteTarget history;
  private final Function<Pointer, Revision> gesture;
  private final BiConsumer<Revision, Boolean> observer;
  private final String original;
  private final Runnable writing = this::write;
  private String written;
  private Revision revision;
  private final Revision none;
  private boolean due;

  /** The observer hears of each revision, and whether it is the last. */
  TextDrag(
      Focus focus,
      ITextEditor editor,
      Set<Picked> selection,
      Function<Pointer, Revision> gesture,
      BiConsumer<Revision, Boolean> observer) {
    this.focus = focus;
    this.gesture = gesture;
    this.observer = observer;
    document = Editors.document(editor);
    history = editor.getAdapter(IRewriteTarget.class);
    original = document.get();
    written = original;
    none = new Revision(List.of(), selection, "", List.of(), Optional.empty());
    revision = none;
    history.beginCompoundChange();
  }

  @Override
  public void moveTo(Pointer pointer) {
    revision = gesture.apply(pointer);
    revision.piece().ifPresent(focus::preview);
    observer.accept(revision, false);
    if (revision.piece().isPresent() || (revision.guides().isEmpty() && !due)) {
      due = true;
      Display.getCurrent().timerExec(REST, writing);
    }
  }

  @Override
  public void end(boolean keep) {
    Display.getCurrent().timerExec(-1, writing);
    revision = keep ? revision : none;
    write();
    history.endCompoundChange();
    focus.endPreview();
    observer.accept(revision, true);
  }

  /** If something else has changed the text, it is left alone. */
  private void write() {
    due = false;
    String next = TextEdit.apply(original, revision.edits());
    if (!next.equals(written) && written.equals(document.get())) {
      focus.gesture(() -> Editors.replace(document, 0, written, next));
      written = next;
    }
  }
}
