package org.mwt.dsl.ui.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.custom.CaretListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.sources.Editors;

/** Watches which .mwt editor is on top in a page, and where its cursor is. */
final class ActiveEditor implements IPartListener2 {
  private final IWorkbenchPage page;
  private final Runnable changed;
  private final CaretListener caret;
  private @Nullable ITextEditor editor;
  private @Nullable StyledText text;

  ActiveEditor(IWorkbenchPage page, Runnable changed, Runnable moved) {
    this.page = page;
    this.changed = changed;
    // The caret moves in the midst of a change, before the viewer knows its new selection.
    caret = event -> Plugin.later(moved);
  }

  void start() {
    page.addPartListener(this);
    set(Editors.of(page.getActiveEditor()).orElse(null));
  }

  void stop() {
    page.removePartListener(this);
    set(null);
  }

  Optional<ITextEditor> editor() {
    return Optional.ofNullable(editor);
  }

  int cursor() {
    return editor().map(shown -> Math.max(0, Editors.viewer(shown).getSelectedRange().x)).orElse(0);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    follow();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    if (editor != null && editor.equals(part.getPart(false))) {
      set(Editors.of(editor).orElse(null));
      changed.run();
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor != null && editor.equals(part.getPart(false))) {
      set(null);
      changed.run();
    }
  }

  private void follow() {
    ITextEditor next =
        Editors.of(page.getActiveEditor())
            .filter(open -> Editors.viewer(open) != null)
            .orElse(null);
    if (!Objects.equals(next, editor)) {
      set(next);
      changed.run();
    }
  }

  private void set(@Nullable ITextEditor next) {
    if (text != null && !text.isDisposed()) {
      text.removeCaretListener(caret);
    }
    editor = next;
    text = next == null ? null : Editors.viewer(next).getTextWidget();
    if (text != null) {
      text.addCaretListener(caret);
    }
  }
}
