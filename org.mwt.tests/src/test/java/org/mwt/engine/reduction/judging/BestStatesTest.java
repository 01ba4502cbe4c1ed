package org.mwt.engine.reduction.judging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.number.Plane;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;
import org.mwt.engine.reduction.judging.Judgement.Optimality;
import org.mwt.tests.cli.Run;
import org.mwt.tests.reduction.Folder;

/** What judges an instance that is too wide for elimination, on ones that the solver can check. */
class BestStatesTest {
  @TempDir private Path scratch;

  private static Judgement bySat(Folder folder) throws IOException {
    InstanceFolder instance = InstanceFolder.open(folder.path());
    Decoding decoded = instance.decode(instance.edges(folder.edges(), ReadOptions.NONE));
    Plane plane = Plane.of(instance.points());
    return Judgement.of(
        instance,
        decoded,
        plane,
        BestStates.bySat(instance, new RowWeights(instance, plane), decoded));
  }

  private static void assertBrackets(Judgement judgement, BigDecimal optimum) {
    assertTrue(judgement.lowerBound().compareTo(optimum) <= 0, judgement::toString);
    assertTrue(judgement.upperBound().compareTo(optimum) >= 0, judgement::toString);
  }

  /** Models differ by the spreads, which is far less than a printed digit. */
  @Test
  void enumerationTellsEveryEncodingAsEliminationDoes() throws IOException {
    Formula formula = Formulas.any("1 2 -3 0 -1 3 0");
    Folder folder = Folder.reduce(formula, scratch.resolve("f"));
    BigDecimal optimum = folder.solve();
    assertEquals(Optimality.PROVED, bySat(folder).optimality());
    Set<Optimality> amongModels = EnumSet.noneOf(Optimality.class);
    for (Assignment assignment : Formulas.assignments(3)) {
      folder.assertViolatingRoundTrip(formula, assignment);
      boolean model = formula.violated(assignment).isEmpty();
      Judgement judgement = bySat(folder);
      assertEquals(Basis.ENUMERATION, judgement.basis());
      assertBrackets(judgement, optimum);
      assertEquals(
          folder.judge(model ? 0 : 1).get("aboveOptimum").getAsBigDecimal(),
          new BigDecimal(judgement.aboveOptimum().toPlainString()));
      assertEquals(
          judgement.optimality() == Optimality.REFUTED, judgement.aboveOptimum().signum() > 0);
      if (model) {
        amongModels.add(judgement.optimality());
      }
    }
    assertEquals(EnumSet.of(Optimality.PROVED, Optimality.REFUTED), amongModels);
  }

  @Test
  void anUnsatisfiableFormulaGetsBoundsAboveTheThreshold() throws IOException {
    Folder folder = Folder.reduce(Formulas.FOUR_TRIPLES, scratch.resolve("f"));
    BigDecimal optimum = folder.solve();
    Judgement optimal = bySat(folder);
    assertEquals(Basis.UNSATISFIABLE, optimal.basis());
    assertEquals(Optimality.UNKNOWN, optimal.optimality());
    assertTrue(optimal.lowerBound().compareTo(folder.number("threshold")) > 0);
    assertBrackets(optimal, optimum);

    Run.mwt("solve", folder.points(), "--method", "greedy", "-o", folder.edges()).expect(0);
    Judgement greedy = bySat(folder);
    assertEquals(Optimality.REFUTED, greedy.optimality());
    assertBrackets(greedy, optimum);
  }
}
