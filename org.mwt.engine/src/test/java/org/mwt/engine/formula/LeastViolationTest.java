package org.mwt.engine.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeastViolationTest {
  @Test
  void agreesWithTryingEveryAssignment() {
    Random random = new Random(1);
    int most = 0;
    for (int round = 0; round < 200; round++) {
      Formula formula = Formulas.random(random, 1 + random.nextInt(6), random.nextInt(16), 0, 4);
      int least =
          Formulas.assignments(formula.variables()).stream()
              .mapToInt(assignment -> formula.violated(assignment).size())
              .min()
              .orElseThrow();
      LeastViolation found = LeastViolation.of(formula, Integer.MAX_VALUE);
      assertEquals(least, formula.violated(found.assignment()).size(), formula::toString);
      assertEquals(new LeastViolation(found.assignment(), least, least), found);
      assertEquals(least == 0, LeastViolation.none(formula).isPresent());
      most = Math.max(most, least);
    }
    assertTrue(most > 3);
  }

  @Test
  void provesNothingWhenItGivesUp() {
    Random random = new Random(3);
    Formula formula =
        Stream.generate(() -> Formulas.threeCnf(random, 40, 180))
            .filter(each -> LeastViolation.of(each, Integer.MAX_VALUE).atLeast() == 1)
            .findFirst()
            .orElseThrow();
    assertEquals(0, LeastViolation.of(formula, 1).atLeast());
  }
}
