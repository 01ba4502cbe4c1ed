package org.mwt.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.tuning.ShapeConstraints;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code mwt tune} that say what a piece's shape must obey. */
final class ShapeOptions {
  @Option(names = "--fresh", description = "Ignore the boundaries that the piece has.")
  private boolean fresh;

  @Option(names = "--mirror", description = "Make the piece its own mirror image.")
  private boolean mirror;

  @Option(
      names = "--pin",
      paramLabel = "X,Y",
      description = "A point that the boundaries must hold. May be repeated.")
  private List<String> pins = new ArrayList<>();

  @Option(
      names = "--box",
      paramLabel = "X,Y,X,Y",
      description =
          "Opposite corners of the box to keep within. Default: the tile that the ports span.")
  private @Nullable String box;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description =
          "Give new points 2, 3 or 4 decimals. Default: 4, or fewer if the file scales the piece.")
  private int decimals = Grid.DECIMALS;

  ShapeConstraints constraints(CommandLine line) {
    if (decimals < 2 || decimals > Grid.DECIMALS) {
      throw new ParameterException(line, "--decimals must be 2, 3 or 4");
    }
    return new ShapeConstraints(
        fresh,
        mirror,
        pins.stream().map(pin -> points(line, "--pin", pin, 1).get(0)).toList(),
        Optional.ofNullable(box).map(corners -> Box.around(points(line, "--box", corners, 2))),
        BigInteger.TEN.pow(Grid.DECIMALS - decimals).longValueExact());
  }

  /** Reads points, which may be in parentheses as in a file. */
  private static List<Point> points(CommandLine line, String option, String text, int count) {
    List<String> words =
        Pattern.compile("[\\s(),]+")
            .splitAsStream(text.replace('\u2212', '-'))
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.size() != 2 * count
        || !words.stream()
            .allMatch(word -> word.matches("[-+]?(\\d{1,9}(\\.\\d{0,4}0*)?|\\.\\d{1,4}0*)"))) {
      throw new ParameterException(
          line,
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
