package org.mwt.dsl.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.ui.live.Latest;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.gadget.piece.Piece;

/**
 * The declaration at the cursor of a page's editor, and the rows chosen for it. All views show it.
 */
final class Focus implements LiveDocument.Follower {
  private static final Map<IWorkbenchPage, Focus> BY_PAGE = new HashMap<>();
  private static final String NO_EDITOR = "Open an .mwt file to see its gadgets.";

  /** The cursor must rest this long, in milliseconds, before the views follow it. */
  private static final int CURSOR_DELAY = 40;

  /** After a gesture, a result may stay up this long, in milliseconds, so that nothing flickers. */
  private static final int GRACE = 300;

  /** Shows the focus, on the UI thread. */
  interface Viewer {
    void show(ViewContent content);

    /** What was shown is out of date, and more will come. */
    void withdraw();

    /** There is nothing to show, for this reason. */
    void clear(String reason);

    /** A syntax error keeps the file from declaring anything. */
    default void unreadable(LocatedFinding error) {
      withdraw();
    }

    /** The file has been checked, whatever it declares. */
    default void checked(CheckedFile result) {}
  }

  private final IWorkbenchPage page;
  private final List<Viewer> viewers = new ArrayList<>();
  private final ActiveEditor active;
  private final Latest<ViewContent> next = new Latest<>("Preparing the gadget", this::show);
  private final Latest<ViewContent> previews =
      new Latest<>("Analysing the dragged piece", this::showPreview);
  private @Nullable LiveDocument live;
  private @Nullable ViewContent shown;
  private String chosenFor = "";
  private RowChoice choice = RowChoice.NONE;
  private boolean insist;
  private boolean gesturing;

  /** While a piece is dragged: the last one that was sent to be analysed, and the latest. */
  private @Nullable Piece previewed;

  private @Nullable Piece dragged;
  private boolean analysing;

  /** Kept, because a timer is cancelled by the very object that it was set with. */
  private final Runnable withdrawal = this::withdrawViews;

  private Focus(IWorkbenchPage page) {
    this.page = page;
    active = new ActiveEditor(page, this::editorChanged, this::cursorMoved);
  }

  /** Adds a viewer for as long as a widget lives. */
  static Focus join(IWorkbenchPage page, Viewer viewer, Widget owner) {
    Focus focus = BY_PAGE.computeIfAbsent(page, Focus::new);
    focus.viewers.add(viewer);
    owner.addListener(SWT.Dispose, event -> focus.leave(viewer));
    if (focus.viewers.size() == 1) {
      focus.active.start();
      focus.editorChanged();
    } else {
      viewer.clear(focus.idleReason());
      focus.current().ifPresent(viewer::checked);
      focus.update(0);
    }
    return focus;
  }

  private void leave(Viewer viewer) {
    if (viewers.remove(viewer) && viewers.isEmpty()) {
      BY_PAGE.remove(page);
      active.stop();
      editorChanged();
    }
  }

  Optional<ITextEditor> editor() {
    return active.editor();
  }

  /** Returns the content, if it is of the text as it is now. */
  Optional<ViewContent> content() {
    return Optional.ofNullable(shown)
        .filter(content -> current().filter(content::isOf).isPresent());
  }

  void choose(RowChoice rows) {
    content()
        .ifPresent(
            content -> {
              chosenFor = content.key();
              choice = rows;
              insist = true;
              update(0);
            });
  }

  /** Goes on to the next optimum of the row that is drawn, or back, and round at the end. */
  void stepOptimum(int steps) {
    content()
        .filter(content -> content.ties() > 1)
        .ifPresent(
            content -> {
              int from =
                  insist && choice.rows().equals(content.rowNames())
                      ? choice.optimum()
                      : content.optimum();
              choose(
                  new RowChoice(content.rowNames(), Math.floorMod(from + steps, content.ties())));
            });
  }

  /** Runs an edit that a gesture makes. Its check does not wait, and the views do not flicker. */
  void gesture(Runnable edit) {
    LiveDocument edited = live;
    if (edited != null) {
      gesturing = true;
      edited.setGesturing(true);
      try {
        edit.run();
      } finally {
        gesturing = false;
        edited.setGesturing(false);
      }
    }
  }

  /** Shows a dragged piece in place of the text's, until {@link #endPreview}. */
  void preview(Piece piece) {
    dragged = piece;
    ViewContent base = shown;
    if (base != null && !analysing && !piece.equals(previewed)) {
      next.cancel();
      previewed = piece;
      analysing = true;
      RowChoice rows = base.key().equals(chosenFor) ? choice : RowChoice.NONE;
      previews.request(0, () -> base.preview(piece, rows));
    }
  }

  private void showPreview(ViewContent content) {
    analysing = false;
    if (dragged != null) {
      preview(dragged);
    }
    viewers.forEach(viewer -> viewer.show(content));
  }

  void endPreview() {
    if (dragged != null) {
      dropPreview();
      Display.getCurrent().timerExec(GRACE, withdrawal);
      update(0);
    }
  }

  private void dropPreview() {
    previews.cancel();
    dragged = null;
    previewed = null;
    analysing = false;
  }

  @Override
  public void withdrawn() {
    next.cancel();
    if (dragged == null && gesturing) {
      Display.getCurrent().timerExec(GRACE, withdrawal);
    } else if (dragged == null) {
      withdrawViews();
    }
  }

  private void withdrawViews() {
    if (dragged == null) {
      viewers.forEach(Viewer::withdraw);
    }
  }

  @Override
  public void checked(CheckedFile result) {
    viewers.forEach(viewer -> viewer.checked(result));
    update(0);
  }

  private Optional<CheckedFile> current() {
    return Optional.ofNullable(live).flatMap(LiveDocument::current);
  }

  private String idleReason() {
    return editor().isPresent() ? "Checking…" : NO_EDITOR;
  }

  private void editorChanged() {
    LiveDocument old = live;
    next.cancel();
    dropPreview();
    shown = null;
    live = null;
    viewers.forEach(viewer -> viewer.clear(idleReason()));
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
    if (checked == null || dragged != null) {
      return;
    }
    int cursor = active.cursor();
    CheckedDeclaration entry = checked.entryAt(cursor).orElse(null);
    if (entry == null) {
      next.cancel();
      shown = null;
      Optional<LocatedFinding> error = checked.file().syntaxErrors().stream().findFirst();
      viewers.forEach(
          viewer ->
              error.ifPresentOrElse(
                  viewer::unreadable, () -> viewer.clear("This file declares nothing yet.")));
      return;
    }
    boolean chosen = ViewContent.key(checked, entry).equals(chosenFor);
    RowChoice rows = chosen ? choice : RowChoice.NONE;
    boolean first = chosen && insist;
    ViewContent last = shown;
    next.request(delay, () -> ViewContent.of(checked, entry, cursor, rows, first, last));
  }

  private void show(ViewContent content) {
    Display.getCurrent().timerExec(-1, withdrawal);
    shown = content;
    // A viewer may go on with a gesture that waited, and then the others must not see this.
    for (Viewer viewer : List.copyOf(viewers)) {
      if (content().isPresent()) {
        viewer.show(content);
      }
    }
  }
}
