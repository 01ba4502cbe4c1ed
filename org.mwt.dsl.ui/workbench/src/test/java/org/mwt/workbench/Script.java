package org.mwt.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mwt.engine.Environment;

/** A run of a script of the package {@code driver} in a workbench on a display of its own. */
record Script(String name, Path folder) {
  private static final int PATIENCE_MINUTES = 20;
  private static final String DRIVER = "org.mwt.workbench.driver";

  static Equinox equinox() {
    return new Equinox(Environment.root().resolve("org.mwt.dsl.ui/workbench/target"));
  }

  /** Prepares an empty folder for the run. */
  static Script named(String name, String folder) throws IOException {
    return new Script(name, Folders.fresh(equinox().target().resolve("runs").resolve(folder)));
  }

  /** Whether Xvfb and GTK are installed. */
  static boolean canRun() throws IOException {
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .noneMatch(path -> Files.isExecutable(Path.of(path, "xvfb-run")))) {
      return false;
    }
    for (String root : List.of("/usr/lib", "/usr/lib64")) {
      for (File folder : Objects.requireNonNullElse(new File(root).listFiles(), new File[0])) {
        if (folder.getName().equals("libgtk-3.so.0")
            || new File(folder, "libgtk-3.so.0").exists()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Runs in the workbench that {@code mwt ide} starts. */
  List<String> inReadyWorkbench(List<String> options, Theme theme)
      throws IOException, InterruptedException {
    ProcessBuilder workbench =
        new ProcessBuilder(
            Ide.command(equinox(), workspace(), List.of(driver()), options(options)));
    theme.applyTo(workbench);
    return run(workbench);
  }

  Path workspace() {
    return folder.resolve("workspace");
  }

  /** Returns the options for Java that tell the driver what to do. */
  List<String> options(List<String> more) {
    List<String> options = new ArrayList<>(more);
    options.add("-Duser.home=" + folder);
    options.add("-Dmwt.script=" + name);
    options.add("-Dmwt.report=" + folder.resolve("report.txt"));
    options.add("-Dmwt.root=" + Environment.root());
    return options;
  }

  /** Packs the driver as a fragment of the plug-in. */
  Path driver() throws IOException {
    Path classes = equinox().target().resolve("test-classes");
    Path jar = folder.resolve(DRIVER + ".jar");
    Folders.zip(classes, jar);
    return jar;
  }

  /** Returns the lines that the script reported. A script that did not end is an exception. */
  List<String> run(ProcessBuilder builder) throws IOException, InterruptedException {
    builder.command().addAll(0, List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24"));
    builder.command().add("-consoleLog");
    Path console = folder.resolve("console.txt");
    builder.redirectErrorStream(true).environment().put("GDK_DPI_SCALE", "0.9");
    builder
        .environment()
        .putAll(
            Map.of(
                "GDK_BACKEND",
                "x11",
                "NO_AT_BRIDGE",
                "1",
                "DBUS_SESSION_BUS_ADDRESS",
                "disabled:"));
    Process process = builder.redirectOutput(console.toFile()).start();
    Thread stop = new Thread(() -> process.descendants().forEach(ProcessHandle::destroy));
    Runtime.getRuntime().addShutdownHook(stop);
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroy);
    }
    Runtime.getRuntime().removeShutdownHook(stop);
    Path report = folder.resolve("report.txt");
    List<String> lines = Files.exists(report) ? Files.readAllLines(report) : List.of();
    if (lines.isEmpty() || !lines.get(lines.size() - 1).equals("end")) {
      throw new IOException(
          "the workbench did not finish "
              + name
              + ": "
              + lines
              + "\n"
              + new String(Files.readAllBytes(console), UTF_8));
    }
    List<String> checks = new ArrayList<>(lines.subList(0, lines.size() - 1));
    Optional<Path> next = Ide.nextWorkspace(workspace(), process.waitFor());
    checks.add(
        (next.equals(Optional.of(workspace())) ? "passed" : "failed")
            + "\tFile > Restart makes the launcher start again\texit code "
            + process.exitValue()
            + ", then "
            + next);
    return checks;
  }
}
