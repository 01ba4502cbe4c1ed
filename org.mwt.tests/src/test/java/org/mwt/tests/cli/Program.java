package org.mwt.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mwt.engine.Environment;

/** The packaged program and other real processes. */
public final class Program {
  private Program() {}

  public static String version() {
    return System.getProperty("mwt.version", "0.1.0");
  }

  /** Returns the command that runs the self-contained jar. */
  public static List<String> jar(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Environment.root().resolve("org.mwt.cli/target/mwt.jar").toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs a process to its end. */
  public static Run run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), () -> builder.command() + " does not end");
      return new Run(
          process.exitValue(),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Opens a page in a browser without network, which prints the document as it then is. */
  public static Run browse(Path page, Path profile) throws IOException, InterruptedException {
    return run(browser(profile, "--dump-dom", page.toUri().toString()));
  }

  /** Returns the command for a browser that reaches nothing but loopback. */
  public static ProcessBuilder browser(Path profile, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Environment.program("chromium", "chromium-browser", "google-chrome").toString(),
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--no-proxy-server",
                "--user-data-dir=" + profile,
                "--window-size=1400,900"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root otherwise.
      command.add("--no-sandbox");
    }
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  /** Returns every file under a folder with its content, by its path within. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return contents;
  }
}
