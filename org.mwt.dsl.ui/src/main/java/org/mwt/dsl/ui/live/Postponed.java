package org.mwt.dsl.ui.live;

import java.util.Optional;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.sources.Editors;

/**
 * A click that came during a check, and waits for its result. It lapses if the user meanwhile types
 * or moves the cursor. For the UI thread.
 */
public final class Postponed {
  private @Nullable Runnable waiting;

  private record State(long stamp, Point selection) {
    static State of(ITextEditor editor) {
      return new State(
          ((IDocumentExtension4) Editors.document(editor)).getModificationStamp(),
          Editors.viewer(editor).getSelectedRange());
    }
  }

  /** Keeps an action, in place of any earlier one. */
  public void keep(ITextEditor editor, Runnable action) {
    State then = State.of(editor);
    waiting =
        () -> {
          if (then.equals(State.of(editor))) {
            action.run();
          }
        };
  }

  public void cancel() {
    waiting = null;
  }

  /** Runs the action that waits, if any. */
  public void resume() {
    Optional<Runnable> action = Optional.ofNullable(waiting);
    cancel();
    action.ifPresent(Runnable::run);
  }
}
