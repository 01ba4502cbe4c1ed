package org.mwt.tests.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.engine.Environment;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.tests.cli.Run;

/**
 * The optimum that the solver finds from the points alone is within the threshold exactly when the
 * formula is satisfiable. The property {@code mwt.formulas} asks for more formulas.
 */
class TheoremTest {
  private static final int FORMULAS = Integer.getInteger("mwt.formulas", Environment.cases(12, 64));

  @TempDir private Path scratch;

  private static Formula seeded(int seed) {
    Random random = new Random(31L * seed + 7);
    Clause.Kind kind = seed % 2 == 0 ? Clause.Kind.ANY : Clause.Kind.ONE;
    Formula mixed =
        switch (seed % 4) {
          case 0 -> Formulas.random(random, 3, 4 + random.nextInt(4), 1, 2);
          case 1 -> Formulas.random(random, 5, 1 + random.nextInt(3), 1, 5);
          case 2 ->
              seed % 8 == 2
                  ? Formulas.threeCnf(random, 4, 5 + random.nextInt(4))
                  : Formulas.random(random, 5, 2 + random.nextInt(5), 1, 5);
          default -> Formulas.threeCnf(random, 4, 3 + random.nextInt(3));
        };
    return Formula.of(
        mixed.variables(), kind, mixed.clauses().stream().map(Clause::literals).toList());
  }

  @Test
  void holdsForSeededFormulas() throws IOException {
    int[] kinds = new int[4];
    for (int seed = 0; seed < FORMULAS; seed++) {
      Formula formula = seeded(seed);
      Folder folder = Folder.reduce(formula, scratch.resolve("f" + seed));
      boolean crossed = Files.readString(folder.path().resolve("circuit.json")).contains("rossing");
      kinds[(crossed ? 2 : 0) + (folder.assertTheorem(formula) ? 1 : 0)]++;
    }
    for (int count : kinds) {
      assertTrue(count > 0, "yes and no must both occur, with and without crossings");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "p cnf 0 0, true",
    "p cnf 3 0, true",
    "p cnf 1 1|0, false",
    "p cnf 9 2|7 7 7 0 2 -2 0, true",
    "p cnf 6 3|1 2 3 0 -4 0 5 -6 0, true",
    "p cnf 3 8|1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0 -1 2 3 0 -1 2 -3 0 -1 -2 3 0 -1 -2 -3 0, false"
  })
  void holdsForOddFormulas(String text, boolean satisfiable) throws IOException {
    Formula formula = Formulas.any(text.replace('|', '\n'));
    assertEquals(satisfiable, Folder.reduce(formula, scratch.resolve("f")).assertTheorem(formula));
  }

  @Test
  @Tag("full")
  void holdsForOneClassicClause() throws IOException {
    Formula formula = Formulas.one("1 2 3 0");
    Folder folder = Folder.reduce(formula, scratch.resolve("f"), "--library", "classic");
    assertTrue(folder.assertTheorem(formula));
    for (Assignment model : Formulas.assignments(3)) {
      if (formula.violated(model).isEmpty()) {
        folder.assertRoundTrip(model);
      }
    }
  }

  /** The disjunction of two negated literals is a single 1-in-3 clause, with a new variable. */
  @Test
  void holdsForAClassicDisjunction() throws IOException {
    Formula formula = Formulas.any("-1 -2 0");
    Folder folder = Folder.reduce(formula, scratch.resolve("f"), "--library", "classic");
    assertTrue(folder.assertTheorem(formula));
    folder.assertRoundTrip(new Assignment(2, variable -> false));
    folder.assertViolatingRoundTrip(formula, new Assignment(2, variable -> true));
    assertEquals("0.028650649", folder.number("gap").toString());
    try (var files = Files.list(folder.path().resolve("stages"))) {
      assertEquals(6 * 3, files.count());
    }
    Run.mwt("check", folder.path()).expect(0);
  }

  @Test
  @Tag("full")
  void holdsForTheFourTriplesInTheClassicLibrary() throws IOException {
    Folder folder =
        Folder.reduce(Formulas.FOUR_TRIPLES, scratch.resolve("f"), "--library", "classic");
    assertFalse(folder.assertTheorem(Formulas.FOUR_TRIPLES));
  }

  /** No rounded weight is below the Euclidean optimum, so that optimum speaks for all. */
  @Test
  void holdsWithLengthsRoundedUp() throws IOException {
    Folder yes = Folder.reduce(Formulas.PAPER, scratch.resolve("yes"), "--round-up");
    Folder no = Folder.reduce(Formulas.FOUR_TRIPLES, scratch.resolve("no"), "--round-up");
    for (Folder folder : List.of(yes, no)) {
      assertTrue(Files.readString(folder.points()).matches("[-0-9 \n]*+"));
      assertEquals(0, folder.number("threshold").scale());
    }
    BigDecimal worstRounding = yes.number("points").multiply(BigDecimal.valueOf(3));
    assertTrue(yes.solve().add(worstRounding).compareTo(yes.number("threshold")) <= 0);
    yes.verify("--round-up").expect(0);
    yes.assertDecodesToAModelOf(Formulas.PAPER);
    Run.mwt("encode", yes.path(), "-o", yes.edges()).expect(0);
    yes.verify("--round-up").expect(0);

    assertTrue(no.solve().compareTo(no.number("threshold")) > 0);
    no.verify("--round-up").expect(1);
    no.decode().expect(1);
    for (Folder folder : List.of(yes, no)) {
      folder.solve();
      JsonObject verdict = folder.judge(folder.equals(yes) ? 0 : 1);
      assertEquals(0, verdict.get("weight").getAsBigDecimal().scale());
      assertNotEquals("proved", verdict.get("optimality").getAsString());
      assertEquals(
          folder.equals(yes),
          verdict.get("lowerBound").getAsBigDecimal().compareTo(folder.number("threshold")) <= 0);
    }
  }
}
