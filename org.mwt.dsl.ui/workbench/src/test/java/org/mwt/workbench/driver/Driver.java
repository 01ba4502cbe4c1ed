package org.mwt.workbench.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchCommandConstants;

/**
 * Runs the script that the property {@code mwt.script} names, then asks for a restart, which ends
 * the process.
 */
public final class Driver implements IStartup {
  @Override
  public void earlyStartup() {
    new Thread(Driver::drive, "driver").start();
  }

  private static void drive() {
    Report.check(
        "the script runs to its end",
        () -> {
          Ui.run(() -> Ui.page().getWorkbenchWindow().getShell().setBounds(0, 0, 1600, 1000));
          switch (System.getProperty("mwt.script")) {
            case "Smoke" -> new Smoke().run();
            case "Benchmark" -> new Benchmark().run();
            case "Screenshots" -> new Screenshots().run();
            default -> throw new IllegalArgumentException("there is no such script");
          }
        });
    Report.check(
        "the log has no error",
        () -> {
          Ui.run(() -> Ui.page().closeAllEditors(false));
          Ui.settle();
          Path log = Platform.getLogFileLocation().toPath();
          String text = Files.exists(log) ? Files.readString(log) : "";
          Report.expect(
              !Pattern.compile("(?m)^!ENTRY \\S+ 4 |at org\\.mwt\\.").matcher(text).find(),
              "a clean log, not " + text);
        });
    Report.say("end");
    Ui.command(IWorkbenchCommandConstants.FILE_RESTART);
  }
}
