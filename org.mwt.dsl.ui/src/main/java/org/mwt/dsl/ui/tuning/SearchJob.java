package org.mwt.dsl.ui.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.tuning.Offer;
import org.mwt.dsl.tuning.Tuned;
import org.mwt.dsl.tuning.Tuning;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.Origin;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.tuning.Progress;

/**
 * "Find boundaries" or "Repair piece", as a job that can be cancelled. One runs at a time, as it
 * takes all cores. The rest of the file may be edited meanwhile; a change to the piece ends it.
 */
public final class SearchJob extends Job {
  /** Milliseconds between two reports of progress. */
  private static final int PULSE = 250;

  private static final List<Runnable> WATCHERS = new ArrayList<>();
  private static @Nullable SearchJob latest;

  private final IDocument document;
  private final Offer offer;
  private final Location declaration;
  private final Job pulse =
      Job.createSystem("Drawing the best piece", (ICoreRunnable) monitor -> report());
  private volatile @Nullable Progress progress;
  private volatile boolean ended;
  private SearchState state;

  private SearchJob(IDocument document, CheckedFile checked, Offer offer) {
    super(offer.title() + ": " + offer.piece());
    this.document = document;
    this.offer = offer;
    declaration =
        new Location(checked.source(), checked.entry(offer.piece()).orElseThrow().range());
    state = state(true, getName(), Optional.empty());
  }

  /** Starts a search in the document, whose present text was checked. */
  public static void start(IDocument document, CheckedFile checked, Offer offer) {
    dismiss();
    SearchJob job = new SearchJob(document, checked, offer);
    latest = job;
    job.schedule();
    job.pulse.schedule(PULSE);
    WATCHERS.forEach(Runnable::run);
  }

  /** Cancels the search, or forgets how it ended. */
  public static void dismiss() {
    if (latest != null) {
      latest.ended = true;
      latest.cancel();
      latest = null;
      WATCHERS.forEach(Runnable::run);
    }
  }

  public static Optional<SearchState> state() {
    return Optional.ofNullable(latest).map(job -> job.state);
  }

  /** Runs an action on the UI thread whenever the state changes, for as long as a widget lives. */
  public static void watch(Widget owner, Runnable action) {
    WATCHERS.add(action);
    owner.addListener(SWT.Dispose, event -> WATCHERS.remove(action));
  }

  @Override
  public boolean belongsTo(Object family) {
    return SearchJob.class.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Runnable ending = this::forget;
    try {
      Workspace workspace = LiveDocument.workspace(document);
      workspace.put(declaration.source());
      Tuned tuned =
          offer.run(
              workspace,
              declaration.source().name(),
              monitor::isCanceled,
              next -> {
                progress = next;
                monitor.subTask(next.label());
              });
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      ending = () -> finish(tuned);
      return Status.OK_STATUS;
    } finally {
      ended = true;
      Plugin.later(ending);
    }
  }

  private void report() {
    Progress now = progress;
    SearchState next =
        now == null
            ? state(true, getName(), Optional.empty())
            : state(true, getName() + "  ·  " + now.label(), Optional.of(Tuning.scene(now)));
    Plugin.later(
        () -> {
          if (!ended && shift().isEmpty()) {
            ended = true;
            cancel();
            tell(abandoned());
          } else if (!ended) {
            tell(next);
            pulse.schedule(PULSE);
          }
        });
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

  private void finish(Tuned tuned) {
    OptionalInt shift = shift();
    if (!equals(latest) || shift.isEmpty()) {
      tell(abandoned());
      return;
    }
    if (tuned.accepted()) {
      Editors.apply(
          document,
          tuned.edits().stream()
              .map(
                  edit ->
                      new TextEdit(
                          new Range(
                              edit.range().offset() + shift.getAsInt(), edit.range().length()),
                          edit.text()))
              .toList());
    }
    if (tuned.accepted() && tuned.problems().isEmpty()) {
      dismiss();
    } else {
      tell(state(false, tuned.report(), Optional.empty()));
    }
  }

  private void forget() {
    if (equals(latest) && state.running()) {
      dismiss();
    }
  }

  private SearchState abandoned() {
    return state(
        false,
        "The search has stopped, because " + offer.piece() + " was changed or closed.",
        Optional.empty());
  }

  private SearchState state(boolean running, String text, Optional<Scene> best) {
    return new SearchState(declaration.source().name(), offer.piece(), running, text, best);
  }

  private void tell(SearchState next) {
    state = next;
    WATCHERS.forEach(Runnable::run);
  }
}
