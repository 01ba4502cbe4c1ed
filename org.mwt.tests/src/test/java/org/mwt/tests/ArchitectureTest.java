package org.mwt.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
