package org.mwt.cli;

/** The exit codes of every command. */
public final class Exit {
  public static final int OK = 0;

  /** A fault in the input. */
  public static final int FAULT = 1;

  /** Wrong usage, or a file that cannot be read or written. */
  public static final int USAGE = 2;

  private Exit() {}
}
