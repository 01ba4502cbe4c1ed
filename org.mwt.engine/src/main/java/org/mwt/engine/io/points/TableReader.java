package org.mwt.engine.io.points;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads plain {@code x y} and CSV. */
final class TableReader {
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grand total", "sum", "mean", "average");

  private TableReader() {}

  static PointFile read(InputText source) {
    TableShape table = new TableShape(source, "x y");
    Rows rows = table.rows;
    Coordinates points = new Coordinates(source);
    if (rows.count() > 0) {
      int x = column(table, "x", "lon", "lng", "long", "longitude", "easting");
      int y = column(table, "y", "lat", "latitude", "northing");
      boolean named = x >= 0 && y >= 0 && x != y;
      int most = Math.max(rows.count(), named ? table.names.size() : 0);
      boolean loose = named && rows.separator() != Rows.BLANKS;
      if (!named) {
        x = firstCoordinate(table);
        y = x + 1;
      }
      // Empty cells at the end of a row do not count, so other columns may be missing there.
      int least = loose ? Math.max(x, y) + 1 : most;
      int last;
      do {
        last = rows.start();
        if (rows.count() > most || (rows.count() < least) || (loose && rows.cells() < most)) {
          throw rows.ragged(most + " fields");
        }
        points.add(rows, x);
        points.add(rows, y);
      } while (rows.next());
      refuseSummary(new Rows(source, last, rows.separator()));
    } else {
      source.warn(1, "empty", "the file has no points");
    }
    table.checkCount(points.size());
    return PointFile.of(source, points.build());
  }

  /** A spreadsheet's last row may sum up the others. */
  private static void refuseSummary(Rows row) {
    row.next();
    if (SUMMARIES.contains(row.text(0).toLowerCase(Locale.ROOT).replace(":", ""))) {
      throw row.fault(
          "the row "
              + InputText.quote(row.text(0))
              + " seems not to be a point; delete or rename it");
    }
  }

  /** Returns the column with one of some names, else the only one with it as a word, else −1. */
  private static int column(TableShape table, String... names) {
    List<String> wanted = List.of(names);
    int found = -1;
    int matches = 0;
    for (int i = 0; i < table.names.size(); i++) {
      String name = table.names.get(i);
      if (wanted.contains(name)) {
        if (table.names.lastIndexOf(name) != i) {
          throw table.rows.fault("two columns are named " + InputText.quote(name));
        }
        return i;
      } else if (Arrays.stream(name.split("[^a-z]+", -1)).anyMatch(wanted::contains)) {
        found = i;
        matches++;
      }
    }
    return matches == 1 ? found : -1;
  }

  /** Without names, the last two columns are x and y if only a label or a row number precedes. */
  private static int firstCoordinate(TableShape table) {
    Rows rows = table.rows;
    if (rows.count() == 2) {
      return 0;
    } else if (rows.count() == 3 && !Coordinates.isNumeric(rows.text(0))) {
      return 1;
    } else if (rows.count() == 3 && isNumbered(rows)) {
      rows.source.warn(rows.line(), "columns", "the first column is taken for row numbers");
      return 1;
    }
    throw rows.fault(
        "there are "
            + rows.count()
            + " columns; keep two, or add a first row that names them all, two of them x and y");
  }

  private static boolean isNumbered(Rows first) {
    Rows rows = new Rows(first.source, first.start(), first.separator());
    int start = first.natural(0);
    int expected = start;
    while (rows.next()) {
      if (rows.natural(0) != expected++) {
        return false;
      }
    }
    return (start == 0 || start == 1) && expected > start + 1;
  }
}
