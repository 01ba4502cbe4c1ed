package org.mwt.dsl.ui.live;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;

/**
 * Computes in the background, and delivers on the UI thread only the answer to the latest request.
 */
public final class Latest<T> {
  private final Job job;
  private final Consumer<T> receiver;
  private volatile @Nullable Supplier<T> wanted;

  public Latest(String task, Consumer<T> receiver) {
    this.receiver = receiver;
    job = Job.createSystem(task, (ICoreRunnable) monitor -> compute(task));
    job.setPriority(Job.INTERACTIVE);
  }

  /** Starts the work after a delay in milliseconds. */
  public void request(int delay, Supplier<T> work) {
    wanted = work;
    job.cancel();
    job.schedule(delay);
  }

  public void cancel() {
    wanted = null;
  }

  private void compute(String task) {
    Supplier<T> work = wanted;
    if (work == null) {
      return;
    }
    try {
      T answer = work.get();
      Plugin.later(
          () -> {
            if (work.equals(wanted)) {
              wanted = null;
              receiver.accept(answer);
            }
          });
    } catch (RuntimeException e) {
      // As a failed job it would open a dialog at every keystroke.
      Plugin.log(task + " failed", e);
    }
  }
}
