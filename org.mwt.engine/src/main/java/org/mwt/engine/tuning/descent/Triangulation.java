package org.mwt.engine.tuning.descent;

/**
 * A triangulation of a ring, by positions.
 *
 * @param diagonals packed, including the outermost edge across each half of W
 * @param triangles three corners each, counter-clockwise
 * @param ends for each port, the point of the lower chain at which that edge ends
 * @param hash the sum of {@link #hash(int)} over the diagonals' codes
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Never changed or compared, and read in the innermost loops.
public record Triangulation(int[] diagonals, int[] triangles, int[] ends, long hash) {
  /** A ring has fewer points than 2 to this power. */
  static final int BITS = 9;

  /** Returns the code of the edge between two positions, of which the first is the lesser. */
  static int code(int from, int to) {
    return to * (to - 1) / 2 + from;
  }

  static int code(int diagonal) {
    return code(from(diagonal), to(diagonal));
  }

  /** Returns a diagonal as one number, from which its ends are quickly read. */
  static int pack(int from, int to) {
    return from << BITS | to;
  }

  static int from(int diagonal) {
    return diagonal >> BITS;
  }

  static int to(int diagonal) {
    return diagonal & ((1 << BITS) - 1);
  }

  /** Returns the number of codes in a ring of this size. */
  static int codes(int size) {
    return code(0, size);
  }

  public static long hash(int code) {
    long mixed = (code + 1L) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 27);
  }
}
