package org.mwt.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Internal;

class ArchitectureTest {
  /** The packages that programs may be written against. */
  private static final Set<String> PUBLIC = Set.of("org.mwt.engine.solve");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          // The Eclipse plug-in has a test of its own.
          .withImportOption(location -> !location.contains("/org/mwt/dsl/ui/"))
          .withImportOption(
              location ->
                  !location.contains("/org/mwt/dsl/xtext/") && !location.contains("-tests.jar"))
          .importPackages("org.mwt.engine", "org.mwt.dsl", "org.mwt.cli", "org.mwt.maven");

  @Test
  void theEngineKnowsNothingOfXtextEmfOrEclipse() {
    noClasses()
        .that()
        .resideInAPackage("org.mwt.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "org.mwt.dsl..", "org.mwt.cli..", "org.mwt.maven..")
        .check(CLASSES);
  }

  /** Each depends only on those before it. */
  private static final List<String> ENGINE =
      List.of(
          "number",
          "geometry",
          "finding",
          "io",
          "gadget",
          "assembly",
          "picture",
          "solve",
          "verify",
          "formula",
          "reduction",
          "proof",
          "certificate",
          "tuning");

  private static final List<String> LANGUAGE =
      List.of(
          "source",
          "syntax",
          "scoping",
          "validation",
          "workspace",
          "formatting2",
          "generator",
          "ipe",
          "proof",
          "certificate",
          "tuning",
          "batch",
          "ide");

  private static void assertLayers(String root, List<String> layers) {
    Set<String> present =
        CLASSES.stream()
            .map(JavaClass::getPackageName)
            .filter(name -> name.startsWith(root + "."))
            .map(name -> name.substring(root.length() + 1).split("\\.")[0])
            .collect(Collectors.toSet());
    assertEquals(Set.copyOf(layers), present);
    for (int i = 0; i + 1 < layers.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(root + "." + layers.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              layers.stream()
                  .skip(i + 1)
                  .map(later -> root + "." + later + "..")
                  .toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void theEngineAndTheLanguageKeepTheirLayers() {
    assertLayers("org.mwt.engine", ENGINE);
    assertLayers("org.mwt.dsl", LANGUAGE);
  }

  @Test
  void theFrontEndsReachTheLanguageOnlyThroughItsLibrary() {
    noClasses()
        .that()
        .resideInAnyPackage("org.mwt.cli..", "org.mwt.maven..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.xtext..", "org.mwt.engine.solve.*..", "org.mwt.engine.tuning.*..")
        .check(CLASSES);
  }

  @Test
  void noNameMeansTwoThings() {
    Map<String, List<String>> byName =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertEquals(List.of(), byName.values().stream().filter(names -> names.size() > 1).toList());
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.mwt.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyPackageIsPublicOnPurposeOrMarkedInternal() {
    Set<String> unmarked =
        CLASSES.stream()
            .map(JavaClass::getPackage)
            .filter(p -> !p.isAnnotatedWith(Internal.class))
            .map(p -> p.getName())
            .collect(Collectors.toSet());
    assertEquals(PUBLIC, unmarked);
  }
}
