package org.mwt.engine.certificate;

import java.util.Collection;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.number.Decimals;

/** The checker is plain where the engine is fast, so its limits are lower. */
final class CheckerLimits {
  /** It tries each pair of placements for nearness. */
  private static final long MOST_PLACEMENTS = 20_000;

  private static final long MOST_ELIMINATION_STEPS = 1_000_000;

  /** Proving a tie between two rows goes through all their edges. */
  private static final long MOST_ROW_POINTS = 50_000_000;

  /** The cubic program runs for each row, over all triples of points. */
  private static final long MOST_POLYGON_STEPS = 2_000_000_000L;

  private CheckerLimits() {}

  static void check(AssemblyAnalysis gadget) {
    require(gadget.assembly().pieceCount(), MOST_PLACEMENTS, gadget.name() + " has", "pieces");
    require(
        gadget.eliminationSteps(),
        MOST_ELIMINATION_STEPS,
        gadget.name() + " takes",
        "steps of elimination");
    require(
        gadget.pointCount() << gadget.assembly().columns().size(),
        MOST_ROW_POINTS,
        gadget.name() + " has",
        "points in all its rows");
  }

  static void check(Collection<PieceAnalysis> pieces) {
    long steps = 0;
    for (PieceAnalysis piece : pieces) {
      long points = Math.max(piece.pointCount(), piece.ring().size());
      steps += (points * points * points) << piece.ports().size();
      require(
          steps,
          MOST_POLYGON_STEPS,
          "with " + piece.name() + ", the pieces take",
          "steps of the cubic program");
    }
  }

  private static void require(long count, long most, String subject, String unit) {
    if (count > most) {
      throw new LimitException(
          subject
              + " "
              + Decimals.grouped(count)
              + " "
              + unit
              + ", and a certificate allows "
              + Decimals.grouped(most)
              + "; certify smaller parts");
    }
  }
}
