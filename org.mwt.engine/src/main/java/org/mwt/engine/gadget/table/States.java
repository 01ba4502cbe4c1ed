package org.mwt.engine.gadget.table;

/** Rows as words of L and R, numbered in alphabetical order. */
public final class States {
  private States() {}

  public static String word(int row, int columns) {
    StringBuilder word = new StringBuilder();
    for (int column = 0; column < columns; column++) {
      word.append(right(row, column, columns) ? 'R' : 'L');
    }
    return word.toString();
  }

  /** The word is {@link #valid}. */
  public static int row(String word) {
    int row = 0;
    for (int column = 0; column < word.length(); column++) {
      row = 2 * row + (word.charAt(column) == 'R' ? 1 : 0);
    }
    return row;
  }

  /** Whether a column of a row is in state R. */
  public static boolean right(int row, int column, int columns) {
    return ((row >> (columns - 1 - column)) & 1) != 0;
  }

  public static boolean valid(String word, int columns) {
    return word.length() == columns && word.chars().allMatch(c -> c == 'L' || c == 'R');
  }
}
