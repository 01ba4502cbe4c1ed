package org.mwt.engine.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mwt.engine.io.file.InputText;

/** Finds where a table's rows end: above its end mark, its footnotes and its rows of statistics. */
public final class TableEnd {
  private static final int MOST_LINES = 100;

  /** What the label of a row may say that it is. */
  public enum Statistic {
    SUM("(sub)?totals?|totale|sum|summe|somme|suma|gesamt|\u03C3|\u2211"),
    MEAN("mean|average|avg|mittel(wert)?|durchschnitt|moyenne|promedio|\u00F8"),
    LEAST("min(imum)?"),
    GREATEST("max(imum)?"),
    OTHER("median|sd|std|std?dev[sp]?|stabw|dev(iation)?|var(iance)?|sem?|count|n|range|\\d\\d%");

    private final String labels;

    Statistic(String labels) {
      this.labels = labels;
    }

    /** Returns what the first text in a row names, if that is a statistic. */
    public static Optional<Statistic> of(Fields row) {
      String label =
          label(row).toLowerCase(Locale.ROOT).replaceAll("grand |overall |standard |[ .:_*()]", "");
      return Arrays.stream(values()).filter(kind -> label.matches(kind.labels)).findFirst();
    }
  }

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
      } else if (statistics
          && Separators.numbers(row) < row.count()
          && Statistic.of(row).isPresent()) {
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

  /** Returns the first field of a row that is text. */
  public static String label(Fields row) {
    int field = 0;
    while (field < row.count() && (row.isEmpty(field) || row.isNumeric(field))) {
      field++;
    }
    return row.text(field);
  }
}
