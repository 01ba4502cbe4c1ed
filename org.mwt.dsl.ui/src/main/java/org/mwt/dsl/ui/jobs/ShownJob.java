package org.mwt.dsl.ui.jobs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.engine.LimitException;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.solve.InfeasibleException;

/**
 * A job that the Gadget view shows, with a button to cancel. One runs at a time, as it may take all
 * cores.
 */
public abstract class ShownJob extends Job {
  /** Milliseconds between two reports of progress. */
  private static final int PULSE = 250;

  private static final List<Runnable> WATCHERS = new ArrayList<>();
  private static @Nullable ShownJob latest;

  private final Job pulse =
      Job.createSystem("Reporting progress", (ICoreRunnable) monitor -> pulse());
  private volatile boolean ended;
  private JobReport report;

  protected ShownJob(String name) {
    super(name);
    report = JobReport.running(name, -1, Optional.empty());
  }

  /** Starts this job in place of any other. */
  public final void start() {
    dismiss();
    latest = this;
    schedule();
    pulse.schedule(PULSE);
    WATCHERS.forEach(Runnable::run);
  }

  /** Cancels the job, or forgets how it ended. */
  public static void dismiss() {
    if (latest != null) {
      latest.ended = true;
      latest.cancel();
      latest = null;
      WATCHERS.forEach(Runnable::run);
    }
  }

  public static Optional<JobReport> report() {
    return Optional.ofNullable(latest).map(job -> job.report);
  }

  /** Runs an action on the UI thread whenever the report changes, for as long as a widget lives. */
  public static void watch(Widget owner, Runnable action) {
    WATCHERS.add(action);
    owner.addListener(SWT.Dispose, event -> WATCHERS.remove(action));
  }

  /** Does the work, and returns what is then to be done on the UI thread. */
  protected abstract Runnable work(IProgressMonitor monitor) throws IOException;

  /** Returns how the work stands. This is asked now and then, on a thread of its own. */
  protected JobReport progress() {
    return JobReport.running(getName(), -1, Optional.empty());
  }

  /** Returns why the work has lost its point, if it has. This is asked on the UI thread. */
  protected Optional<String> obsolete() {
    return Optional.empty();
  }

  protected final void tell(JobReport next) {
    report = next;
    WATCHERS.forEach(Runnable::run);
  }

  @Override
  public final boolean belongsTo(Object family) {
    return ShownJob.class.equals(family);
  }

  @Override
  protected final IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Runnable ending = ShownJob::dismiss;
    try {
      Runnable result = attempt(monitor);
      ending = monitor.isCanceled() ? ending : result;
      return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    } finally {
      ended = true;
      Runnable last = ending;
      Plugin.later(
          () -> {
            if (equals(latest) && report.running()) {
              last.run();
            }
          });
    }
  }

  private Runnable attempt(IProgressMonitor monitor) {
    String fault;
    try {
      return work(monitor);
    } catch (CancellationException cancelled) {
      return ShownJob::dismiss;
    } catch (IOException e) {
      fault = FileErrors.describe(e);
    } catch (InputException | LimitException | InfeasibleException e) {
      fault = String.valueOf(e.getMessage());
    }
    JobReport failed = JobReport.ended(getName() + " failed: " + fault);
    return () -> tell(failed);
  }

  private void pulse() {
    JobReport next = progress();
    Plugin.later(
        () -> {
          if (!ended) {
            Optional<String> reason = obsolete();
            tell(reason.map(JobReport::ended).orElse(next));
            if (reason.isPresent()) {
              cancel();
            } else {
              pulse.schedule(PULSE);
            }
          }
        });
  }
}
