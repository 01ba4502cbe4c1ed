package org.mwt.engine.finding;

import java.util.Locale;

/** Whether a finding fails a check. */
public enum Severity {
  ERROR,
  WARNING;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
