package org.mwt.dsl.ui.editor;

import static java.util.Objects.requireNonNull;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.LiveDocument;

/** A reconciler that follows the live results of whatever document its viewer shows. */
abstract class ViewerFollower implements IReconciler, ITextInputListener, LiveDocument.Follower {
  private @Nullable ITextViewer viewer;
  private @Nullable LiveDocument live;

  final ITextViewer viewer() {
    return requireNonNull(viewer);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    textViewer.addTextInputListener(this);
    inputDocumentChanged(null, textViewer.getDocument());
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      inputDocumentAboutToBeChanged(null, null);
    }
  }

  @Override
  public final void inputDocumentAboutToBeChanged(
      @Nullable IDocument old, @Nullable IDocument next) {
    if (live != null) {
      live.unfollow(this);
      live = null;
      withdrawn();
    }
  }

  @Override
  public final void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    // The viewer connects its annotation model only after it has told of the new document.
    Plugin.later(
        () -> {
          if (next != null
              && live == null
              && viewer().getTextWidget() != null
              && next.equals(viewer().getDocument())) {
            live = LiveDocument.follow(next, this);
          }
        });
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
