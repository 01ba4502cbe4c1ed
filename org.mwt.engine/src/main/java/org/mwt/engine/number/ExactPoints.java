package org.mwt.engine.number;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.LimitException;

/** An immutable list of points with exact decimal coordinates, in 20 bytes for each usual point. */
public final class ExactPoints {
  /** The most decimal places from the highest digit of any coordinate to the lowest of any. */
  public static final int MOST_DIGITS = 150;

  /** No digit may stand further than this from the decimal point. */
  public static final int MOST_EXPONENT = 1000;

  private static final int LONG_DIGITS = 18;

  private final int size;
  private final int scale;

  // Coordinate 2i is x and 2i + 1 is y. Trailing zeros are stripped, so equal values look alike.
  private final long[] unscaled;
  private final short[] scales;
  private final @Nullable BigDecimal @Nullable [] wide;

  private ExactPoints(Builder builder) {
    size = builder.count / 2;
    scale = builder.lowest == Integer.MIN_VALUE ? 0 : builder.lowest;
    unscaled = builder.unscaled;
    scales = builder.scales;
    wide = builder.wide;
  }

  /** Returns the points (x[i], y[i]) · 10<sup>−decimals</sup>. */
  public static ExactPoints of(long[] x, long[] y, int decimals) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " values of x, but " + y.length + " of y");
    }
    Builder builder = new Builder();
    for (int i = 0; i < x.length; i++) {
      builder.add(x[i], decimals).add(y[i], decimals);
    }
    return builder.build();
  }

  public int size() {
    return size;
  }

  public BigDecimal x(int point) {
    return coordinate(2 * Objects.checkIndex(point, size));
  }

  public BigDecimal y(int point) {
    return coordinate(2 * Objects.checkIndex(point, size) + 1);
  }

  /** Returns these points and then some more. */
  public ExactPoints followedBy(ExactPoints more) {
    if (more.size == 0) {
      return this;
    }
    Builder builder = new Builder();
    for (ExactPoints part : List.of(this, more)) {
      for (int i = 0; i < 2 * part.size; i++) {
        builder.add(part.coordinate(i));
      }
    }
    return builder.build();
  }

  /** Returns the error for a digit beyond {@link #MOST_EXPONENT}. */
  public static LimitException tooFar() {
    return new LimitException(
        "a digit is more than " + MOST_EXPONENT + " places from the decimal point");
  }

  /** Returns, for each point, the first position at which the same point stands. */
  public int[] firstPositions() {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(size + size / 2L + 1);
    int[] table = new int[1 << bits];
    int[] first = new int[size];
    for (int i = 0; i < size; i++) {
      int slot = (int) (mix(mix(key(2 * i)) + key(2 * i + 1)) >>> (Long.SIZE - bits));
      while (table[slot] != 0 && !samePoint(table[slot] - 1, i)) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        table[slot] = i + 1;
      }
      first[i] = table[slot] - 1;
    }
    return first;
  }

  private long key(int index) {
    return unscaled[index] + ((long) scales[index] << 52);
  }

  private static long mix(long key) {
    long mixed = (key ^ key >>> 32) * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
  }

  private boolean samePoint(int a, int b) {
    return same(2 * a, 2 * b) && same(2 * a + 1, 2 * b + 1);
  }

  boolean same(int a, int b) {
    return unscaled[a] == unscaled[b]
        && scales[a] == scales[b]
        && (wide == null || sameWide(wide[a], wide[b]));
  }

  private static boolean sameWide(@Nullable BigDecimal a, @Nullable BigDecimal b) {
    return a == null ? b == null : (b != null && a.compareTo(b) == 0);
  }

  /** Returns the least power of ten that makes every coordinate an integer. */
  int scale() {
    return scale;
  }

  BigDecimal coordinate(int index) {
    BigDecimal value = wide == null ? null : wide[index];
    return value != null ? value : BigDecimal.valueOf(unscaled[index], scales[index]);
  }

  /** Returns a coordinate times 10<sup>scale</sup>, or Long.MIN_VALUE if that is too large. */
  long smallInteger(int index) {
    if (wide != null && wide[index] != null) {
      return Long.MIN_VALUE;
    }
    long value = unscaled[index];
    for (int missing = scale - scales[index]; missing > 0 && value != 0; missing--) {
      if (Math.abs(value) > Long.MAX_VALUE / 20) {
        return Long.MIN_VALUE;
      }
      value *= 10;
    }
    return value;
  }

  /** Collects coordinates: x, then y, then the next x. Past a limit it throws LimitException. */
  public static final class Builder {
    private static final long[] POWERS = powers();

    private long[] unscaled = new long[64];
    private short[] scales = new short[64];
    private @Nullable BigDecimal @Nullable [] wide;
    private int count;
    private int lowest = Integer.MIN_VALUE;
    private int highest = Integer.MIN_VALUE;

    private static long[] powers() {
      long[] powers = new long[LONG_DIGITS + 1];
      powers[0] = 1;
      for (int i = 1; i < powers.length; i++) {
        powers[i] = 10 * powers[i - 1];
      }
      return powers;
    }

    /** Adds digits · 10<sup>−decimals</sup>. */
    public Builder add(long digits, int decimals) {
      if (digits == 0) {
        return append(0, 0);
      }
      if (digits >= POWERS[LONG_DIGITS] || digits <= -POWERS[LONG_DIGITS]) {
        return add(BigDecimal.valueOf(digits, decimals));
      }
      long value = digits;
      long places = decimals;
      while (value % 10 == 0) {
        value /= 10;
        places--;
      }
      long magnitude = Math.abs(value);
      int precision = ((Long.SIZE - Long.numberOfLeadingZeros(magnitude)) * 1233) >>> 12;
      widen(precision + (magnitude >= POWERS[precision] ? 1 : 0), places);
      return append(value, (int) places);
    }

    public Builder add(BigDecimal coordinate) {
      BigDecimal value = coordinate.stripTrailingZeros();
      long digits = value.unscaledValue().longValue();
      if (value.precision() <= LONG_DIGITS) {
        return add(digits, value.scale());
      }
      widen(value.precision(), value.scale());
      append(digits, value.scale());
      if (wide == null) {
        wide = new BigDecimal[unscaled.length];
      }
      wide[count - 1] = value;
      return this;
    }

    private void widen(int precision, long places) {
      if (places > MOST_EXPONENT || precision - places > MOST_EXPONENT) {
        throw tooFar();
      }
      lowest = Math.max(lowest, (int) places);
      highest = Math.max(highest, (int) (precision - places));
      if (lowest + highest > MOST_DIGITS) {
        throw new LimitException(
            "the digits of the coordinates span more than " + MOST_DIGITS + " decimal places");
      }
    }

    private Builder append(long digits, int decimals) {
      if (count == unscaled.length) {
        unscaled = Arrays.copyOf(unscaled, 2 * count);
        scales = Arrays.copyOf(scales, 2 * count);
        wide = wide == null ? null : Arrays.copyOf(wide, 2 * count);
      }
      unscaled[count] = digits;
      scales[count++] = (short) decimals;
      return this;
    }

    /** Returns the number of whole points so far. */
    public int size() {
      return count / 2;
    }

    public ExactPoints build() {
      if (count % 2 != 0) {
        throw new IllegalStateException("the last point has no y");
      }
      return new ExactPoints(this);
    }
  }
}
