package org.mwt.dsl.ui.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.sources.Origin;
import org.mwt.dsl.ui.sources.SavedSources;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;

/**
 * The checks of one open document. A change withdraws the last result at once and cancels the check
 * under way; a result is published only if nothing has changed since its check began.
 */
public final class LiveDocument {
  /** How long typing must pause before a check begins, in milliseconds. */
  public static final int TYPING_DELAY = 120;

  /** Files that import the one being typed wait longer, so that it is served first. */
  private static final int DEPENDENT_DELAY = 500;

  private static final Map<IDocument, LiveDocument> OPEN = new ConcurrentHashMap<>();

  static {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> {
              Set<String> open =
                  OPEN.values().stream()
                      .map(live -> live.origin.name())
                      .collect(Collectors.toSet());
              if (!open.isEmpty() && SavedSources.matters(event.getDelta(), open)) {
                Plugin.later(() -> OPEN.values().forEach(live -> live.recheck(0)));
              }
            },
            IResourceChangeEvent.POST_CHANGE);
  }

  /** Follows the results, on the UI thread. */
  public interface Follower {
    /** The last result no longer holds. */
    void withdrawn();

    void checked(CheckedFile result);
  }

  private final IDocument document;
  private final Origin origin;
  private final List<Follower> followers = new ArrayList<>();
  private final AtomicLong version = new AtomicLong();
  private final Job job = Job.createSystem("Checking an MWT file", (ICoreRunnable) this::run);
  private final IDocumentListener typing = new Typing();
  private volatile @Nullable CheckedFile current;
  private Set<String> imported = Set.of();
  private String module = "";
  private int delay = TYPING_DELAY;

  private LiveDocument(IDocument document) {
    this.document = document;
    origin = Origin.of(document);
    job.setPriority(Job.INTERACTIVE);
  }

  /** Adds a follower, and tells it the present result. Checks go on while there is a follower. */
  public static LiveDocument follow(IDocument document, Follower follower) {
    LiveDocument live = OPEN.get(document);
    if (live == null) {
      live = new LiveDocument(document);
      OPEN.put(document, live);
      document.addDocumentListener(live.typing);
      live.recheck(0);
    }
    live.followers.add(follower);
    live.current().ifPresent(follower::checked);
    return live;
  }

  public void unfollow(Follower follower) {
    if (followers.remove(follower) && followers.isEmpty()) {
      OPEN.remove(document);
      document.removeDocumentListener(typing);
      version.incrementAndGet();
      job.cancel();
      recheckDependents();
    }
  }

  /** Returns a document's result, if it has one that holds. */
  public static Optional<CheckedFile> current(IDocument document) {
    return Optional.ofNullable(OPEN.get(document)).flatMap(LiveDocument::current);
  }

  public Optional<CheckedFile> current() {
    return Optional.ofNullable(current);
  }

  public IDocument document() {
    return document;
  }

  /** Returns a document's workspace, with all unsaved texts. Not for the UI thread. */
  public static Workspace workspace(IDocument document) {
    Map<String, String> open = new HashMap<>();
    OPEN.forEach((other, live) -> open.put(live.origin.name(), other.get()));
    try {
      return Origin.of(document).workspace(document.get(), open);
    } catch (CoreException | IOException e) {
      throw new IllegalStateException(
          "Cannot read the files beside " + Origin.of(document).name(), e);
    }
  }

  /** Returns a document as the editor's services take it. Not for the UI thread. */
  public static Document parse(IDocument document) {
    return Document.of(workspace(document), Origin.of(document).name()).orElseThrow();
  }

  /** Returns a document's result, and checks it if there is none. Not for the UI thread. */
  public static CheckedFile check(IDocument document, Cancellation cancellation) {
    return current(document)
        .orElseGet(() -> workspace(document).check(Origin.of(document).name(), cancellation));
  }

  /** While a gesture edits the text, checks do not wait for a pause. */
  public void setGesturing(boolean gesturing) {
    delay = gesturing ? 0 : TYPING_DELAY;
  }

  private void withdraw() {
    version.incrementAndGet();
    if (current != null) {
      current = null;
      List.copyOf(followers).forEach(Follower::withdrawn);
    }
  }

  private void recheck(int wait) {
    withdraw();
    job.cancel();
    long wanted = version.get();
    // Given the delay itself, the job would mostly start 50 ms late: idle workers nap for so long.
    CompletableFuture.delayedExecutor(wait, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              if (version.get() == wanted) {
                job.schedule();
              }
            });
  }

  private void recheckDependents() {
    for (LiveDocument other : OPEN.values()) {
      if (other != this && (other.current == null || other.imported.contains(origin.name()))) {
        other.recheck(DEPENDENT_DELAY);
      }
    }
  }

  private void run(IProgressMonitor monitor) {
    long began = version.get();
    try {
      CheckedFile result = workspace(document).check(origin.name(), () -> version.get() != began);
      Plugin.later(() -> publish(began, result));
    } catch (CancellationException superseded) {
      monitor.setCanceled(true);
    } catch (RuntimeException e) {
      // As a failed job it would open a dialog at every keystroke.
      Plugin.log("Cannot check " + origin.name(), e);
    }
  }

  private void publish(long began, CheckedFile result) {
    if (version.get() != began) {
      return;
    }
    current = result;
    if (!imported.isEmpty() && !module.equals(result.file().module())) {
      OPEN.values().stream()
          .filter(other -> other != this)
          .forEach(other -> other.recheck(DEPENDENT_DELAY));
    }
    module = result.file().module();
    imported =
        result.modules().withImports(List.of(result.file())).stream()
            .map(file -> file.source().name())
            .collect(Collectors.toSet());
    for (Follower follower : List.copyOf(followers)) {
      // A follower may change the text, and then the others must not hear of this result.
      if (version.get() == began) {
        follower.checked(result);
      }
    }
  }

  private final class Typing implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      version.incrementAndGet();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      recheck(delay);
      recheckDependents();
    }
  }
}
