package org.mwt.workbench;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mwt.engine.Environment;

/** Runs the smoke script in real workbenches. Each of its checks is one test. */
class WorkbenchTest {
  /** The runs are short, so the optimising compiler would only take time from them. */
  private static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** The checks that show that the installed plug-in has started, with its builder and views. */
  private static final String START_UP =
      "-Dmwt.only=the views follow the cursor|the builder generates";

  private static final FutureTask<List<String>> INSTALLED =
      new FutureTask<>(
          () ->
              new Installation(Script.named("Smoke", "installed"))
                  .run(
                      Environment.full()
                          ? QUICK
                          : Stream.concat(QUICK.stream(), Stream.of(START_UP)).toList()));

  @BeforeEach
  void needADisplay() throws IOException {
    Environment.require(
        Script.canRun(), "the workbench tests need a display of their own: install Xvfb and GTK 3");
  }

  /**
   * The installation goes on while the ready workbench is tested. That one is dark, as the
   * installed one is light. All checks share one workbench; the installed one runs them all only in
   * the profile {@code full}.
   */
  @TestFactory
  Stream<DynamicContainer> smoke() throws Exception {
    new Thread(INSTALLED).start();
    List<String> ready;
    try {
      ready = Script.named("Smoke", "ready").inReadyWorkbench(QUICK, Theme.DARK);
    } finally {
      INSTALLED.get();
    }
    return Stream.of(
        checks("in the ready workbench", ready), checks("installed by p2", INSTALLED.get()));
  }

  private static DynamicContainer checks(String where, List<String> report) {
    assertFalse(report.isEmpty(), "no check ran " + where);
    return DynamicContainer.dynamicContainer(
        where,
        report.stream()
            .map(
                line ->
                    DynamicTest.dynamicTest(
                        line.split("\t", -1)[1],
                        () -> assertTrue(line.startsWith("passed"), where + ": " + line))));
  }
}
