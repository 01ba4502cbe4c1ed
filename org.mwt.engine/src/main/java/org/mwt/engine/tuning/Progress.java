package org.mwt.engine.tuning;

import java.math.BigDecimal;
import org.mwt.engine.gadget.piece.Piece;

/**
 * How far a search has come.
 *
 * @param done the restarts that have ended
 * @param margin an estimate for the best piece so far: the breach that it aims at, less what it
 *     falls short by. It is negative while the piece is far off.
 * @param best that piece, not checked
 */
public record Progress(int done, int restarts, double margin, Piece best) {
  /** Returns a short line for a progress bar. */
  public String label() {
    return "best margin ~"
        + BigDecimal.valueOf(Math.round(1000 * margin), 3)
        + ", restart "
        + Math.min(done + 1, restarts);
  }
}
