package org.mwt.tests.reduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.tuning.LibraryTuning;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.engine.Environment;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.formula.Sat;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.tests.cli.Run;
import org.mwt.tests.language.Texts;

/** The built-in libraries that have terminals of their own. */
class StrongAndLeanTest {
  @TempDir private Path scratch;

  private static Gadget gadget(String role, String... modules) {
    return List.of(modules).stream()
        .flatMap(module -> Texts.builtIn(module).entry(role).stream())
        .flatMap(entry -> entry.subject().flatMap(DeclaredValue::gadget).stream())
        .findFirst()
        .orElseThrow();
  }

  private static List<String> ports(Gadget gadget) {
    return gadget.ports().stream().map(p -> p.sense() + " " + p.name() + " " + p.pose()).toList();
  }

  @ParameterizedTest
  @CsvSource({"strong, 0.5", "lean, 0.1"})
  void eachPieceDoesWhatItsNamesakeDoes(String library, BigDecimal breach) {
    for (String role : LibraryTuning.ROLES) {
      Gadget usual = gadget(role, "mwt.wires", "mwt.compact");
      Gadget own = gadget(role, "mwt." + library);
      assertEquals(List.of(), own.findings(), role);
      assertEquals(ports(usual), ports(own), role);
      assertEquals(usual.claims().allowed(), own.claims().allowed(), role);
      assertEquals(usual.claims().spread(), own.claims().spread(), role);
      assertEquals(usual.claims().breach().map(theirs -> breach), own.claims().breach(), role);
    }
  }

  private static Formula seeded(int seed) {
    Random random = new Random(17L * seed + 3);
    Formula mixed =
        switch (seed % 4) {
          case 0 -> Formulas.random(random, 3, 4 + random.nextInt(4), 1, 2);
          case 1 -> Formulas.threeCnf(random, 4, 3 + random.nextInt(3));
          case 2 -> Formulas.threeCnf(random, 4, 5 + random.nextInt(3));
          default -> Formulas.random(random, 5, 1 + random.nextInt(3), 1, 5);
        };
    return Formula.of(
        mixed.variables(),
        seed % 2 == 0 ? Clause.Kind.ANY : Clause.Kind.ONE,
        mixed.clauses().stream().map(Clause::literals).toList());
  }

  @ParameterizedTest
  @CsvSource({"strong, 0.5", "lean, 0.1"})
  void theTheoremHoldsForSeededFormulas(String library, BigDecimal gap) throws IOException {
    int each = Environment.cases(2, 12);
    // Unsatisfiable and satisfiable formulas, first without crossings and then with some.
    int[] tested = new int[4];
    for (int seed = 0; seed < 100 * each; seed++) {
      Formula formula = seeded(seed);
      int yes = Sat.solve(formula, List.of()).isPresent() ? 1 : 0;
      if (tested[yes] < each || tested[2 + yes] < each) {
        Folder folder = Folder.reduce(formula, scratch.resolve("f" + seed), "--library", library);
        assertTrue(folder.number("gap").compareTo(gap) >= 0);
        int kind = 2 * folder.number("crossings").signum() + yes;
        if (tested[kind] < each) {
          folder.assertTheorem(formula);
          tested[kind]++;
        }
      }
    }
    assertArrayEquals(new int[] {each, each, each, each}, tested);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strong", "lean"})
  void routesTurnBothWaysAndLeaveTheLattice(String library) throws IOException {
    String text =
        """
        module routed

        import mwt.%s

        assembly detour {
          part flip: inverter at (0, 0) heading east
          part back: inverter at (1096.03, 0) heading east
          port a = flip.a
          port b = back.b
          route flip.b to back.a via (411, 274)
          allow LL, RR
          spread <= 0.00000002
          breach >= 0.1
        }
        """;
    Path file = Files.writeString(scratch.resolve("routed.mwt"), text.replace("%s", library));
    Run.mwt("check", "--strict", file).expect(0);
  }

  @Test
  void leanLaysASatlibFormulaInAHundredThousandPoints() {
    Path cnf = Environment.shared("data/cnf/uf20-010.cnf");
    long lean = points(cnf, "lean");
    assertTrue(lean <= 100_000 && lean < points(cnf, "compact"), () -> lean + " points");
  }

  private static long points(Path cnf, String library) {
    return Folder.json(Run.mwt("reduce", cnf, "--library", library, "--estimate", "--json"))
        .get("points")
        .getAsLong();
  }
}
