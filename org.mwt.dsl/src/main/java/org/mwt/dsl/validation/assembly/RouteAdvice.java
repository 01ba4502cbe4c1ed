package org.mwt.dsl.validation.assembly;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.route.RouteException;
import org.mwt.engine.assembly.route.Router;
import org.mwt.engine.assembly.route.WireKit;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/**
 * Why a route cannot be laid, and the least move of its end with which it can. Every move that is
 * advised has been tried.
 */
record RouteAdvice(String message, Optional<Point> move) {
  /** Ends are tried up to so many wires away, along each axis. */
  private static final int WIRES = 4;

  static RouteAdvice of(
      RouteException failure,
      WireKit kit,
      Port from,
      List<Point> via,
      Port to,
      Cancellation cancellation) {
    if (failure.code() != Code.TERMINAL_MISALIGNED || !via.isEmpty()) {
      return new RouteAdvice(failure.reason(), Optional.empty());
    }
    Predicate<Point> works =
        move -> {
          try {
            new Router(kit)
                .route("", from, via, to.moved(new Pose(move, Heading.EAST)), cancellation);
            return true;
          } catch (RouteException | LimitException stillNot) {
            return false;
          }
        };
    Comparator<Point> shortest = Comparator.comparing(Point.ORIGIN::squaredDistance);
    if (!failure.moves().isEmpty() && failure.moves().stream().allMatch(works)) {
      return new RouteAdvice(failure.reason(), failure.moves().stream().min(shortest));
    }
    Point apart = to.tip().minus(from.tip());
    Optional<Point> move =
        changes(apart.x(), kit)
            .flatMap(x -> changes(apart.y(), kit).map(y -> new Point(x, y)))
            .filter(change -> !change.equals(Point.ORIGIN))
            .sorted(shortest)
            .filter(works)
            .findFirst();
    return new RouteAdvice(
        move.map(
                by ->
                    "the ports lie "
                        + apart
                        + " apart, which wires of "
                        + Grid.text(kit.period())
                        + " and their bends do not add up to; move the port at which the route ends by "
                        + by)
            .orElse(failure.reason()),
        move);
  }

  /** Returns the changes that make a distance a number of whole wires, and no change. */
  private static Stream<Long> changes(long distance, WireKit kit) {
    long rest = Math.floorMod(distance, kit.period());
    return Stream.concat(
            Stream.of(0L),
            LongStream.rangeClosed(1 - WIRES, WIRES).mapToObj(wires -> wires * kit.period() - rest))
        .distinct();
  }
}
