package org.mwt.engine.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.mwt.engine.io.file.InputText;

/** Finds where a table's rows end: above its end mark, its footnotes and its rows of statistics. */
public final class TableEnd {
  private static final int MOST_LINES = 100;

  /** Labels that name no place and no person. */
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "subtotal", "sum", "summe", "mean", "average", "avg", "mittelwert");

  private static final Set<String> STATISTICS =
      Set.of(
          "min",
          "minimum",
          "max",
          "maximum",
          "median",
          "sd",
          "std",
          "stdev",
          "stddev",
          "deviation",
          "dev",
          "var",
          "variance",
          "se",
          "count",
          "n",
          "range",
          "all",
          "centroid");
  private static final Set<String> QUALIFIERS = Set.of("grand", "standard", "st", "overall");

  private final Rows body;
  private final int width;
  private final boolean statistics;

  /** Looks for rows of statistics only if asked to. */
  TableEnd(Rows body, int width, boolean statistics) {
    this.body = body;
    this.width = width;
    this.statistics = statistics;
  }

  /** Returns the offset after the last row, and adds the rows of statistics to a list. */
  int find(int first, int end, List<Fields> summaries) {
    byte[] bytes = body.bytes;
    boolean labelled = !body.at(first, body.separator).isNumeric(0);
    List<Rows> notes = new ArrayList<>();
    int stop = end;
    int start = end;
    for (int lines = 0; lines < MOST_LINES; lines++) {
      int quotes = 0;
      for (start--; start > first && !Rows.endsLine(bytes[start - 1]); start--) {
        quotes += bytes[start - 1] == '"' ? 1 : 0;
      }
      if (start <= first || quotes % 2 != 0) {
        break;
      }
      Rows row = body.at(start, body.separator);
      if (row.count() == 0) {
        continue;
      } else if (isFootnote(row, labelled)) {
        notes.add(0, row);
      } else if (statistics && Separators.numbers(row) < row.count() && isLabelled(row, true)) {
        summaries.add(0, row);
      } else {
        break;
      }
      stop = start;
    }
    if (!notes.isEmpty()) {
      String more = notes.size() == 1 ? " is" : " and " + (notes.size() - 1) + " more lines are";
      body.source.warn(
          notes.get(0).line(),
          "footer",
          InputText.quote(notes.get(0).text()) + more + " skipped below the rows");
    }
    return stop;
  }

  /** A last row that was cut off, or whose numbers are missing, is no footnote. */
  private boolean isFootnote(Rows row, boolean labelled) {
    int numbers = Separators.numbers(row);
    if (numbers == row.count() || row.isNumeric(0) || (numbers >= 2 && row.count() == width)) {
      return false;
    }
    String text = row.text();
    if (text.matches("(?i)\\W*+(end\\w*+|eof|stop|e)\\W*+|[(\\[]?\\d++ rows?\\b.*")) {
      return true;
    } else if (!text.matches("(?s).*\\p{L}{2}.*")
        || text.matches("(?s).*[(\\[] ?[-\\d.]++[ ,].*")) {
      return false;
    } else if (labelled) {
      boolean whole = Rows.endsLine(body.bytes[body.bytes.length - 1]);
      boolean prose = text.indexOf(' ') > 0 && (row.count() == 1 || row.splitsAtRuns());
      return whole && (numbers == 0 ? prose || row.cells() < width : Separators.isSentence(row));
    }
    return numbers == 0
        || row.text(0).endsWith(":")
        || (row.count() != width && (numbers == 1 || Separators.isSentence(row)));
  }

  /** Whether a row's label is that of a total or a mean, or else of any statistic. */
  public static boolean isLabelled(Fields row, boolean anyStatistic) {
    for (int i = 0; i < row.count(); i++) {
      if (!row.isEmpty(i) && !row.isNumeric(i)) {
        List<String> words = new ArrayList<>(ColumnNames.words(row.text(i)));
        words.removeAll(QUALIFIERS);
        boolean known = !words.isEmpty() && !row.text(i).matches(".*\\d.*");
        for (String word : words) {
          known &= TOTALS.contains(word) || (anyStatistic && STATISTICS.contains(word));
        }
        return known;
      }
    }
    return false;
  }
}
