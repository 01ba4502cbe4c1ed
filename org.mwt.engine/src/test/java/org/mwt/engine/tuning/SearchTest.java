package org.mwt.engine.tuning;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.tuning.descent.Descent;
import org.mwt.engine.tuning.descent.TargetCosts;
import org.mwt.engine.tuning.draft.SearchSpace;

class SearchTest {
  private final Random random = new Random(7);

  /** Only a few rivals of each row are watched, and the cheapest must be among them. */
  @Test
  void draftsThatArriveHaveTheirMargin() throws Exception {
    Piece tap = Samples.tap();
    SearchSpace space = Samples.space(tap, false);
    TargetCosts targets = new TargetCosts(tap.claims(), 3, 0.12, 1, cost -> 0);
    Search search = new Search(space, random, Cancellation.NEVER, descent -> {});
    int arrivals = 0;
    for (int round = 0; round < 60; round++) {
      Optional<Descent> descent =
          search
              .begin(Samples.rough(space, random).draft(), targets)
              .map(search::settle)
              .filter(Descent::arrived);
      if (descent.isPresent()) {
        Attempt attempt =
            new Attempt(
                PieceAnalysis.of(space.piece(descent.get().draft()), Cancellation.NEVER), 0, false);
        assertTrue(attempt.margin().orElseThrow().estimate() > 0.119);
        arrivals++;
      }
    }
    assertTrue(arrivals > 0);
  }
}
