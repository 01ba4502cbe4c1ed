package org.mwt.dsl.ui.tuning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.KeyedPicture;
import org.mwt.dsl.ide.studio.PieceChange;
import org.mwt.dsl.ide.studio.TuningOptions;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.tuning.Tuned;
import org.mwt.dsl.tuning.Tuning;
import org.mwt.dsl.ui.jobs.JobReport;
import org.mwt.dsl.ui.jobs.ShownJob;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.Origin;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.tuning.Progress;

/**
 * A search for a piece's boundaries. The rest of the file may be edited meanwhile; a change to the
 * piece ends it. Boundaries that the user has drawn are replaced only after a preview.
 */
public final class SearchJob extends ShownJob {
  private final IDocument document;
  private final CheckedDeclaration entry;
  private final Location declaration;
  private final TuningOptions options;
  private volatile @Nullable Progress best;

  /** The document's present text has been checked, and holds the piece. */
  public SearchJob(
      String title, IDocument document, CheckedFile checked, String piece, TuningOptions options) {
    super(title + ": " + piece);
    this.document = document;
    this.options = options;
    entry = checked.entry(piece).orElseThrow();
    declaration = new Location(checked.source(), entry.range());
  }

  @Override
  protected Runnable work(IProgressMonitor monitor) {
    Workspace workspace = LiveDocument.workspace(document);
    workspace.put(declaration.source());
    long start = System.nanoTime();
    Tuned tuned =
        new Tuning(workspace, declaration.source().name(), entry.name())
            .tune(
                options.shape(),
                options.budget(),
                () -> monitor.isCanceled() || System.nanoTime() - start > options.limit().toNanos(),
                next -> {
                  best = next;
                  monitor.subTask(next.label());
                });
    if (!tuned.accepted() || tuned.edits().isEmpty()) {
      return () -> tell(JobReport.ended(tuned.report()));
    }
    Optional<PieceChange> change =
        entry
            .subject()
            .flatMap(DeclaredValue::gadget)
            .map(
                gadget ->
                    new PieceChange(
                        ((PieceAnalysis) gadget).piece(), tuned.attempt().orElseThrow().analysis()))
            .filter(proposed -> !proposed.before().boundaries().isEmpty());
    if (change.isEmpty()) {
      return () -> apply(tuned);
    }
    JobReport preview =
        new JobReport(
            false,
            change.get().summary(),
            1,
            picture(
                change.get().picture(),
                "The exact checks accept this piece. The text has not changed yet."),
            List.of(new JobReport.Step("Apply", () -> apply(tuned))));
    return () -> tell(obsolete().map(JobReport::ended).orElse(preview));
  }

  @Override
  protected JobReport progress() {
    Progress now = best;
    return now == null
        ? super.progress()
        : JobReport.running(
            getName() + "  ·  " + now.label(),
            -1,
            picture(
                KeyedPicture.of(List.of(Tuning.scene(now)), Map.of()),
                "This is the best attempt so far. The text changes only if the exact checks accept one."));
  }

  private Optional<JobReport.Picture> picture(KeyedPicture drawing, String caption) {
    return Optional.of(
        new JobReport.Picture(
            Optional.of(declaration.source().name() + "#" + entry.name()),
            "piece " + entry.name(),
            drawing,
            caption));
  }

  @Override
  protected Optional<String> obsolete() {
    return shift().isPresent()
        ? Optional.empty()
        : Optional.of("The search is dropped, because " + entry.name() + " was changed or closed.");
  }

  /** Returns how far the piece has moved in its open document, if it is still there as it was. */
  private OptionalInt shift() {
    String text = document.get();
    int offset = text.indexOf(declaration.text());
    boolean open = Origin.of(document).name().equals(declaration.source().name());
    if (open && text.startsWith(declaration.text(), declaration.range().offset())) {
      return OptionalInt.of(0);
    }
    return open && offset >= 0 && offset == text.lastIndexOf(declaration.text())
        ? OptionalInt.of(offset - declaration.range().offset())
        : OptionalInt.empty();
  }

  private void apply(Tuned tuned) {
    OptionalInt shift = shift();
    if (shift.isEmpty()) {
      tell(JobReport.ended(obsolete().orElseThrow()));
      return;
    }
    Editors.apply(
        document,
        tuned.edits().stream()
            .map(
                edit ->
                    new TextEdit(
                        new Range(edit.range().offset() + shift.getAsInt(), edit.range().length()),
                        edit.text()))
            .toList());
    if (tuned.problems().isEmpty()) {
      dismiss();
    } else {
      tell(JobReport.ended(tuned.report()));
    }
  }
}
