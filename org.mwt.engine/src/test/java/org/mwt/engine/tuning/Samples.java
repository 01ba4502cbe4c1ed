package org.mwt.engine.tuning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.tuning.descent.Ring;
import org.mwt.engine.tuning.draft.FirstDrafts;
import org.mwt.engine.tuning.draft.SearchSpace;

/** Pieces that have only ports and claims. */
public final class Samples {
  static final Terminal SMALL =
      new Terminal(
          "small",
          new BigDecimal("5.655172"),
          points("0 0 3.3 -4.9 6.2 -8.2 11 -11.3 16.4 -11.3 21.2 -8.2 24.1 -4.9 27.4 0"),
          points("2.7 11.2 7.5 8.1 10.4 4.8 13.7 -0.1"));

  private Samples() {}

  private static List<Point> points(String text) {
    List<String> words = Pattern.compile(" ").splitAsStream(text).toList();
    return IntStream.range(0, words.size() / 2)
        .mapToObj(i -> Point.of(words.get(2 * i), words.get(2 * i + 1)))
        .toList();
  }

  static Port port(String name, Sense sense, String x, String y, Heading heading) {
    return new Port(name, sense, SMALL, new Pose(Point.of(x, y), heading));
  }

  /**
   * Returns a piece with an {@code in} port at the origin, heading east, and these further ports.
   */
  static Piece piece(List<String> allowed, Port... others) {
    return new Piece(
        "sample",
        Stream.concat(Stream.of(port("a", Sense.IN, "0", "0", Heading.EAST)), Stream.of(others))
            .toList(),
        List.of(),
        new Claims(
            allowed,
            Optional.of(new BigDecimal("0.00000001")),
            List.of(),
            Optional.of(new BigDecimal("0.12"))));
  }

  public static Piece bend() {
    return piece(List.of("LL", "RR"), port("b", Sense.OUT, "54.8", "54.8", Heading.NORTH));
  }

  public static Piece tap() {
    return piece(
        List.of("LLL", "RRR"),
        port("b", Sense.OUT, "109.6", "0", Heading.EAST),
        port("c", Sense.OUT, "54.8", "-54.8", Heading.SOUTH));
  }

  /** Returns a rough start with a simple outline, on the grid. */
  public static Ring rough(SearchSpace space, Random random) {
    while (true) {
      Piece piece = space.piece(new FirstDrafts(space, random).next());
      PieceAnalysis analysis = PieceAnalysis.of(piece, Cancellation.NEVER);
      if (analysis.table().isPresent()) {
        return new Ring(space, Tracing.of(analysis).orElseThrow().draft(space));
      }
    }
  }

  public static SearchSpace space(Piece piece, boolean mirror) throws Exception {
    return Task.of(
            piece,
            new ShapeConstraints(false, mirror, List.of(), Optional.empty(), 1),
            Cancellation.NEVER)
        .space();
  }
}
