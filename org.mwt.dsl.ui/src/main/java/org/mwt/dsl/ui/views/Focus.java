package org.mwt.dsl.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.live.Latest;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;

/**
 * The declaration at the cursor of a page's editor, and the row chosen for it. Both views show it.
 */
final class Focus implements LiveDocument.Follower {
  private static final Map<IWorkbenchPage, Focus> BY_PAGE = new HashMap<>();
  private static final String NO_EDITOR = "Open an .mwt file to see its gadgets.";

  /** The cursor must rest this long, in milliseconds, before the views follow it. */
  private static final int CURSOR_DELAY = 40;

  /** During a drag, a result may stay up this long, in milliseconds, so that nothing flickers. */
  private static final int DRAG_GRACE = 300;

  /** Shows the focus, on the UI thread. */
  interface Viewer {
    void show(ViewContent exhibit);

    /** What was shown is out of date, and more will come. */
    void withdraw();

    /** There is nothing to show, for this reason. */
    void clear(String reason);
  }

  private final IWorkbenchPage page;
  private final List<Viewer> viewers = new ArrayList<>();
  private final ActiveEditor active;
  private final Latest<ViewContent> next = new Latest<>("Preparing the gadget", this::show);
  private @Nullable LiveDocument live;
  private @Nullable ViewContent shown;
  private @Nullable Runnable afterShowing;
  private String chosenFor = "";
  private String chosenRow = ViewContent.NO_ROW;
  private boolean insist;
  private boolean dragging;

  /** Kept, because a timer is cancelled by the very object that it was set with. */
  private final Runnable withdrawal = this::withdrawViews;

  private Focus(IWorkbenchPage page) {
    this.page = page;
    active = new ActiveEditor(page, this::editorChanged, this::cursorMoved);
  }

  static Focus join(IWorkbenchPage page, Viewer viewer) {
    Focus focus = BY_PAGE.computeIfAbsent(page, Focus::new);
    focus.viewers.add(viewer);
    if (focus.viewers.size() == 1) {
      focus.active.start();
    }
    focus.editorChanged();
    return focus;
  }

  void leave(Viewer viewer) {
    if (viewers.remove(viewer) && viewers.isEmpty()) {
      BY_PAGE.remove(page);
      active.stop();
      editorChanged();
    }
  }

  Optional<ITextEditor> editor() {
    return active.editor();
  }

  /** Returns the exhibit, if it is of the text as it is now. */
  Optional<ViewContent> exhibit() {
    return Optional.ofNullable(shown)
        .filter(exhibit -> current().filter(exhibit::isOf).isPresent());
  }

  void choose(String row) {
    exhibit()
        .ifPresent(
            exhibit -> {
              chosenFor = exhibit.key();
              chosenRow = row;
              insist = true;
              update(0);
            });
  }

  /** Starts or ends a drag. During one, the action runs whenever the views have caught up. */
  void setDrag(@Nullable Runnable action) {
    afterShowing = action;
    dragging = action != null;
    if (live != null) {
      live.setDragging(dragging);
    }
  }

  @Override
  public void withdrawn() {
    next.cancel();
    if (dragging) {
      Display.getCurrent().timerExec(DRAG_GRACE, withdrawal);
    } else {
      withdrawViews();
    }
  }

  private void withdrawViews() {
    viewers.forEach(Viewer::withdraw);
  }

  @Override
  public void checked(CheckedFile result) {
    update(0);
  }

  private Optional<CheckedFile> current() {
    return Optional.ofNullable(live).flatMap(LiveDocument::current);
  }

  private void editorChanged() {
    LiveDocument old = live;
    next.cancel();
    shown = null;
    live = null;
    viewers.forEach(viewer -> viewer.clear(editor().isPresent() ? "Checking…" : NO_EDITOR));
    if (old != null) {
      old.unfollow(this);
    }
    live = editor().map(editor -> LiveDocument.follow(Editors.document(editor), this)).orElse(null);
    update(0);
  }

  int cursor() {
    return active.cursor();
  }

  void cursorMoved() {
    insist = false;
    update(CURSOR_DELAY);
  }

  private void update(int delay) {
    CheckedFile checked = current().orElse(null);
    if (checked == null) {
      return;
    }
    int cursor = active.cursor();
    Optional<CheckedDeclaration> dragged =
        Optional.ofNullable(shown)
            .filter(last -> dragging)
            .flatMap(last -> checked.entry(last.entry().name()));
    CheckedDeclaration entry = dragged.or(() -> checked.entryAt(cursor)).orElse(null);
    if (entry == null) {
      next.cancel();
      shown = null;
      viewers.forEach(viewer -> viewer.clear("This file declares nothing yet."));
      return;
    }
    boolean chosen = ViewContent.key(checked, entry).equals(chosenFor);
    String row = chosen ? chosenRow : ViewContent.NO_ROW;
    boolean first = chosen && insist;
    ViewContent last = shown;
    next.request(delay, () -> ViewContent.of(checked, entry, cursor, row, first, last));
  }

  private void show(ViewContent exhibit) {
    Display.getCurrent().timerExec(-1, withdrawal);
    shown = exhibit;
    viewers.forEach(viewer -> viewer.show(exhibit));
    if (afterShowing != null) {
      afterShowing.run();
    }
  }
}
