package org.mwt.tests.solve;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class IndependenceTest {
  @Test
  void theVerifierSharesOnlyTheExactNumbersWithTheSolver() {
    classes()
        .that()
        .haveNameNotMatching(".*(Test|package-info).*")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..", "org.jspecify..", "org.mwt.engine.number", "org.mwt.engine.verify")
        .check(new ClassFileImporter().importPackages("org.mwt.engine.verify"));
  }
}
