package org.mwt.dsl.ide.studio;

import java.util.List;

/** The terms of a cost, as a table of text. */
public record Breakdown(String title, List<String> headings, List<List<String>> lines) {
  /** Only so many terms of a kind are listed. The sums count all. */
  static final int MOST_LINES = 2_000;
}
