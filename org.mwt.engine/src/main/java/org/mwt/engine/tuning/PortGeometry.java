package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.tuning.draft.Mirror;
import org.mwt.engine.tuning.draft.SearchSpace;
import org.mwt.engine.tuning.draft.Tile;

/** What follows from where a piece's ports and pins lie. */
final class PortGeometry {
  private PortGeometry() {}

  /** Returns the ports' columns, counter-clockwise around the middle of their tile. */
  static List<Integer> order(List<Port> ports, Box tile) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, ports.size()).boxed().toList());
    order.sort(
        Comparator.comparingDouble(
            i ->
                StrictMath.atan2(
                    2.0 * ports.get(i).tip().y() - tile.minY() - tile.maxY(),
                    2.0 * ports.get(i).tip().x() - tile.minX() - tile.maxX())));
    Collections.rotate(order, -order.indexOf(Task.firstPort(ports)));
    return order;
  }

  /**
   * Returns a port whose W overlaps an earlier one's. An {@code in} and an {@code out} port may
   * share their v0.
   */
  static Optional<Integer> crowded(List<Port> ports) {
    for (int later = 1; later < ports.size(); later++) {
      for (Port earlier : ports.subList(0, later)) {
        if (reaches(earlier, ports.get(later)) || reaches(ports.get(later), earlier)) {
          return Optional.of(later);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean reaches(Port port, Port other) {
    List<Point> ring = other.neighbourhood();
    return port.neighbourhood().stream()
        .anyMatch(
            point ->
                Rings.covers(ring, point)
                    && !(port.sense() != other.sense()
                        && point.equals(v0(port))
                        && point.equals(v0(other))));
  }

  private static Point v0(Port port) {
    return port.half().get(0).get(port.terminal().lower().size() - 1);
  }

  /**
   * Returns the piece that has its ports' halves of W and nothing else, as one period of wire does.
   */
  static Piece halvesAlone(Piece piece) {
    List<List<Point>> paths = new ArrayList<>();
    for (Port port : piece.ports()) {
      for (List<Point> path : List.of(SearchSpace.leaving(port), SearchSpace.arriving(port))) {
        if (!paths.contains(path)) {
          paths.add(path);
        }
      }
    }
    return new Piece(piece.name(), piece.ports(), paths, piece.claims());
  }

  /**
   * Returns the pins that are no points of W, with their mirror images. Refuses a box or pin that
   * cannot be.
   */
  static List<Point> pins(List<Port> ports, List<Point> wished, Optional<Mirror> mirror, Box box)
      throws Refusal {
    Set<Point> pins = new LinkedHashSet<>(wished);
    mirror.ifPresent(m -> wished.forEach(pin -> pins.add(m.image(pin))));
    String inBox =
        " lies outside the box from "
            + new Point(box.minX(), box.minY())
            + " to "
            + new Point(box.maxX(), box.maxY())
            + "; choose a larger box";
    for (int i = 0; i < ports.size(); i++) {
      Port port = ports.get(i);
      for (Point point : port.half().stream().flatMap(List::stream).toList()) {
        pins.remove(point);
        if (!Tile.holds(box, point) && !point.equals(port.outerCorner())) {
          throw new Refusal(
              Code.OUTLINE,
              Site.of(Site.Kind.PORT, i),
              point + ", of port " + port.name() + "'s half of W," + inBox);
        }
      }
    }
    for (Point pin : pins) {
      String name = (wished.contains(pin) ? "the pin " : "the mirrored pin ") + pin;
      for (int i = 0; i < ports.size(); i++) {
        if (Rings.covers(ports.get(i).neighbourhood(), pin)) {
          throw new Refusal(
              Code.TERMINAL_NEIGHBOURHOOD,
              Site.of(Site.Kind.PORT, i),
              name
                  + " lies in W around port "
                  + ports.get(i).name()
                  + ", where no other point may be; move it out");
        }
      }
      if (!Tile.holds(box, pin)) {
        throw new Refusal(Code.OUTLINE, Site.WHOLE, name + inBox);
      }
    }
    return List.copyOf(pins);
  }
}
