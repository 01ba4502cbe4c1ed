package org.mwt.workbench.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** What a script tells the process that started the workbench: one line at a time, in a file. */
final class Report {
  private static final Path FILE = Path.of(System.getProperty("mwt.report"));

  private Report() {}

  /** Something that a script does. */
  interface Step {
    void run() throws Exception;
  }

  static void say(String line) {
    try {
      Files.writeString(
          FILE,
          line.replace('\n', ' ') + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a step and reports how it went. A failure leaves a screenshot beside the report. */
  static void check(String name, Step step) {
    long start = System.nanoTime();
    try {
      step.run();
      say("passed\t" + name + "\t" + (System.nanoTime() - start) / 1_000_000 + " ms");
    } catch (Exception | AssertionError | LinkageError e) {
      e.printStackTrace();
      say("failed\t" + name + "\t" + e);
      Ui.screenshot(FILE.resolveSibling(name.replaceAll("\\W+", "-") + ".png"));
    }
  }

  static void expect(boolean holds, String what) {
    if (!holds) {
      throw new AssertionError("expected " + what);
    }
  }

  static void expectEqual(Object expected, Object actual) {
    expect(expected.equals(actual), expected + " but got " + actual);
  }
}
