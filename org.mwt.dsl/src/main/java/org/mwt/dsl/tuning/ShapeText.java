package org.mwt.dsl.tuning;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.tuning.ShapeConstraints;

/** Reads the constraints on a piece's shape as a user types them. */
public final class ShapeText {
  private ShapeText() {}

  /**
   * Returns the constraints for the texts of {@code --pin} and {@code --box}, and the number of
   * {@code --decimals}.
   *
   * @throws IllegalArgumentException with a message for the user, which names the option
   */
  public static ShapeConstraints constraints(
      boolean fresh, boolean mirror, List<String> pins, Optional<String> box, int decimals) {
    if (decimals < 2 || decimals > Grid.DECIMALS) {
      throw new IllegalArgumentException("--decimals must be 2, 3 or 4");
    }
    return new ShapeConstraints(
        fresh,
        mirror,
        pins.stream().map(pin -> points("--pin", pin, 1).get(0)).toList(),
        box.map(corners -> Box.around(points("--box", corners, 2))),
        BigInteger.TEN.pow(Grid.DECIMALS - decimals).longValueExact());
  }

  /** Reads points, which may be in parentheses as in a file. */
  private static List<Point> points(String option, String text, int count) {
    List<String> words =
        Pattern.compile("[\\s(),]+")
            .splitAsStream(text.replace('\u2212', '-'))
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.size() != 2 * count
        || !words.stream()
            .allMatch(word -> word.matches("[-+]?(\\d{1,9}(\\.\\d{0,4}0*)?|\\.\\d{1,4}0*)"))) {
      throw new IllegalArgumentException(
          option
              + " takes "
              + 2 * count
              + " numbers with at most four decimals, as in "
              + option
              + (count == 1 ? " 54.8,12.5" : " 0,-20,109.6,20")
              + ", and not '"
              + text
              + "'");
    }
    return IntStream.range(0, count)
        .mapToObj(i -> Point.of(words.get(2 * i), words.get(2 * i + 1)))
        .toList();
  }
}
