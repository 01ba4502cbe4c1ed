package org.mwt.engine.io.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what separates the fields of a line that holds a point or an edge. */
public final class Separators {
  private static final String USUAL = " ;\t|,";

  private Separators() {}

  /** A plain file needs none of these, and does not pay for them. */
  private static final class Patterns {
    static final String NUMBER = "[-+]?[\\d.]++(?:[eE][-+]?\\d++)?";
    static final Pattern PAIR =
        Pattern.compile("c?[(\\[{]? *+" + NUMBER + "(?:[,; ]++" + NUMBER + "){1,2} *+[)\\]}]?");
    static final Pattern WKT =
        Pattern.compile(
            "(?is)(SRID=\\d++;)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) *+Z?M? *+\\(.*\\)");
  }

  /** Whether a cell holds well-known text. */
  public static boolean isGeometry(String cell) {
    return cell.endsWith(")") && Patterns.WKT.matcher(cell).matches();
  }

  /** Whether a cell holds a whole point, as in "(1.5, 2)". */
  public static boolean isPair(String cell) {
    return !Numerals.isNumeric(cell) && Patterns.PAIR.matcher(cell).matches();
  }

  /**
   * Returns the row at an offset, split where that gives most numbers, or null unless it has two.
   *
   * @param above the offset of the line above it, or −1
   * @param links whether dashes and arrows may separate, as between the ends of an edge
   */
  static @Nullable Rows split(Rows like, int start, int above, boolean links) {
    Rows blanks = like.at(start, Rows.BLANKS);
    if (blanks.count() >= 2 && numbers(blanks) == blanks.count() && above < 0) {
      return blanks;
    }
    Rows best = blanks.text().indexOf('(') < 0 ? null : withCell(like, start, true);
    if (best != null) {
      return best;
    }
    int bestScore = Integer.MIN_VALUE;
    for (int i = 0; i < USUAL.length(); i++) {
      Rows row = like.at(start, USUAL.charAt(i));
      int numbers = numbers(row);
      int score = 2 * (2 * numbers - filled(row));
      if (row.separator == '\t' && above >= 0 && like.at(above, '\t').cells() >= row.count()) {
        score++;
      }
      if (numbers >= 2 && score > bestScore && !isSentence(row)) {
        best = row;
        bestScore = score;
      }
    }
    Rows loose = like.at(start, links ? Rows.LINKS : Rows.PUNCTUATION);
    if (links && loose.naturals().length != 2) {
      loose = like.at(start, Rows.PUNCTUATION);
    }
    if (best != null) {
      // In "1,2 3,4" and "[1,] 2 3" no single separator parts all the numbers.
      boolean mixed = numbers(best) < filled(best) && numbers(loose) == loose.count();
      return mixed && !best.text().matches("(?s).*[\":].*") && !blanks.text().endsWith("}")
          ? loose
          : best;
    }
    best = withCell(like, start, false);
    return best != null && (!links || numbers(loose) < 2)
        ? best
        : numbers(loose) >= 2 ? loose : null;
  }

  /** Returns the row split into most cells, if one of them is a geometry, or a pair. */
  private static @Nullable Rows withCell(Rows like, int start, boolean geometry) {
    Rows best = null;
    for (int i = 1; i < USUAL.length(); i++) {
      Rows row = like.at(start, USUAL.charAt(i));
      for (int cell = 0; cell < row.count(); cell++) {
        boolean whole =
            geometry ? isGeometry(row.text(cell)) : row.count() > 1 && isPair(row.text(cell));
        if (whole && (best == null || row.count() > best.count())) {
          best = row;
        }
      }
    }
    return best;
  }

  /** A title may hold numbers, as "Run 3 of 12" does, but they are not side by side. */
  static boolean isSentence(Rows row) {
    for (int i = 1; i < row.count() && row.splitsAtRuns(); i++) {
      if (row.isNumeric(i - 1) && row.isNumeric(i)) {
        return false;
      }
    }
    return row.splitsAtRuns() && row.count() > 2;
  }

  static int numbers(Rows row) {
    int numbers = 0;
    for (int i = 0; i < row.count(); i++) {
      numbers += row.isNumeric(i) ? 1 : 0;
    }
    return numbers;
  }

  private static int filled(Rows row) {
    int filled = 0;
    for (int i = 0; i < row.count(); i++) {
      filled += row.isEmpty(i) ? 0 : 1;
    }
    return filled;
  }
}
