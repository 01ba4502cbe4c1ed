package org.mwt.engine.io.table;

import java.util.List;

/**
 * What the user has settled about a file. The rest is told from its content.
 *
 * @param columns the columns to read, by name or by number from 1; none if they are to be found
 * @param header whether the first row is a header
 * @param comments whether a row that begins with # is a comment
 * @param firstLine with {@code lastLine}, the lines that hold the table, from 1; 0 if not given
 * @param decimal the decimal mark, or 0
 * @param indexBase the number of the first point in edges, or −1
 * @param pointsOnly whether the edges in a point file are of no interest
 */
public record ReadOptions(
    List<String> columns,
    Answer header,
    Answer comments,
    int firstLine,
    int lastLine,
    char decimal,
    int indexBase,
    boolean pointsOnly) {
  /** Settles nothing. */
  public static final ReadOptions NONE = edges(List.of(), -1);

  /** The user's answer to a question about a file. */
  public enum Answer {
    YES,
    NO,
    OPEN
  }

  /** Returns the options for an edge file. */
  public static ReadOptions edges(List<String> columns, int indexBase) {
    return new ReadOptions(columns, Answer.OPEN, Answer.OPEN, 0, 0, '\0', indexBase, false);
  }
}
