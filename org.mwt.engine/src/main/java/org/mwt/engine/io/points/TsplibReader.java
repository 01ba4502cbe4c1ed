package org.mwt.engine.io.points;

import java.util.Locale;
import java.util.Set;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Rows;

/** Reads the node coordinates of a TSPLIB file as points in the plane. */
final class TsplibReader {
  private static final Set<String> KEYWORDS =
      Set.of("NAME", "TYPE", "COMMENT", "DIMENSION", "EDGE_WEIGHT_TYPE");
  private static final String NODES = "NODE_COORD_SECTION";
  private static final String DISPLAY = "DISPLAY_DATA_SECTION";

  private static final int MOST_KEYWORDS = 50;

  private TsplibReader() {}

  /** Whether a file with this first row is TSPLIB. */
  static boolean begins(Rows first) {
    String key = key(first);
    if (!KEYWORDS.contains(key)
        || (first.text().startsWith(key) && first.text().indexOf(':') > 0)) {
      return key.equals(NODES) || KEYWORDS.contains(key);
    }
    // "name x y" heads a table, and so may "Name: survey".
    Rows rows = new Rows(first.source, first.start(), Rows.BLANKS);
    for (int i = 0; i < MOST_KEYWORDS && rows.next(); i++) {
      if (key(rows).equals(NODES) || key(rows).equals(DISPLAY)) {
        return true;
      }
    }
    return false;
  }

  private static String key(Rows row) {
    String word = row.text(0).toUpperCase(Locale.ROOT);
    return word.indexOf(':') < 0 ? word : word.substring(0, word.indexOf(':'));
  }

  private static String value(Rows row) {
    return row.text().replaceFirst("^\\w*+[\\s:=]*+", "").toUpperCase(Locale.ROOT);
  }

  static PointFile read(InputText source) {
    Rows rows = new Rows(source, 0, Rows.BLANKS);
    int dimension = -1;
    while (rows.next() && !key(rows).equals(NODES) && !key(rows).equals(DISPLAY)) {
      if (key(rows).equals("DIMENSION")) {
        try {
          dimension = Integer.parseUnsignedInt(value(rows));
        } catch (NumberFormatException e) {
          throw rows.fault("the DIMENSION " + InputText.quote(value(rows)) + " is not a count");
        }
      } else if (key(rows).equals("EDGE_WEIGHT_TYPE") && value(rows).startsWith("GEO")) {
        source.warn(rows.line(), "metric", "degrees are taken for coordinates in the plane");
      }
    }
    if (rows.count() == 0) {
      throw rows.fault("the file ends without a " + NODES);
    }
    Coordinates points = new Coordinates(source);
    while (rows.next() && !isKeyword(rows)) {
      if (rows.count() != 3 && !(rows.count() == 4 && rows.whole(3) == 0)) {
        throw rows.ragged("'number x y'");
      } else if (rows.natural(0) < 0) {
        throw rows.fault(InputText.quote(rows.text(0)) + " is not the number of a node");
      }
      points.add(rows, 1);
      points.add(rows, 2);
    }
    if (dimension >= 0 && dimension != points.size()) {
      String hint = points.size() < dimension ? "; the file may be cut off" : "";
      throw rows.fault(
          "the DIMENSION is " + dimension + ", but there are " + points.size() + " nodes" + hint);
    }
    if (rows.count() == 0 && source.bytes[source.bytes.length - 1] > ' ') {
      source.warn(rows.line(), "cut-off", "neither EOF nor a line end follows the last number");
    }
    return PointFile.of(source, points.build());
  }

  private static boolean isKeyword(Rows row) {
    return row.natural(0) < 0
        && (key(row).equals("EOF") || key(row).equals("END") || key(row).endsWith("_SECTION"));
  }
}
