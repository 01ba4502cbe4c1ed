package org.mwt.engine.solve.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;

/** One run of the solver: its threads, its time, and where it reports progress. */
public final class Job {
  /** The search in a face recurses once for each triangle. Only the part in use takes memory. */
  private static final long STACK_BYTES = 1L << 29;

  /** How many numbers {@link #forEach} hands out at once. */
  public static final int BLOCK = 1024;

  /**
   * After the time limit, a triangulation may be completed for so long, and more for each point.
   */
  private static final long OVERTIME_NANOS = 500_000_000;

  private static final long OVERTIME_NANOS_PER_POINT = 3_000;

  private static final int STEPS_PER_CHECK = 64;

  private final int threads;
  private final Deadline deadline;
  private final Cancellation cancellation;
  private final ObjDoubleConsumer<String> progress;

  /** Holds the interrupt that a wait has taken from its thread. */
  private volatile boolean interrupted;

  private String lastStage = "";
  private double lastFraction;

  /** Thrown by a stage that gives up for lack of time or of room. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Exhausted() {
      super(null, null, false, false);
    }
  }

  public Job(
      int threads,
      Deadline deadline,
      Cancellation cancellation,
      ObjDoubleConsumer<String> progress) {
    this.threads = threads;
    this.deadline = deadline;
    this.cancellation = () -> interrupted || cancellation.requested();
    this.progress = progress;
  }

  /** Returns a job with one thread and no limit, which an interrupt cancels. */
  public static Job alone() {
    return new Job(1, Deadline.NONE, Cancellation.onInterrupt(), (stage, fraction) -> {});
  }

  /** Returns this job with a little more time, about what it takes to write so many points. */
  public Job overtime(int points) {
    Deadline later = deadline.extended(OVERTIME_NANOS + OVERTIME_NANOS_PER_POINT * points);
    return new Job(threads, later, cancellation, progress);
  }

  /** Returns this job for a task that has one of its threads. The task's stages are not shown. */
  public Job inOneThread() {
    return new Job(1, deadline, cancellation, (stage, fraction) -> repeatReport());
  }

  public int threads() {
    return threads;
  }

  public boolean isTimed() {
    return deadline.isSet();
  }

  /** Whether the time is up. Throws {@link CancellationException} if the job is cancelled. */
  public boolean expired() {
    cancellation.check();
    repeatReport();
    return deadline.isPast();
  }

  /** Throws {@link Exhausted} if the time is up. */
  public void check() {
    if (expired()) {
      throw new Exhausted();
    }
  }

  /** Does a {@link #check} at some of the steps of a loop, the first among them. */
  public void check(int step) {
    if (step % STEPS_PER_CHECK == 0) {
      check();
    }
  }

  /** Reports how much of a stage is done, from 0 to 1. */
  public synchronized void report(String stage, double fraction) {
    lastStage = stage;
    lastFraction = fraction;
    repeatReport();
  }

  /** Shows that a long task is alive. */
  private synchronized void repeatReport() {
    progress.accept(lastStage, lastFraction);
  }

  /**
   * Runs the tasks from 0 up to a count, in no fixed order. Each thread asks for one worker, which
   * may keep buffers from task to task.
   */
  public void run(String stage, int count, Supplier<IntConsumer> workers) {
    report(stage, 0);
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            IntConsumer worker = workers.get();
            for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
              worker.accept(task);
              report(stage, (double) done.incrementAndGet() / count);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    List<Thread> helpers = start(loop, Math.min(threads, count) - 1);
    loop.run();
    join(helpers);
    rethrow(failure.get());
  }

  /** Works on the numbers from one up to another. */
  @FunctionalInterface
  public interface Range {
    void run(int from, int to);
  }

  /** Returns how many blocks so many numbers make. */
  public static int blocks(int count) {
    return (count + BLOCK - 1) / BLOCK;
  }

  /** Works on the numbers from 0 up to a count, block by block, like {@link #run}. */
  public void forEach(String stage, int count, Supplier<Range> workers) {
    run(
        stage,
        blocks(count),
        () -> {
          Range worker = workers.get();
          return block -> worker.run(block * BLOCK, Math.min(count, (block + 1) * BLOCK));
        });
  }

  /** The results of {@link #both}. */
  public record Both<A, B>(A first, B second) {}

  /** Computes two things, at once if there are threads for it. */
  public <A, B> Both<A, B> both(String stage, Supplier<A> first, Supplier<B> second) {
    List<A> one = new ArrayList<>();
    List<B> other = new ArrayList<>();
    run(
        stage,
        2,
        () ->
            task -> {
              if (task == 0) {
                one.add(first.get());
              } else {
                other.add(second.get());
              }
            });
    return new Both<>(one.get(0), other.get(0));
  }

  /** Runs a task that needs a deep stack. */
  public void runDeep(Runnable task) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            failure.set(e);
          }
        };
    join(start(guarded, 1));
    rethrow(failure.get());
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }

  private static List<Thread> start(Runnable task, int count) {
    List<Thread> started = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Thread thread = new Thread(null, task, "mwt-solver", STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      started.add(thread);
    }
    return started;
  }

  /** Waits for all threads even after an interrupt, so that none outlives the job. */
  private void join(List<Thread> started) {
    for (Thread thread : started) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
