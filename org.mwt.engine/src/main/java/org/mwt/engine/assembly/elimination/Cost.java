package org.mwt.engine.assembly.elimination;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sum of {@link Atoms}, each taken a whole number of times.
 *
 * <p>A term holds the atom's number in its high half and the count in its low half; terms ascend.
 */
final class Cost {
  static final Cost ZERO = new Cost(new long[0]);

  private final long[] terms;

  private Cost(long[] terms) {
    this.terms = terms;
  }

  static Cost of(int atom) {
    return new Cost(new long[] {term(atom, 1)});
  }

  int size() {
    return terms.length;
  }

  int atom(int term) {
    return (int) (terms[term] >> Integer.SIZE);
  }

  int count(int term) {
    return (int) terms[term];
  }

  Cost plus(Cost other) {
    return size() == 0 ? other : merge(other, 1);
  }

  Cost minus(Cost other) {
    return merge(other, -1);
  }

  private Cost merge(Cost other, int sign) {
    if (other.size() == 0) {
      return this;
    }
    long[] merged = new long[size() + other.size()];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < size() || j < other.size()) {
      int atom =
          Math.min(
              i < size() ? atom(i) : Integer.MAX_VALUE,
              j < other.size() ? other.atom(j) : Integer.MAX_VALUE);
      int count = 0;
      if (i < size() && atom(i) == atom) {
        count += count(i++);
      }
      if (j < other.size() && other.atom(j) == atom) {
        count += sign * other.count(j++);
      }
      if (count != 0) {
        merged[length++] = term(atom, count);
      }
    }
    return new Cost(length == merged.length ? merged : Arrays.copyOf(merged, length));
  }

  private static long term(int atom, int count) {
    return ((long) atom << Integer.SIZE) | Integer.toUnsignedLong(count);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cost cost && Arrays.equals(terms, cost.terms);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(terms);
  }
}
