package org.mwt.engine.finding;

import java.util.Locale;

/** The kinds of finding. Their names in text are part of the public interface. */
public enum Code {
  SYNTAX,
  UNRESOLVED,
  DUPLICATE,
  CYCLE,
  OFF_GRID,
  OUTLINE,
  TERMINAL_NEIGHBOURHOOD,
  TERMINAL_LEMMA,
  BETA_SKELETON,
  BREACH,
  CLAIM,
  TERMINAL_MISALIGNED,
  TERMINAL_MISMATCH,
  TERMINAL_OPEN,
  OVERLAP,
  CROSSING,
  LIMIT,
  // The rest concern point, edge and model files and instance folders, and never a .mwt file.
  INFEASIBLE,
  INCOMPLETE,
  LOOP,
  OUTSIDE,
  FORBIDDEN,
  THRESHOLD,
  MODEL,
  UNSATISFIABLE,
  INSTANCE;

  /** Whether a check of {@code .mwt} text can give this code. */
  public boolean concernsSource() {
    return compareTo(LIMIT) <= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
