package org.mwt.workbench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Starts Eclipse's framework on a folder of bundles, without its native launcher.
 *
 * @param target the build folder, which holds Eclipse's bundles in {@code plugins}
 */
record Equinox(Path target) {
  /** The bundles that must be started, with their start levels. */
  static final SortedMap<String, Integer> STARTED =
      new TreeMap<>(
          Map.of(
              "org.apache.felix.scr", 2,
              "org.eclipse.equinox.common", 2,
              "org.eclipse.equinox.event", 2,
              "org.eclipse.core.runtime", 4));

  private static final String FRAMEWORK = "org.eclipse.osgi";
  private static final String LAUNCHER = "org.eclipse.equinox.launcher";

  Path plugIn() {
    return target.resolve("mwt/org.mwt.dsl.ui.jar");
  }

  Path branding() {
    return target.resolve("mwt-ide.jar");
  }

  Path updateSite() {
    return target.resolve("mwt-update-site.zip");
  }

  /** Returns the start of a command that runs this Java with the options. */
  static List<String> java(List<String> options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(options);
    return command;
  }

  /** Writes a configuration with some more bundles, and returns the command that starts it. */
  List<String> command(Path configuration, List<Path> more, List<String> options)
      throws IOException {
    Path plugins = target.resolve("plugins");
    StringJoiner bundles = new StringJoiner(",");
    try (Stream<Path> platform = Files.list(plugins)) {
      for (Path bundle : Stream.concat(platform.sorted(), more.stream()).toList()) {
        String name = bundle.getFileName().toString().replaceFirst("\\.jar$", "");
        if (!name.equals(FRAMEWORK) && !name.equals(LAUNCHER)) {
          Integer level = STARTED.get(name);
          // Relative, because a comma in the folder's name would split the list.
          bundles.add(
              "reference:file:"
                  + plugins.relativize(bundle)
                  + (level == null ? "" : "@" + level + ":start"));
        }
      }
    }
    Properties settings = new Properties();
    settings.setProperty("osgi.framework", "file:" + plugins.resolve(FRAMEWORK + ".jar"));
    settings.setProperty("osgi.install.area", "file:" + target + "/");
    settings.setProperty("osgi.bundles", bundles.toString());
    settings.setProperty("osgi.bundles.defaultStartLevel", "4");
    // A rebuilt bundle keeps its version, so nothing may be cached about it.
    settings.setProperty("osgi.clean", "true");
    settings.setProperty("eclipse.p2.data.area", "@config.dir/p2");
    Files.createDirectories(configuration);
    try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
      settings.store(out, null);
    }
    List<String> command = java(options);
    command.addAll(List.of("-jar", plugins.resolve(LAUNCHER + ".jar").toString()));
    command.addAll(List.of("-configuration", configuration.toString(), "-nosplash"));
    return command;
  }

  /** Runs one of p2's applications, which keeps its own files in the scratch folder. */
  void p2(Path scratch, String application, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> options =
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.home=" + scratch);
    List<String> command = command(scratch.resolve("configuration"), List.of(), options);
    command.addAll(List.of("-data", scratch.resolve("data").toString(), "-consoleLog"));
    command.addAll(List.of("-application", "org.eclipse.equinox.p2." + application));
    command.addAll(arguments);
    Path log = scratch.resolve(application + ".log");
    ProcessBuilder p2 = new ProcessBuilder(command).redirectErrorStream(true);
    if (p2.redirectOutput(log.toFile()).start().waitFor() != 0) {
      String said = new String(Files.readAllBytes(log), Charset.defaultCharset());
      throw new IOException("p2's " + application + " failed:\n" + said);
    }
  }

  /** Runs a publisher that adds to the repository in a folder. */
  void publish(Path scratch, String publisher, Path repository, String... arguments)
      throws IOException, InterruptedException {
    String address = repository.toUri().toString();
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("-metadataRepository", address, "-artifactRepository", address));
    all.addAll(List.of("-append", "-publishArtifacts", "-compress"));
    p2(scratch, "publisher." + publisher, all);
  }
}
