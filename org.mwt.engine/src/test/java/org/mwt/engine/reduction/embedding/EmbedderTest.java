package org.mwt.engine.reduction.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.formula.NormalForm;

class EmbedderTest {
  private static boolean someSidesWork(Formula formula, List<Integer> order) {
    int size = formula.clauses().size();
    return Formulas.assignments(size).stream()
        .map(
            bits -> bits.literals().stream().map(bit -> bit > 0 ? Side.ABOVE : Side.BELOW).toList())
        .anyMatch(sides -> EmbeddingCheck.fault(new Embedding(formula, order, sides)).isEmpty());
  }

  private static Stream<List<Integer>> orders(List<Integer> rest) {
    if (rest.size() <= 1) {
      return Stream.of(rest);
    }
    return rest.stream()
        .flatMap(
            first ->
                orders(rest.stream().filter(other -> !other.equals(first)).toList())
                    .map(tail -> Stream.concat(Stream.of(first), tail.stream()).toList()));
  }

  @Test
  void colouringAgreesWithTheDrawingsOfAllSides() {
    Random random = new Random(3);
    int found = 0;
    for (int i = 0; i < 300; i++) {
      NormalForm form = NormalForm.of(Formulas.random(random, 7, 5, 2, 3));
      if (form.formula().clauses().size() > 7) {
        continue;
      }
      Embedder.Result result = SideColouring.of(form.formula(), form.order());
      if (result instanceof Embedder.Found embedded) {
        assertEquals(Optional.empty(), EmbeddingCheck.fault(embedded.embedding()));
        found++;
      } else {
        List<Clause> ring = ((Embedder.Crossing) result).ring();
        assertEquals(1, ring.size() % 2);
        assertFalse(someSidesWork(form.formula().with(7, ring), form.order()));
      }
    }
    assertTrue(found > 100 && found < 290, "found " + found);
  }

  @Test
  void searchAgreesWithTryingEveryOrder() {
    Random random = new Random(4);
    int[] outcomes = new int[2];
    for (int i = 0; i < 80; i++) {
      NormalForm form = NormalForm.of(Formulas.threeCnf(random, 6, 4 + i % 3));
      boolean possible =
          orders(form.order())
              .anyMatch(order -> SideColouring.of(form.formula(), order) instanceof Embedder.Found);
      Embedder.Result result = Embedder.embed(form);
      assertEquals(possible, result instanceof Embedder.Found);
      if (result instanceof Embedder.Found found) {
        assertEquals(Optional.empty(), EmbeddingCheck.fault(found.embedding()));
      } else {
        assertTrue(((Embedder.Crossing) result).proved());
      }
      outcomes[possible ? 1 : 0]++;
    }
    assertTrue(outcomes[0] > 10 && outcomes[1] > 10, Arrays.toString(outcomes));
  }

  @Test
  void findsTheOrderOfAShuffledStrip() {
    List<Integer> names = new ArrayList<>(IntStream.rangeClosed(1, 40).boxed().toList());
    Collections.shuffle(names, new Random(5));
    Formula strip =
        Formula.of(
            40,
            Clause.Kind.ANY,
            IntStream.range(0, 38).mapToObj(i -> names.subList(i, i + 3)).toList());
    NormalForm form = NormalForm.of(strip);
    assertInstanceOf(Embedder.Crossing.class, SideColouring.of(form.formula(), form.order()));
    Embedder.Found found = assertInstanceOf(Embedder.Found.class, Embedder.embed(form));
    assertEquals(Optional.empty(), EmbeddingCheck.fault(found.embedding()));
  }

  @Test
  void theCheckRejectsBadEmbeddings() {
    Formula formula = Formulas.any("1 3 0 2 4 0");
    List<Side> above = List.of(Side.ABOVE, Side.ABOVE);
    assertEquals(
        Optional.of("clauses 1 and 2 cross"),
        EmbeddingCheck.fault(new Embedding(formula, List.of(1, 2, 3, 4), above)));
    assertTrue(EmbeddingCheck.fault(new Embedding(formula, List.of(1, 2, 3), above)).isPresent());
    assertTrue(EmbeddingCheck.fault(new Embedding(formula, List.of(1, 3, 2, 4), above)).isEmpty());
  }
}
