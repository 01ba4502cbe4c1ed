package org.mwt.engine.io.ipe;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The exact points that mwt left in the {@code custom} attributes of a page, to take the place of
 * those that Ipe has only rounded.
 */
final class ExactValues {
  /** Ipe saves six digits, but at least two decimals. */
  private static final int DIGITS = 6;

  private static final int LEAST_DECIMALS = 2;

  private final NavigableMap<BigDecimal, NavigableSet<BigDecimal>> points = new TreeMap<>();

  private final List<String> unread = new ArrayList<>();

  /** Adds the points of "x y x y ...". */
  void add(String custom) {
    unread.add(custom);
  }

  /** Restores a mark from its own attribute. */
  static Place restore(Place saved, String custom) {
    List<Place> own = places(custom);
    return own.size() == 1
            && roundsTo(own.get(0).x(), saved.x())
            && roundsTo(own.get(0).y(), saved.y())
        ? own.get(0)
        : saved;
  }

  /** Whether two numbers differ by less than a unit in the sixth digit. */
  private static boolean roundsTo(BigDecimal exact, BigDecimal saved) {
    BigDecimal size = exact.abs().max(BigDecimal.ONE).round(new MathContext(DIGITS));
    BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(size.precision() - size.scale() - DIGITS);
    return exact.subtract(saved).abs().compareTo(unit) < 0;
  }

  /** Returns the nearest exact point of which this one can be a rounding, or else this one. */
  Place restore(Place saved) {
    for (String custom : unread) {
      places(custom).forEach(p -> points.computeIfAbsent(p.x(), x -> new TreeSet<>()).add(p.y()));
    }
    unread.clear();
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

  /** Other programs use the attribute too, so what is not ours is passed over. */
  private static List<Place> places(String custom) {
    List<BigDecimal> numbers =
        IpePage.words(custom).stream().flatMap(word -> IpePage.parse(word).stream()).toList();
    List<Place> places = new ArrayList<>();
    for (int i = 0; i + 1 < numbers.size(); i += 2) {
      places.add(new Place(numbers.get(i), numbers.get(i + 1)));
    }
    return places;
  }

  /** Returns half a unit in the last place, counting the zeros at the end that Ipe leaves out. */
  private static BigDecimal slack(BigDecimal saved) {
    int wholeDigits = saved.signum() == 0 ? 0 : Math.max(0, saved.precision() - saved.scale());
    return BigDecimal.valueOf(
        5, 1 + Math.max(saved.scale(), Math.max(LEAST_DECIMALS, DIGITS - wholeDigits)));
  }
}
