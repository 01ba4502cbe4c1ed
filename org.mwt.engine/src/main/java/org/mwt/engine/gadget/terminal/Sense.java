package org.mwt.engine.gadget.terminal;

import java.util.Locale;

/** Whether a port heads into its piece or out of it. */
public enum Sense {
  IN,
  OUT;

  public Sense opposite() {
    return this == IN ? OUT : IN;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
