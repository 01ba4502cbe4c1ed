package org.mwt.engine.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NormalFormTest {
  @Test
  void keepsTheTruthTableOfAnyClauses() {
    Random random = new Random(2);
    for (int i = 0; i < 600; i++) {
      Formula formula = Formulas.random(random, 1 + i % 6, random.nextInt(3), 0, 7);
      NormalForm form = NormalForm.of(formula);
      Formulas.assertSameTruthTable(formula, form.formula());
      for (Clause clause : form.formula().clauses()) {
        assertEquals(clause.size(), Arrays.stream(clause.variables()).distinct().count());
        assertTrue(
            clause.size() <= 3 && clause.size() >= (clause.relation() == Clause.Kind.ONE ? 3 : 1));
        assertTrue(Arrays.stream(clause.variables()).allMatch(form.order()::contains));
      }
    }
  }

  @Test
  void dropsTautologiesAndSplitsComponents() {
    NormalForm form = NormalForm.of(Formulas.any("1 -1 2 0 3 5 0 4 6 7 8 0"));
    assertEquals(
        List.of(List.of(3, 5), List.of(4, 6, 9, 7, 8)),
        form.components().stream().map(NormalForm::order).toList());
  }
}
