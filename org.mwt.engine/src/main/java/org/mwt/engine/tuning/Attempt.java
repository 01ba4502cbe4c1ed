package org.mwt.engine.tuning;

import java.util.Comparator;
import java.util.Optional;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.ClaimCheck;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.number.RootSum;

/**
 * A piece that a restart arrived at, analysed exactly.
 *
 * @param repaired whether it descends from the given boundaries
 */
public record Attempt(PieceAnalysis analysis, long seed, boolean repaired) {
  public Piece piece() {
    return analysis.piece();
  }

  /** Whether the exact validators accept it. */
  public boolean accepted() {
    return !Finding.anyError(analysis.findings());
  }

  /** Returns the cost of its cheapest breach, if it has a table and a row that is a breach. */
  public Optional<RootSum> margin() {
    return analysis
        .table()
        .flatMap(table -> ClaimCheck.cheapestBreach(analysis.claims(), table))
        .map(CostTable.Row::relative);
  }

  /** Orders accepted attempts from the best to the worst. */
  static Comparator<Attempt> order(Goal goal) {
    Comparator<Attempt> margin =
        Comparator.comparing(
            attempt -> attempt.margin().orElse(RootSum.ZERO), Comparator.reverseOrder());
    Comparator<Attempt> points = Comparator.comparingLong(attempt -> attempt.analysis.pointCount());
    Comparator<Attempt> seed = Comparator.comparingLong(Attempt::seed);
    return switch (goal) {
      case FIRST -> seed;
      case MARGIN -> margin.thenComparing(points).thenComparing(seed);
      case POINTS -> points.thenComparing(margin).thenComparing(seed);
    };
  }
}
