package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/**
 * All that is fixed during a search.
 *
 * @param order the ports' columns, counter-clockwise around the piece; the first is an {@code in}
 *     port if there is one. "Port p" of a search space is the one at position p of this order.
 * @param halves for each column
 * @param circlesInBox whether the edges' circles must keep within the box, and not only the points
 * @param branches edges that hang outward on the outline, and do not move
 * @param step the grid of the free points, in units
 */
public record SearchSpace(
    Piece piece,
    List<Integer> order,
    List<HalfOfW> halves,
    Box box,
    boolean circlesInBox,
    Optional<Mirror> mirror,
    List<Point> pins,
    List<Edge> branches,
    long step) {
  /** The period of the wire for which the search's lengths and steps are given. */
  static final double USUAL_PERIOD = 27.4;

  /** No boundary edge gets shorter than this. */
  public static final double SHORTEST_EDGE = 2;

  public int ports() {
    return order.size();
  }

  public Port port(int position) {
    return piece.ports().get(order.get(position % ports()));
  }

  public HalfOfW half(int position) {
    return halves.get(order.get(position));
  }

  /** Whether a row includes the triangle of the port at a position. */
  public boolean includes(int row, int position) {
    return port(position).includes((row & bit(position)) != 0);
  }

  /** Returns the bit of a row that holds the state of the port at a position. */
  public int bit(int position) {
    return 1 << (ports() - 1 - order.get(position));
  }

  /** Returns a port's size, as a multiple of the small terminal's. */
  public double scale(int position) {
    return Tile.period(port(position)) / (USUAL_PERIOD * Grid.ONE);
  }

  public double leastScale() {
    return IntStream.range(0, ports()).mapToDouble(this::scale).min().orElseThrow();
  }

  Point origin() {
    return piece.ports().get(0).tip();
  }

  /** Returns a fixed point. */
  public DraftPoint fixed(Point point) {
    Point local = point.minus(origin());
    return new DraftPoint(local.drawX(), local.drawY(), true);
  }

  public Point point(DraftPoint drafted) {
    long grid = drafted.pinned() ? 1 : step;
    return origin()
        .plus(
            new Point(
                    Math.round(drafted.x() * Grid.ONE / grid),
                    Math.round(drafted.y() * Grid.ONE / grid))
                .times(grid));
  }

  /** Returns the path of W by which the outline comes to a port's open side. */
  public static List<Point> arriving(Port port) {
    List<Point> path = new ArrayList<>(port.half().get(port.sense() == Sense.IN ? 1 : 0));
    Collections.reverse(path);
    return path;
  }

  /** Returns the path of W by which the outline leaves a port's open side. */
  public static List<Point> leaving(Port port) {
    return port.half().get(port.sense() == Sense.IN ? 0 : 1);
  }

  /** Returns the point of W after which a chain starts. */
  public DraftPoint start(int chain) {
    List<Point> path = leaving(port(chain));
    return fixed(path.get(path.size() - 1));
  }

  /** Returns the point of W before which a chain ends. */
  public DraftPoint end(int chain) {
    return fixed(arriving(port(chain + 1)).get(0));
  }

  /** Whether two halves of W meet, and leave no room for this chain. */
  public boolean closed(int chain) {
    return start(chain).equals(end(chain));
  }

  /** Returns the chain that is the image of this one, or -1 without a mirror. */
  public int partner(int chain) {
    return mirror
        .map(m -> order.indexOf(m.partners().get(order.get((chain + 1) % ports()))))
        .orElse(-1);
  }

  /** Returns the index of a point's mirror image, or its own without a mirror. */
  public int image(Draft draft, int index) {
    int chain = draft.chainOf(index);
    return mirror.isEmpty()
        ? index
        : draft.first(partner(chain)) + draft.first(chain + 1) - 1 - index;
  }

  /** Returns the draft with the point at an index halfway between its neighbours. */
  public Draft straightened(Draft draft, int index) {
    int chain = draft.chainOf(index);
    List<DraftPoint> points = draft.points();
    DraftPoint before = index == draft.first(chain) ? start(chain) : points.get(index - 1);
    DraftPoint after = index + 1 == draft.first(chain + 1) ? end(chain) : points.get(index + 1);
    return draft.with(index, before.toward(after, 0.5, 0));
  }

  /** A draft from a rough start lacks the points that the branches hang on. */
  private boolean holdsBranches(Draft draft) {
    return draft.chains().stream()
        .flatMap(List::stream)
        .anyMatch(drafted -> branches.stream().anyMatch(edge -> edge.endsAt(point(drafted))));
  }

  /** Returns the piece with a draft's points, rounded to the grid. */
  public Piece piece(Draft draft) {
    List<List<Point>> paths = new ArrayList<>();
    int first = order.indexOf(0);
    for (int i = 0; i < ports(); i++) {
      int chain = (first + i) % ports();
      List<Point> path = new ArrayList<>(leaving(port(chain)));
      draft.chains().get(chain).forEach(drafted -> path.add(point(drafted)));
      arriving(port(chain + 1)).stream().skip(closed(chain) ? 1 : 0).forEach(path::add);
      paths.add(path);
    }
    if (holdsBranches(draft)) {
      branches.forEach(edge -> paths.add(List.of(edge.a(), edge.b(), edge.a())));
    }
    return new Piece(piece.name(), piece.ports(), List.copyOf(paths), piece.claims());
  }
}
