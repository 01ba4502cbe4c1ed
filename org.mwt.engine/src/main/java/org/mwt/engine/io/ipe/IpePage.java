package org.mwt.engine.io.ipe;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mwt.engine.io.file.InputText;

/** The marks, the stroked paths and the labels of one page of an Ipe drawing. */
public final class IpePage {
  private static final int MOST_DIGITS = 400;
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  public final List<Mark> marks = new ArrayList<>();
  public final List<Text> texts = new ArrayList<>();
  public final Set<String> layers = new LinkedHashSet<>();

  /** Where the page begins in its file. */
  public final int line;

  final List<Stroke> strokes = new ArrayList<>();
  final ExactValues exact = new ExactValues();
  private final InputText source;

  /** A mark, and the line that has it. */
  public record Mark(Place place, int line) {}

  /** A label. */
  public record Text(Place place, String text) {}

  /** A straight path. A closed one ends where it began. */
  public record Polyline(List<Place> places, int line) {}

  /** A path whose operators have not been read yet, since only some layers must be straight. */
  record Stroke(String layer, int line, Matrix matrix, String operators) {}

  IpePage(InputText source, int line) {
    this.source = source;
    this.line = line;
  }

  /** Returns the stroked paths of one layer, or of all. A curved one is an error. */
  public List<Polyline> polylines(Optional<String> layer) {
    return strokes.stream()
        .filter(stroke -> layer.map(stroke.layer()::equals).orElse(true))
        .flatMap(stroke -> polylines(stroke).stream().map(p -> new Polyline(p, stroke.line())))
        .toList();
  }

  private List<List<Place>> polylines(Stroke stroke) {
    List<List<Place>> polylines = new ArrayList<>();
    List<BigDecimal> operands = new ArrayList<>();
    for (String word : words(stroke.operators())) {
      if (word.length() > 1 || !Character.isLetter(word.charAt(0))) {
        operands.add(number(word, stroke.line()));
        continue;
      }
      if (!"mlh".contains(word)) {
        throw source.fault(
            stroke.line(),
            "this path is curved, and a boundary has only straight edges; put the boundaries on a layer named boundary, or name theirs with --layer");
      }
      if (operands.size() != (word.equals("h") ? 0 : 2)
          || (polylines.isEmpty() && !word.equals("m"))) {
        throw source.fault(
            stroke.line(),
            "this path is malformed at "
                + word
                + "; it must be X Y m, then X Y l for each further point");
      }
      if (word.equals("m")) {
        polylines.add(new ArrayList<>());
      }
      List<Place> current = polylines.get(polylines.size() - 1);
      current.add(
          word.equals("h")
              ? current.get(0)
              : stroke.matrix().apply(exact.restore(new Place(operands.get(0), operands.get(1)))));
      operands.clear();
    }
    if (!operands.isEmpty()) {
      throw source.fault(stroke.line(), "this path ends in numbers without an operator");
    }
    return polylines;
  }

  private BigDecimal number(String word, int line) {
    return parse(word)
        .orElseThrow(
            () ->
                source.fault(
                    line,
                    word.substring(0, Math.min(word.length(), 40))
                        + " is not a number of at most "
                        + MOST_DIGITS
                        + " digits, such as -2.7"));
  }

  static Optional<BigDecimal> parse(String word) {
    try {
      return Optional.of(word)
          .filter(text -> text.length() <= MOST_DIGITS)
          .map(BigDecimal::new)
          .filter(value -> Math.abs((long) value.scale()) <= MOST_DIGITS);
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }

  static List<String> words(String text) {
    return BLANKS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }
}
