package org.mwt.engine.reduction.plan;

import java.util.Locale;
import org.mwt.engine.number.Decimals;

/** An instance would have more points than the limit. */
public final class TooLargeException extends RuntimeException {
  /** The most points of an instance. */
  public static final long MOST_POINTS = 10_000_000;

  private static final long serialVersionUID = 1L;

  private final long points;
  private final Accuracy accuracy;

  /** How far the work had come when the size became clear. */
  public enum Accuracy {
    AT_LEAST,
    ABOUT,
    EXACTLY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private TooLargeException(long points, Accuracy accuracy) {
    super(
        "the instance would have "
            + accuracy
            + " "
            + Decimals.grouped(points)
            + " points, and the limit is "
            + Decimals.grouped(MOST_POINTS));
    this.points = points;
    this.accuracy = accuracy;
  }

  /** Throws if the count is past the limit; a rough one only if it is past twice the limit. */
  public static void check(long points, Accuracy accuracy) {
    if (points > (accuracy == Accuracy.ABOUT ? 2 : 1) * MOST_POINTS) {
      throw new TooLargeException(points, accuracy);
    }
  }

  public long points() {
    return points;
  }

  public Accuracy accuracy() {
    return accuracy;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
