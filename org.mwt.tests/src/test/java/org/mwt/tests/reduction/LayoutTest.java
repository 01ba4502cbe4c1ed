package org.mwt.tests.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.instance.ModuleLibrary;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.reduction.CheckedLayout;
import org.mwt.engine.reduction.Reduction;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.tests.language.Texts;

/** Layouts of formulas that are too many or too large to solve, up to the engine's checks. */
class LayoutTest {
  private static final int FORMULAS =
      Integer.getInteger("mwt.formulas", Environment.cases(40, 200));
  private static final RoleLibrary COMPACT = library("import mwt.compact");
  private static final RoleLibrary CLASSIC = library("import mwt.classic");
  private static final List<String> OPTIONAL =
      List.of("straight", "leanCrossing", "anyOfTwo", "anyOfThreeInRow", "oneOfThreeInRow");

  /** The compact library with only the roles that it must have. */
  private static final RoleLibrary BARE =
      new RoleLibrary() {
        @Override
        public String name() {
          return "bare";
        }

        @Override
        public Optional<Gadget> find(String role) {
          return OPTIONAL.contains(role) ? Optional.empty() : COMPACT.find(role);
        }
      };

  private static RoleLibrary library(String body) {
    Workspace workspace = Texts.workspace("module own\n" + body);
    Modules modules = workspace.modules();
    Checker checker = workspace.checker(modules, Cancellation.NEVER);
    return new ModuleLibrary(
        modules,
        modules.module("own").orElseThrow(),
        r -> checker.check(r).subject().orElseThrow());
  }

  private static Reduction checked(Formula formula, RoleLibrary library) {
    return Reduction.of(formula, library, Cancellation.NEVER).check(Cancellation.NEVER).reduction();
  }

  @Test
  void everyCompactLayoutPassesTheChecks() {

    Random random = new Random(5);
    for (int round = 0; round < FORMULAS; round++) {
      Formula formula =
          Formulas.random(random, 2 + random.nextInt(14), 1 + random.nextInt(14), 1, 4);
      Reduction plain = checked(formula, BARE);
      Reduction full = checked(formula, COMPACT);
      OPTIONAL.forEach(role -> assertEquals(0, plain.count(role)));
      assertEquals(full.pointCount(), full.points().distinct().count(), formula::toString);
    }
  }

  @Test
  void everyClassicLayoutPassesTheChecks() {
    Random random = new Random(6);
    int laid = 0;
    for (int round = 0; round < FORMULAS / 10; round++) {
      List<List<Integer>> clauses =
          Formulas.threeCnf(random, 7, 2 + random.nextInt(4)).clauses().stream()
              .map(clause -> clause.literals().stream().map(Math::abs).toList())
              .toList();
      try {
        assertEquals(0, checked(Formula.of(7, Clause.Kind.ONE, clauses), CLASSIC).crossings());
        laid++;
      } catch (ReductionException refused) {
        assertEquals(Code.CROSSING, refused.code(), refused::reason);
      }
    }
    assertTrue(laid > FORMULAS / 20);
  }

  @Test
  void thePapersExamplePassesTheClassicChecks() {
    CheckedLayout blueprint =
        Reduction.of(Formulas.PAPER, CLASSIC, Cancellation.NEVER).check(Cancellation.NEVER);
    assertEquals("0.028650649", blueprint.gap().toString());
  }

  @Test
  void aRectilinearFormulaGetsNoCrossing() {
    Random random = new Random(7);
    for (int variables : new int[] {5, 9, 14, 150}) {
      Formula formula = Formulas.rectilinear(random, variables, variables < 100);
      assertEquals(0, checked(formula, COMPACT).crossings());
    }
  }

  /**
   * Few variables in many clauses give tall trunks with many arms, on tiles of other shapes too.
   */
  @Test
  void sharedTrunksPassTheChecksInEveryLibrary() {
    Random random = new Random(8);
    List<RoleLibrary> libraries =
        List.of(COMPACT, BARE, library("import mwt.lean"), library("import mwt.strong"));
    for (int round = 0; round < Environment.cases(8, 200); round++) {
      Formula formula =
          round / 4 % 2 == 0
              ? Formulas.random(random, 3 + random.nextInt(6), 10 + random.nextInt(20), 1, 3)
              : Formulas.rectilinear(random, 4 + random.nextInt(12), false);
      checked(formula, libraries.get(round % 4));
    }
  }

  @Test
  void sharedTrunksKeepInstancesSmall() {
    Reduction nested = checked(Formulas.rectilinear(new Random(1), 30, true), COMPACT);
    assertEquals(0, nested.crossings());
    assertTrue(nested.pointCount() <= 75_033, () -> nested.pointCount() + " points");
    Reduction dense = checked(Formulas.threeCnf(new Random(2), 20, 91), COMPACT);
    assertTrue(dense.pointCount() <= 105_000, () -> dense.pointCount() + " points");
  }

  @Test
  void aUsersPieceIsNeverPassedOver() {
    Formula formula = Formulas.any("1 2 3 0 1 2 -3 0 1 -2 3 0 -1 2 3 0");
    Reduction own =
        checked(
            formula,
            library(
                """
                import mwt.compact
                import mwt.wires
                piece anyOfThree = mwt.compact.anyOfThree
                piece wire = mwt.wires.wire
                """));
    assertEquals(4, own.count("anyOfThree"));
    assertEquals(0, own.count("straight"));
    assertTrue(own.count("wire") > 0);
  }

  @Test
  void buildingCanBeCancelled() {
    CheckedLayout blueprint =
        Reduction.of(Formulas.any("1 0"), COMPACT, Cancellation.NEVER).check(Cancellation.NEVER);
    assertThrows(CancellationException.class, () -> blueprint.build(() -> true, (s, f) -> {}));
  }
}
