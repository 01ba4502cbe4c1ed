package org.mwt.engine.verify;

import org.mwt.engine.finding.Code;
import org.mwt.engine.number.LengthSum;

/** Whether some edges form a triangulation. */
public sealed interface Verdict {
  /** They do. {@code points} counts the distinct ones. */
  record Valid(int points, int edges, LengthSum weight) implements Verdict {}

  /**
   * They do not.
   *
   * @param reason the first fault that was found, with points named by their positions
   * @param edge the index of an edge at fault, or −1 if one is missing
   */
  record Invalid(Code code, String reason, int edge) implements Verdict {}
}
