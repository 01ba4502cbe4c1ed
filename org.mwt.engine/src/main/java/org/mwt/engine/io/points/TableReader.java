package org.mwt.engine.io.points;

import java.util.List;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.ColumnNames;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.io.table.ReadOptions.Answer;
import org.mwt.engine.io.table.Separators;
import org.mwt.engine.io.table.Table;
import org.mwt.engine.io.table.TableShape;
import org.mwt.engine.number.ExactPoints;

/** Reads points from a table: plain {@code x y}, CSV, or what nested lists hold. */
final class TableReader {
  private static final int REST = Integer.MAX_VALUE;

  private TableReader() {}

  static PointFile read(InputText source, ReadOptions options) {
    TableShape shape = new TableShape(source, options, false);
    Table table = shape.table;
    if (table.width == 0) {
      source.warn(1, "empty", "the file has no points");
      return PointFile.of(source, new ExactPoints.Builder().build());
    }
    int[] counts = shape.counts();
    if (counts.length == 0 && table.names.isEmpty() && options.header() != Answer.NO) {
      if (options.header() == Answer.YES || FirstRow.isHeader(table)) {
        counts = table.first().naturals();
        table = table.slice(1, REST);
      }
    }
    Table edges = counts.length == 0 ? null : FirstRow.edgesBelow(table, counts);
    table = edges == null ? table : table.slice(0, counts[0]).named(table.names);
    PointFile file = read(table, shape.summaries, options);
    shape.checkCount(file.points().size());
    if (edges == null || options.pointsOnly()) {
      return file;
    }
    edges.note("from here on, the rows are taken for edges that must be present");
    int[] forced = new EdgeReader(file.points(), options.indexBase(), false).read(edges);
    return PointFile.of(source, file.points(), forced, file.outline(), null);
  }

  /** Reads a table, and those of the rows below it that turn out not to be statistics. */
  static PointFile read(Table given, List<Fields> summaries, ReadOptions options) {
    Table table = options.columns().isEmpty() ? upright(given) : given;
    List<Integer> columns = PointColumns.choose(table, options.columns());
    if (columns.size() == 1) {
      Geometry geometry = new Geometry(table.source);
      for (Fields row = table.rows(); row.next(); ) {
        cell(row, columns.get(0), geometry);
      }
      Summaries.warnOfSkipping(summaries);
      return geometry.build();
    }
    int x = columns.get(0);
    int y = columns.get(1);
    Coordinates points = collect(table, x, y, options.decimal());
    if (points.provenMark() != 0) {
      char mark = points.provenMark();
      table.note(
          mark == '.'
              ? "the commas in numbers are taken for thousands separators"
              : "the points in numbers are taken for thousands separators");
      points = collect(table, x, y, mark);
    }
    if (!summaries.isEmpty() && !Summaries.areStatistics(summaries, x, y, points.build())) {
      for (Fields row : summaries) {
        add(row, table.width, x, y, points);
      }
    }
    return PointFile.of(table.source, points.build());
  }

  /** Turns a row of x above a row of y, or a single row of x y x y, into a row for each point. */
  private static Table upright(Table table) {
    if (table.width <= 3 || !ColumnNames.pairs(table.names).isEmpty()) {
      return table;
    }
    int size = table.size(4);
    int numbers = table.numericColumns().size();
    if (size == 1 && numbers == table.width && table.names.isEmpty()) {
      boolean flat = numbers % 3 == 0 && numbers > 6 && table.folded(3).isConstant(2);
      table.note(
          "the numbers are taken for " + (flat ? "x y z, x y z" : "x y, x y") + " and so on");
      return table.folded(flat ? 3 : 2);
    }
    boolean turn = table.labelsCoordinates();
    if (!turn
        && size > 1
        && size < 4
        && numbers > size + 1
        && numbers >= table.width - (table.isNumeric(0) ? 0 : 1)) {
      turn = size == 2 || table.transposed().isConstant(2) || table.transposed().isCounting(0);
    }
    if (turn) {
      table.note("each column is taken for a point; --columns X,Y reads each row as one");
    }
    return turn ? table.transposed() : table;
  }

  private static Coordinates collect(Table table, int x, int y, char mark) {
    Coordinates points = new Coordinates(table.source, mark);
    for (Fields row = table.rows(); row.next(); ) {
      add(row, table.width, x, y, points);
    }
    return points;
  }

  private static void add(Fields row, int width, int x, int y, Coordinates points) {
    if (!row.fits(width, Math.max(x, y) + 1)) {
      throw row.ragged(width + " fields");
    }
    points.add(row, x);
    points.add(row, y);
  }

  /** Adds a cell that holds well-known text, or a point such as "(1, 2)". */
  static void cell(Fields row, int column, Geometry geometry) {
    String text = row.text(column);
    if (Separators.isPair(text)) {
      int[] point = new int[4];
      int at = 0;
      for (int i = 0; i < 4; i++) {
        while (at < text.length() && ("c([{,; }])".indexOf(text.charAt(at)) >= 0) == (i % 2 == 0)) {
          at++;
        }
        point[i] = row.from(column) + at;
      }
      geometry.point(point);
    } else if (text.isEmpty()) {
      throw row.fault("the point is missing");
    } else {
      WktReader.read(geometry, row.from(column), row.to(column));
    }
  }
}
