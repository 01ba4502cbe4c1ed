package org.mwt.dsl.ui.views;

import java.util.List;

/**
 * What the user has chosen in the table.
 *
 * @param rows the names of none, one or two rows
 * @param optimum the number, from 0, of the first row's optimum that is to be drawn
 */
record RowChoice(List<String> rows, int optimum) {
  static final RowChoice NONE = new RowChoice(List.of(), 0);

  static RowChoice of(String... rows) {
    return new RowChoice(List.of(rows), 0);
  }
}
