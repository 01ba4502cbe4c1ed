package org.mwt.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Publishes the plug-in as a p2 update site in a zip. The build runs it. */
public final class UpdateSite {
  private UpdateSite() {}

  /** Takes the build folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Equinox equinox = new Equinox(Path.of(arguments[0]).toAbsolutePath());
    Path work = Folders.fresh(equinox.target().resolve("update-site"));
    Path definitions = equinox.target().resolve("classes/site");
    Path feature = Files.createDirectories(work.resolve("feature"));
    String version = version(equinox.plugIn());
    fill(definitions.resolve("feature.xml"), version, feature);
    copyLicences(equinox.plugIn(), feature);
    Path source = work.resolve("source");
    Folders.zip(feature, Files.createDirectories(source.resolve("features")).resolve("mwt.jar"));
    Files.copy(
        equinox.plugIn(), Files.createDirectories(source.resolve("plugins")).resolve("mwt.jar"));

    Path site = work.resolve("site");
    equinox.publish(work, "FeaturesAndBundlesPublisher", site, "-source", source.toString());
    // Without a qualifier, the category's id would hold the path of this folder.
    String categories = fill(definitions.resolve("category.xml"), version, work).toUri().toString();
    equinox.publish(
        work,
        "CategoryPublisher",
        site,
        "-categoryDefinition",
        categories,
        "-categoryQualifier",
        "org");
    copyLicences(equinox.plugIn(), site);
    Folders.zip(site, equinox.updateSite());
  }

  private static String version(Path bundle) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile())) {
      return jar.getManifest().getMainAttributes().getValue("Bundle-Version");
    }
  }

  /**
   * The feature has the plug-in's version, with its qualifier, so that a new build is an update.
   */
  private static Path fill(Path definition, String version, Path folder) throws IOException {
    return Files.writeString(
        folder.resolve(definition.getFileName()),
        Files.readString(definition).replace("BUNDLE_VERSION", version));
  }

  private static void copyLicences(Path bundle, Path folder) throws IOException {
    Files.createDirectories(folder.resolve("licenses"));
    try (JarFile jar = new JarFile(bundle.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("LICENSE|NOTICE|licenses/[\\w.-]+")) {
          Files.copy(jar.getInputStream(entry), folder.resolve(entry.getName()));
        }
      }
    }
  }
}
