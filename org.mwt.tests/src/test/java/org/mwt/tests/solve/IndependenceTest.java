package org.mwt.tests.solve;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class IndependenceTest {
  private static final String CODES = "org.mwt.engine.finding";
  private static final String FILES = "org.mwt.engine.io.points";

  /**
   * The verifier names its faults and takes a file's constraints; the solver uses neither package.
   */
  @Test
  void theVerifierSharesOnlyTheExactNumbersWithTheSolver() {
    classes()
        .that()
        .haveNameNotMatching(".*(Test|package-info).*")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.jspecify..",
            "org.mwt.engine.number",
            "org.mwt.engine.verify",
            CODES,
            FILES)
        .check(new ClassFileImporter().importPackages("org.mwt.engine.verify"));
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.mwt.engine.verify", CODES, FILES)
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("-tests.jar"))
                .importPackages("org.mwt.engine.solve"));
  }
}
