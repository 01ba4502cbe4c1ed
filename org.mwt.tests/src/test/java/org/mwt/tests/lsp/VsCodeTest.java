package org.mwt.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Program;

/**
 * Packages the extension as the manual says, and runs it in code-server, on loopback, in a browser.
 * A second extension, the driver, uses it there and writes a report.
 */
@Tag("full")
class VsCodeTest {
  private static final String SETTINGS =
      """
      {
        "mwt.path": "no-such-launcher",
        "telemetry.telemetryLevel": "off",
        "update.mode": "none",
        "extensions.autoCheckUpdates": false,
        "extensions.autoUpdate": false,
        "chat.disableAIFeatures": true,
        "workbench.enableExperiments": false,
        "workbench.startupEditor": "none"
      }
      """;

  private final List<Process> started = new ArrayList<>();

  @TempDir private Path folder;

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().waitFor();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Returns the package of an extension. */
  private Path vsix(Path sources) throws IOException, InterruptedException {
    Path copy = Files.createDirectory(folder.resolve(sources.getFileName()));
    try (Stream<Path> files = Files.list(sources)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    String commands =
        "npm install --no-audit --no-fund && npx --yes @vscode/vsce package"
            + " --allow-missing-repository --skip-license -o extension.vsix";
    Program.run(new ProcessBuilder("sh", "-c", commands).directory(copy.toFile())).expect(0);
    return copy.resolve("extension.vsix");
  }

  private ProcessBuilder codeServer(String... arguments) {
    ProcessBuilder server =
        new ProcessBuilder(
            "code-server",
            "--config=" + folder.resolve("config.yaml"),
            "--user-data-dir=" + folder.resolve("data"),
            "--extensions-dir=" + folder.resolve("extensions"),
            "--disable-telemetry",
            "--disable-update-check");
    server.command().addAll(List.of(arguments));
    server.environment().put("EXTENSIONS_GALLERY", "{}");
    server.environment().put("XDG_DATA_HOME", folder.toString());
    server
        .environment()
        .put("MWT_JAR", Environment.root().resolve("org.mwt.cli/target/mwt.jar").toString());
    server.environment().put("MWT_LAUNCHER", folder.resolve("my tools/mwt").toString());
    server.environment().put("MWT_REPORT", folder.resolve("report").toString());
    return server;
  }

  private Path start(ProcessBuilder builder, String logName) throws IOException {
    Path log = folder.resolve(logName);
    started.add(builder.redirectErrorStream(true).redirectOutput(log.toFile()).start());
    return log;
  }

  private String await(Path log, Callable<Optional<String>> probe) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
    while (probe.call().isEmpty()) {
      assertTrue(
          System.nanoTime() < end && started.stream().allMatch(Process::isAlive),
          Files.readString(log));
      Thread.sleep(200);
    }
    return probe.call().orElseThrow();
  }

  @Test
  void theExtensionWorks() throws Exception {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "code-server")));
    if (!installed) {
      System.err.println("Skipped: code-server is not on the PATH");
    }
    assumeTrue(installed, "code-server is not on the PATH");
    Environment.program("npm");
    Path launcher = Files.createDirectory(folder.resolve("my tools")).resolve("mwt");
    Files.copy(Environment.root().resolve("org.mwt.cli/src/dist/bin/mwt"), launcher);
    assertTrue(launcher.toFile().setExecutable(true));
    Files.writeString(
        Files.createDirectories(folder.resolve("data/User")).resolve("settings.json"), SETTINGS);
    for (String extension :
        List.of("editors/vscode", "org.mwt.tests/src/test/resources/org/mwt/tests/lsp/driver")) {
      Program.run(codeServer("--install-extension=" + vsix(Environment.root().resolve(extension))))
          .expect(0);
    }

    Path log =
        start(
            codeServer(
                "--bind-addr=127.0.0.1:0",
                "--auth=none",
                "--disable-proxy",
                "--disable-workspace-trust"),
            "server.log");
    Pattern listening = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/");
    String address =
        await(
            log,
            () ->
                listening
                    .matcher(Files.readString(log))
                    .results()
                    .findFirst()
                    .map(found -> found.group()));
    Path project = Files.createDirectory(folder.resolve("project"));
    start(
        Program.browser(
            folder.resolve("profile"),
            "--remote-debugging-port=0",
            address + "?folder=" + project.toUri().getRawPath()),
        "browser.log");
    Path report = folder.resolve("report");
    List<String> lines =
        await(
                log,
                () ->
                    Files.exists(report) ? Optional.of(Files.readString(report)) : Optional.empty())
            .lines()
            .toList();
    assertEquals(List.of(), lines.stream().filter(line -> !line.startsWith("ok ")).toList());
    assertEquals(8, lines.size());
  }
}
