package org.mwt.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.jspecify.annotations.Nullable;

/**
 * Keeps Enter for new lines. A list of completions that has opened by itself gets the key only if
 * the user has chosen in it, or if its proposal finishes the word that is being typed.
 */
final class EnterKey implements ICompletionListener {
  private final ITextViewer viewer;
  private boolean unasked;
  private @Nullable ICompletionProposal selected;

  private EnterKey(ITextViewer viewer) {
    this.viewer = viewer;
  }

  /** The viewer has its content assistant. */
  static void install(ITextViewer viewer) {
    StyledText text = viewer.getTextWidget();
    if (text != null
        && viewer instanceof ISourceViewerExtension4 source
        && source.getContentAssistantFacade() != null) {
      EnterKey enter = new EnterKey(viewer);
      source.getContentAssistantFacade().addCompletionListener(enter);
      // A filter hears of a key before the list does.
      Listener filter = enter::pressed;
      Display display = text.getDisplay();
      display.addFilter(SWT.KeyDown, filter);
      text.addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, filter));
    }
  }

  private void pressed(Event event) {
    if (!unasked || !event.widget.equals(viewer.getTextWidget())) {
      return;
    }
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      unasked = false;
    } else if (event.character == SWT.CR
        && !(selected instanceof Insertion insertion
            && insertion.finishes(viewer.getDocument().get(), viewer.getSelectedRange().x))) {
      Event escape = new Event();
      escape.character = SWT.ESC;
      escape.keyCode = SWT.ESC;
      viewer.getTextWidget().notifyListeners(SWT.KeyDown, escape);
    }
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    unasked = event.isAutoActivated;
    selected = null;
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent event) {
    unasked = false;
  }

  @Override
  public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
    selected = proposal;
  }
}
