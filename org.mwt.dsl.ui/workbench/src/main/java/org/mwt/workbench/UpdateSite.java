package org.mwt.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Publishes the plug-in as a p2 update site in a zip. The build runs it. */
public final class UpdateSite {
  private UpdateSite() {}

  /** Takes the build folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Equinox equinox = new Equinox(Path.of(arguments[0]).toAbsolutePath());
    Path work = Folders.fresh(equinox.target().resolve("update-site"));
    Path definitions = equinox.target().resolve("classes/site");
    Path feature = Files.createDirectories(work.resolve("feature"));
    Files.copy(definitions.resolve("feature.xml"), feature.resolve("feature.xml"));
    Path source = work.resolve("source");
    Folders.zip(feature, Files.createDirectories(source.resolve("features")).resolve("mwt.jar"));
    Files.copy(
        equinox.plugIn(), Files.createDirectories(source.resolve("plugins")).resolve("mwt.jar"));

    Path site = work.resolve("site");
    equinox.publish(work, "FeaturesAndBundlesPublisher", site, "-source", source.toString());
    // Without a qualifier, the category's id would hold the path of this folder.
    String categories = definitions.resolve("category.xml").toUri().toString();
    equinox.publish(
        work,
        "CategoryPublisher",
        site,
        "-categoryDefinition",
        categories,
        "-categoryQualifier",
        "org");
    Folders.zip(site, equinox.updateSite());
  }
}
