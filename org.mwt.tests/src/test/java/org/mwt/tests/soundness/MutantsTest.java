package org.mwt.tests.soundness;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.engine.Environment;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.tests.cli.Run;

/**
 * The theorem, on pieces that nobody designed. The properties {@code mwt.mutants} and {@code
 * mwt.seed} ask for other mutants.
 */
class MutantsTest {
  private static final long SEED = Long.getLong("mwt.seed", 0);
  private static final Formula ONE_CLAUSE = Formulas.one("1 2 3 0");
  private static final Formula NESTED = Formulas.one("1 2 3 0 1 3 5 0 3 4 5 0 1 2 5 0");

  @TempDir Path folder;

  private static Random random(int kind, int number) {
    return new Random(new SplittableRandom(SEED << 32 | kind << 24 | number).nextLong());
  }

  @ParameterizedTest
  @EnumSource(Mutator.Kind.class)
  void aMutantIsRefusedOrHasTheRightThreshold(Mutator.Kind kind) {
    int quick = kind == Mutator.Kind.SWALLOWED_NEIGHBOUR ? 20 : 7;
    int mutants = Integer.getInteger("mwt.mutants", Environment.cases(quick, 350));
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int number = 0; number < mutants; number++) {
      Random random = random(kind.name().hashCode() & 127, number);
      List<EditedPiece> pieces = new Mutator(random).mutate(kind);
      String role = pieces.get(0).role;
      OwnLibrary library =
          OwnLibrary.check(
              OwnLibrary.module(
                  "mwt.compact", pieces.stream().map(Object::toString).collect(joining())),
              List.of(
                  BuiltInRoles.laying(role, true, random),
                  BuiltInRoles.laying(role, false, random)));
      String name = kind + " " + number + "\n" + library.text();
      assertAll(name, () -> outcomes.merge(outcome(library, role), 1, Integer::sum));
    }
    System.out.println(kind + ": " + outcomes + " of " + mutants + " mutants");
    assertTrue(outcomes.containsKey("accepted"), outcomes::toString);
  }

  /** Returns the code of the refusal, if any. An optional role that does not fit is not laid. */
  private static String outcome(OwnLibrary library, String role) throws IOException {
    List<String> circuits = library.assertTheorem();
    if (circuits.size() == library.formulas().size()) {
      assertEquals(List.of(), library.errors());
      boolean laid = circuits.stream().allMatch(circuit -> circuit.contains('"' + role + '"'));
      return laid ? "accepted" : "not laid";
    }
    LocatedFinding error = library.errors().get(0);
    assertNotEquals(Code.SYNTAX, error.code(), error::toString);
    assertEquals("test.mwt", error.location().source().name());
    assertFalse(error.location().text().isBlank(), error::toString);
    return error.code().toString();
  }

  @Test
  void ifTheProofHoldsForAMutantThenEveryFormulaCanBeLaid() throws IOException {
    List<String> roles = List.of("c", "wire", "c0", "leftBend", "thickLeftBend", "rightBend");
    int mutants = Integer.getInteger("mwt.mutants", Environment.cases(4, 60));
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int number = 0; number < mutants; number++) {
      Random random = random(128, number);
      String role = roles.get(number % roles.size());
      String pieces =
          new Mutator(random).withLongSpur(role)
              + (role.equals("c") ? "piece cPrime = c mirrored\n" : "");
      String module = OwnLibrary.module("mwt.classic", pieces);
      Run proof = Run.mwt("prove", Files.writeString(folder.resolve("own.mwt"), module));
      if (proof.exit() == 0) {
        List<Formula> formulas = List.of(NESTED, ONE_CLAUSE, tangle(random));
        assertEquals(List.of(), OwnLibrary.check(module, formulas).errors(), module);
        if (Environment.full() && number % 5 == 0) {
          OwnLibrary.check(module, List.of(ONE_CLAUSE)).assertTheorem();
        }
      }
      String step = proof.expect(proof.exit() == 0 ? 0 : 1).out().strip();
      outcomes.merge(
          proof.exit() == 0 ? "holds" : step.substring(step.lastIndexOf(": ") + 2),
          1,
          Integer::sum);
    }
    System.out.println("LONG_SPUR: " + outcomes + " of " + mutants + " mutants");
    assertTrue(outcomes.containsKey("holds"), outcomes::toString);
  }

  /** Returns a positive 1-in-3 formula that has a rectilinear embedding. */
  private static Formula tangle(Random random) {
    Formula shape = Formulas.rectilinear(random, 7, false);
    return Formula.of(
        shape.variables(),
        Clause.Kind.ONE,
        shape.clauses().stream()
            .map(clause -> clause.literals().stream().map(Math::abs).toList())
            .filter(literals -> literals.size() == 3)
            .toList());
  }
}
