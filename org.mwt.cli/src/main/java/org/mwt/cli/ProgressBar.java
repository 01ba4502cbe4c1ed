package org.mwt.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A bar on one line of standard error. It appears only at a terminal and only after a second, and
 * closing it wipes the line. {@code -Dmwt.progress=true} or {@code false} overrides the test for a
 * terminal. Safe to share between threads.
 */
public final class ProgressBar implements AutoCloseable {
  private static final long DELAY = Duration.ofSeconds(1).toNanos();
  private static final long PAUSE = Duration.ofMillis(100).toNanos();
  private static final int CELLS = 24;
  private static final int LABEL = 36;

  private final PrintWriter err;
  private final boolean shown;
  private final LongSupplier clock;
  private final long start;
  private long next = DELAY;
  private int width;

  /** Makes a bar that reads the time, in nanoseconds, from a clock. */
  public ProgressBar(PrintWriter err, boolean shown, LongSupplier clock) {
    this.err = err;
    this.shown = shown;
    this.clock = clock;
    start = clock.getAsLong();
  }

  /** Returns a bar that is shown if standard error is a terminal. */
  public static ProgressBar on(PrintWriter err) {
    String choice = System.getProperty("mwt.progress");
    return new ProgressBar(
        err, choice == null ? atTerminal() : Boolean.parseBoolean(choice), System::nanoTime);
  }

  /** Java has no test for standard error alone, but Linux names the file behind it. */
  private static boolean atTerminal() {
    try {
      String file = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return file.startsWith("/dev/pts/") || file.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return isTerminal(System.console());
    }
  }

  /** From Java 22 on there may be a console without a terminal, and a method that tells. */
  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }

  /** Shows a label and how much is done, from 0 to 1. It may be called very often. */
  public synchronized void update(String label, double fraction) {
    long elapsed = shown ? clock.getAsLong() - start : 0;
    if (elapsed < next) {
      return;
    }
    next = elapsed + PAUSE;
    double done = Math.max(0, Math.min(1, fraction));
    int full = (int) (done * CELLS);
    draw(
        String.format(
            Locale.ROOT,
            "[%s%s] %3d%% %4d s  %." + LABEL + "s",
            "#".repeat(full),
            "-".repeat(CELLS - full),
            (int) (100 * done),
            TimeUnit.NANOSECONDS.toSeconds(elapsed),
            label));
  }

  /** Wipes the line, so that other text can be printed. The next update draws it again. */
  public synchronized void clear() {
    if (width > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    err.print(line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    err.flush();
    width = line.length();
  }

  @Override
  public void close() {
    clear();
  }
}
