package org.mwt.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.mwt.dsl.ide.Fold;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.ui.live.Latest;
import org.mwt.dsl.workspace.CheckedFile;

/**
 * Offers declarations, boundaries and comments for folding. A fold that is still there stays as it
 * is.
 */
public final class Folding extends ViewerFollower {
  private final Latest<List<Range>> folds = new Latest<>("Finding folds", this::show);

  @Override
  public void withdrawn() {
    folds.cancel();
  }

  @Override
  public void checked(CheckedFile result) {
    folds.request(
        0,
        () ->
            Fold.of(result.file()).stream()
                .map(fold -> wholeLines(result.source(), fold.range()))
                .distinct()
                .toList());
  }

  private static Range wholeLines(SourceText source, Range range) {
    Lines lines = source.lines();
    int start = lines.offset(lines.line(range.offset()), 0);
    return Range.between(start, lines.offset(lines.line(range.end()) + 1, 0));
  }

  private void show(List<Range> ranges) {
    if (viewer() instanceof ProjectionViewer projection
        && projection.getProjectionAnnotationModel() != null) {
      ProjectionAnnotationModel model = projection.getProjectionAnnotationModel();
      Set<Range> wanted = new HashSet<>(ranges);
      List<Annotation> gone = new ArrayList<>();
      model
          .getAnnotationIterator()
          .forEachRemaining(
              old -> {
                Position place = model.getPosition(old);
                if (place == null || !wanted.remove(new Range(place.offset, place.length))) {
                  gone.add(old);
                }
              });
      Map<Annotation, Position> added = new HashMap<>();
      wanted.forEach(
          range ->
              added.put(new ProjectionAnnotation(), new Position(range.offset(), range.length())));
      if (!gone.isEmpty() || !added.isEmpty()) {
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
      }
    }
  }
}
