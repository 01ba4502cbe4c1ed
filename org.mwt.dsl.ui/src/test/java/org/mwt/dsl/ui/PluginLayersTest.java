package org.mwt.dsl.ui;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Internal;

/** The plug-in's packages, each of which depends only on those before it. */
class PluginLayersTest {
  private static final String ROOT = "org.mwt.dsl.ui";
  private static final List<String> LAYERS =
      List.of(
          ".picture",
          "",
          ".sources",
          ".live",
          ".canvas",
          ".jobs",
          ".tuning",
          ".project",
          ".editor",
          ".views");
  private static final JavaClasses CLASSES =
      ArchConfiguration.withThreadLocalScope(
          configuration -> {
            // The rules go by the names of packages, so Eclipse's own classes need not be read.
            configuration.setResolveMissingDependenciesFromClassPath(false);
            return new ClassFileImporter().importUrl(folder());
          });

  private static URL folder() {
    try {
      return Plugin.class.getResource("Plugin.class").toURI().resolve(".").toURL();
    } catch (URISyntaxException | MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> ROOT + layer).toArray(String[]::new);
  }

  @Test
  void everyPackageIsALayerAndInternal() {
    assertEquals(
        Set.of(packages(LAYERS)),
        CLASSES.stream()
            .map(
                type ->
                    type.getPackageName()
                        + (type.getPackage().isAnnotatedWith(Internal.class)
                            ? ""
                            : " lacks @Internal"))
            .collect(Collectors.toSet()));
  }

  @Test
  void noLayerDependsOnALaterOne() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ROOT + LAYERS.get(i - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
          .check(CLASSES);
    }
  }

  @Test
  void paintingNeedsNoWorkbench() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".picture")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse..")
        .check(CLASSES);
  }
}
