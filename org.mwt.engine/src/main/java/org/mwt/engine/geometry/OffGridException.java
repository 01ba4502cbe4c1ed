package org.mwt.engine.geometry;

/** A computed coordinate is not on the grid. The message is for users. */
public final class OffGridException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  OffGridException(String message) {
    super(message);
  }
}
