package org.mwt.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A plain Eclipse, into which the p2 director installs the update site. */
final class Installation {
  private static final String PRODUCT = "org.mwt.plain";
  private static final String PROFILE = "plain";

  private final Equinox equinox = Script.equinox();
  private final Script script;
  private final Path eclipse;

  Installation(Script script) {
    this.script = script;
    eclipse = script.folder().resolve("eclipse");
  }

  /** Installs Eclipse, then the update site's feature, and runs the script there. */
  List<String> run(List<String> options) throws IOException, InterruptedException {
    Path platform = script.folder().resolve("platform");
    Path product = Files.writeString(script.folder().resolve("plain.product"), product());
    equinox.publish(
        script.folder(),
        "FeaturesAndBundlesPublisher",
        platform,
        "-source",
        equinox.target().toString());
    equinox.publish(
        script.folder(),
        "ProductPublisher",
        platform,
        "-productFile",
        product.toString(),
        "-flavor",
        "tooling",
        "-configs",
        "gtk.linux." + architecture());
    direct(platform.toUri().toString(), PRODUCT);
    direct("jar:" + equinox.updateSite().toUri() + "!/", "org.mwt.feature.feature.group");

    Path bundles =
        eclipse.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    Files.writeString(
        bundles,
        Files.readString(bundles)
            + "org.mwt.workbench.driver,1.0.0,../"
            + script.driver().getFileName()
            + ",4,false\n");
    List<String> command = Equinox.java(script.options(options));
    try (Stream<Path> plugins = Files.list(eclipse.resolve("plugins"))) {
      Path launcher =
          plugins
              .filter(
                  jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
              .findFirst()
              .orElseThrow();
      command.addAll(
          List.of(
              "-jar", launcher.toString(), "-nosplash", "-data", script.workspace().toString()));
    }
    return script.run(new ProcessBuilder(command));
  }

  private void direct(String repository, String unit) throws IOException, InterruptedException {
    equinox.p2(
        script.folder(),
        "director",
        List.of(
            "-repository",
            repository,
            "-installIU",
            unit,
            "-destination",
            eclipse.toString(),
            "-profile",
            PROFILE,
            "-profileProperties",
            "org.eclipse.update.install.features=true",
            "-p2.os",
            "linux",
            "-p2.ws",
            "gtk",
            "-p2.arch",
            architecture()));
  }

  private static String architecture() {
    return System.getProperty("os.arch").replace("amd64", "x86_64");
  }

  /** Returns a product of all Eclipse's bundles, and none of ours. */
  private String product() throws IOException {
    StringBuilder plugins = new StringBuilder();
    try (Stream<Path> bundles = Files.list(equinox.target().resolve("plugins"))) {
      for (Path bundle : bundles.sorted().toList()) {
        plugins.append("<plugin id='").append(symbolicName(bundle)).append("'/>\n");
      }
    }
    Map<String, Integer> started = new TreeMap<>(Equinox.STARTED);
    started.put("org.eclipse.equinox.simpleconfigurator", 1);
    StringBuilder levels = new StringBuilder();
    started.forEach(
        (name, level) ->
            levels.append(
                "<plugin id='" + name + "' autoStart='true' startLevel='" + level + "'/>\n"));
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <product name="Plain" uid="%s" application="org.eclipse.ui.ide.workbench" version="1.0.0"
            useFeatures="false" includeLaunchers="false">
          <plugins>%s</plugins>
          <configurations>%s</configurations>
        </product>
        """
        .formatted(PRODUCT, plugins, levels);
  }

  private static String symbolicName(Path bundle) throws IOException {
    if (Files.isDirectory(bundle)) {
      return bundle.getFileName().toString();
    }
    try (JarFile jar = new JarFile(bundle.toFile(), false)) {
      return jar.getManifest()
          .getMainAttributes()
          .getValue("Bundle-SymbolicName")
          .replaceFirst(";.*", "");
    }
  }
}
