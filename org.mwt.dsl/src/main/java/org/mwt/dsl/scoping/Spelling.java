package org.mwt.dsl.scoping;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggests the name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST = 100;

  private Spelling() {}

  /** Returns the first of the closest names, if it is close enough. */
  public static Optional<String> closest(String typed, Collection<String> names) {
    int slack = typed.length() < 6 ? 1 : 2;
    return names.stream()
        .filter(
            name ->
                typed.length() > 2
                    && typed.length() < LONGEST
                    && Math.abs(name.length() - typed.length()) <= slack)
        .filter(name -> !name.equals(typed) && distance(typed, name) <= slack)
        .min(Comparator.comparingInt(name -> distance(typed, name)));
  }

  /** Counts insertions, deletions, changes and swaps of letters, whatever their case. */
  private static int distance(String one, String other) {
    String a = one.toLowerCase(Locale.ROOT);
    String b = other.toLowerCase(Locale.ROOT);
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        d[i][j] =
            Math.min(
                1 + Math.min(d[i - 1][j], d[i][j - 1]),
                d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
