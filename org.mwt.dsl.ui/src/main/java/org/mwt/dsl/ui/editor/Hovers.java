package org.mwt.dsl.ui.editor;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.Hover;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Word;
import org.mwt.engine.Cancellation;

/** Shows the doc comment and the cost table of the name under the mouse. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    Range word = Word.at(viewer.getDocument().get(), offset);
    return new Region(word.offset(), word.length());
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    IDocument document = viewer.getDocument();
    Function<Cancellation, Optional<String>> find =
        cancellation ->
            Hover.at(LiveDocument.parse(document), region.getOffset(), cancellation)
                .map(Hover::text);
    // The mouse asks on a thread of its own, but F2 asks on the UI thread.
    if (Display.getCurrent() != null) {
      return Background.await(document, find).flatMap(text -> text).orElse(null);
    }
    // Over a finding, the editor shows its message, and has no room for more.
    if (LiveDocument.current(document).stream()
        .flatMap(checked -> checked.problems().stream())
        .anyMatch(problem -> problem.location().range().touches(region.getOffset()))) {
      return null;
    }
    IDocumentExtension4 stamps = (IDocumentExtension4) document;
    long stamp = stamps.getModificationStamp();
    try {
      return find.apply(() -> stamps.getModificationStamp() != stamp).orElse(null);
    } catch (CancellationException typing) {
      return null;
    }
  }

  @SuppressWarnings("deprecation") // The interface demands it.
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new TextPopup(shell, true);
  }
}
