package org.mwt.engine.io.file;

import org.mwt.engine.finding.Code;

/** A fault in the content of a file. The message is for users: it names file, place and cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Code code;
  private final String reason;

  /** A fault of the file as a whole. */
  public InputException(String file, Code code, String reason) {
    super(file + ": error[" + code + "]: " + reason);
    this.code = code;
    this.reason = reason;
  }

  /** A fault on one line, counted from 1. */
  public InputException(String file, long line, Code code, String reason) {
    this(file + ":" + line, code, reason);
  }

  public Code code() {
    return code;
  }

  /** Returns the cause alone, without the place. */
  public String reason() {
    return reason;
  }
}
