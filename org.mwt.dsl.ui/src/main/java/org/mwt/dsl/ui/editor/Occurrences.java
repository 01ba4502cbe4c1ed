package org.mwt.dsl.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.ide.Navigation;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.Latest;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.workspace.CheckedFile;

/**
 * Marks the places that name what the cursor is on. The Generic Editor's own marks go by spelling,
 * and so light up the digits of coordinates.
 */
public final class Occurrences extends ViewerFollower {
  private static final String EDITOR = "org.eclipse.ui.genericeditor";

  /** The cursor must rest this long, in milliseconds. */
  private static final int DELAY = 300;

  private final Latest<List<Range>> search = new Latest<>("Finding occurrences", this::show);
  private Annotation[] shown = new Annotation[0];

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    viewer.getTextWidget().addCaretListener(event -> Plugin.later(this::update));
  }

  @Override
  public void withdrawn() {
    search.cancel();
    show(List.of());
  }

  @Override
  public void checked(CheckedFile result) {
    update();
  }

  private void update() {
    IDocument document = viewer().getDocument();
    boolean wanted =
        Platform.getPreferencesService()
            .getBoolean(EDITOR, EDITOR + ".togglehighlight", true, null);
    if (wanted && document != null && LiveDocument.current(document).isPresent()) {
      int cursor = viewer().getSelectedRange().x;
      search.request(DELAY, () -> find(LiveDocument.parse(document), cursor));
    } else {
      withdrawn();
    }
  }

  private static List<Range> find(Document document, int cursor) {
    return Navigation.references(document, cursor).stream()
        .filter(place -> place.source().equals(document.source()))
        .map(Location::range)
        .toList();
  }

  private void show(List<Range> ranges) {
    if (shown.length + ranges.size() > 0
        && viewer() instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> next = new HashMap<>();
      for (Range range : ranges) {
        next.put(
            new Annotation(EDITOR + ".text", false, null),
            new Position(range.offset(), range.length()));
      }
      model.replaceAnnotations(shown, next);
      shown = next.keySet().toArray(Annotation[]::new);
    }
  }
}
