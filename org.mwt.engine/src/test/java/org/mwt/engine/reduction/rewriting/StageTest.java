package org.mwt.engine.reduction.rewriting;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.formula.NormalForm;
import org.mwt.engine.reduction.embedding.Embedder;
import org.mwt.engine.reduction.embedding.Embedding;
import org.mwt.engine.reduction.embedding.EmbeddingCheck;

class StageTest {
  private static boolean checkAllStages(Formula formula) {
    if (!(Embedder.embed(NormalForm.of(formula)) instanceof Embedder.Found found)) {
      return false;
    }
    Map<Stage, Embedding> stages = Stage.rewrite(found.embedding());
    stages.forEach(
        (stage, embedding) -> {
          assertEquals(Optional.empty(), EmbeddingCheck.fault(embedding));
          Formulas.assertSameTruthTable(formula, embedding.formula());
          embedding.formula().clauses().forEach(clause -> checkShape(stage, clause));
        });
    Embedding last = requireNonNull(stages.get(Stage.CONNECTED));
    assertEquals(1, new NormalForm(last.formula(), last.order()).components().size());
    return true;
  }

  private static void checkShape(Stage stage, Clause clause) {
    Predicate<Stage> after = earlier -> stage.compareTo(earlier) >= 0;
    boolean any = clause.relation() == Clause.Kind.ANY;
    assertFalse(after.test(Stage.SHORT_CLAUSES) && any && clause.size() < 3);
    assertFalse(after.test(Stage.NEGATIONS) && Collections.min(clause.literals()) < 0);
    assertFalse(after.test(Stage.DISJUNCTIONS) && any);
    assertFalse(after.test(Stage.INEQUALITIES) && clause.size() != 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p cnf 0 0",
        "0",
        "1 0",
        "-1 0",
        "1 2 0",
        "-1 2 0",
        "1 2 3 0",
        "-1 -2 -3 0",
        "1 0 2 0",
        "1 2 3 4 5 0",
        "1 2 0 1 2 0 1 2 0 1 2 0",
        "1 -3 5 0 -1 2 3 0 2 4 -5 0"
      })
  void eachGadgetHasItsTruthTable(String clauses) {
    assertTrue(checkAllStages(Formulas.any(clauses)));
    assertTrue(checkAllStages(Formulas.one(clauses)));
  }

  @Test
  void everyStageKeepsTruthTableAndEmbedding() {
    Random random = new Random(6);
    int embedded = 0;
    for (int i = 0; i < 60; i++) {
      embedded += checkAllStages(Formulas.random(random, 4, 1 + i % 5, 1, 3)) ? 1 : 0;
    }
    assertTrue(embedded > 50);
  }

  @Test
  void largerFormulasStayEmbedded() {
    Random random = new Random(7);
    int embedded = 0;
    for (int i = 0; i < 150; i++) {
      NormalForm form = NormalForm.of(Formulas.random(random, 8, 7, 1, 3));
      if (Embedder.embed(form) instanceof Embedder.Found found) {
        Stage.rewrite(found.embedding())
            .values()
            .forEach(stage -> assertEquals(Optional.empty(), EmbeddingCheck.fault(stage)));
        embedded++;
      }
    }
    assertTrue(embedded > 100);
  }
}
