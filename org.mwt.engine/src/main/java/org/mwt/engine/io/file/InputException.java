package org.mwt.engine.io.file;

/** A fault in the content of a file. The message is for users: it names file, place and cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** A fault of the file as a whole. */
  public InputException(String file, String code, String reason) {
    super(file + ": error[" + code + "]: " + reason);
    this.reason = reason;
  }

  /** A fault on one line, counted from 1. */
  public InputException(String file, long line, String code, String reason) {
    this(file + ":" + line, code, reason);
  }

  /** Returns the cause alone, without the place. */
  public String reason() {
    return reason;
  }
}
