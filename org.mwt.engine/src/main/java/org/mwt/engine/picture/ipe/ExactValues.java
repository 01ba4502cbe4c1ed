package org.mwt.engine.picture.ipe;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mwt.engine.picture.ipe.Matrix.Place;
import org.mwt.engine.picture.scene.IpeWriter;

/**
 * The exact points that {@link IpeWriter} left in a page, to take the place of those that Ipe has
 * only rounded.
 */
final class ExactValues {
  /** Ipe saves six digits, but at least two decimals. */
  private static final int DIGITS = 6;

  private static final int LEAST_DECIMALS = 2;

  private final NavigableMap<BigDecimal, NavigableSet<BigDecimal>> points = new TreeMap<>();

  void add(Place place) {
    points.computeIfAbsent(place.x(), key -> new TreeSet<>()).add(place.y());
  }

  /** Returns the nearest exact point of which this one can be a rounding, or else this one. */
  Place restore(Place saved) {
    BigDecimal dx = slack(saved.x());
    BigDecimal dy = slack(saved.y());
    return points.subMap(saved.x().subtract(dx), true, saved.x().add(dx), true).entrySet().stream()
        .flatMap(
            column ->
                column
                    .getValue()
                    .subSet(saved.y().subtract(dy), true, saved.y().add(dy), true)
                    .stream()
                    .map(y -> new Place(column.getKey(), y)))
        .min(
            Comparator.comparing(
                exact ->
                    exact.x().subtract(saved.x()).abs().add(exact.y().subtract(saved.y()).abs())))
        .orElse(saved);
  }

  /** Returns half a unit in the last place, counting the zeros at the end that Ipe leaves out. */
  private static BigDecimal slack(BigDecimal saved) {
    int wholeDigits = saved.signum() == 0 ? 0 : Math.max(0, saved.precision() - saved.scale());
    return BigDecimal.valueOf(
        5, 1 + Math.max(saved.scale(), Math.max(LEAST_DECIMALS, DIGITS - wholeDigits)));
  }
}
