package org.mwt.engine.io.points;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.Numerals;
import org.mwt.engine.io.table.TableEnd;
import org.mwt.engine.io.table.TableEnd.Statistic;
import org.mwt.engine.number.ExactPoints;

/** Tells whether last rows with labels such as Mean or Max are statistics of those above them. */
final class Summaries {
  private Summaries() {}

  /** They are if the numbers of one of them say so. A total whose numbers do not is an error. */
  static boolean areStatistics(List<Fields> rows, int x, int y, ExactPoints points) {
    for (Fields row : rows) {
      boolean agrees =
          points.size() >= 3
              && agrees(kind(row), row.text(x), points.size(), points::x)
              && agrees(kind(row), row.text(y), points.size(), points::y);
      if (agrees || (row.isEmpty(x) && row.isEmpty(y))) {
        warnOfSkipping(rows);
        return true;
      }
    }
    for (Fields row : rows) {
      if (kind(row) == Statistic.SUM || kind(row) == Statistic.MEAN) {
        throw row.fault(
            "the row "
                + InputText.quote(TableEnd.label(row))
                + " seems not to be a point; say which lines to read, as with --lines 1-"
                + (row.line() - 1));
      }
    }
    Fields row = rows.get(0);
    if (TableEnd.label(row).length() > 2) {
      row.source.warn(
          row.line(),
          "summary",
          "the row "
              + InputText.quote(TableEnd.label(row))
              + " is taken for a point; --lines 1-"
              + (row.line() - 1)
              + " leaves it out");
    }
    return false;
  }

  private static Statistic kind(Fields row) {
    return Statistic.of(row).orElse(Statistic.OTHER);
  }

  static void warnOfSkipping(List<Fields> rows) {
    for (Fields row : rows) {
      row.source.warn(
          row.line(),
          "summary",
          "the row "
              + InputText.quote(TableEnd.label(row))
              + " is skipped as a statistic; --lines chooses the rows");
    }
  }

  /** Whether a number is that statistic of a column, to its last digit. */
  private static boolean agrees(
      Statistic kind, String text, int size, IntFunction<BigDecimal> column) {
    BigDecimal stated;
    try {
      stated =
          new BigDecimal(
              Numerals.plain(text, text.lastIndexOf(',') > text.indexOf('.') ? ',' : '.'));
    } catch (NumberFormatException notANumber) {
      return false;
    }
    DoubleSummaryStatistics all =
        IntStream.range(0, size)
            .mapToDouble(i -> column.apply(i).doubleValue())
            .summaryStatistics();
    double slack = Math.pow(10, -stated.scale()) / 2 + 1e-9 * Math.abs(stated.doubleValue());
    double value =
        switch (kind) {
          case SUM -> all.getSum();
          case MEAN -> all.getAverage();
          case LEAST -> all.getMin();
          case GREATEST -> all.getMax();
          case OTHER -> Double.NaN;
        };
    return Math.abs(value - stated.doubleValue()) <= slack;
  }
}
