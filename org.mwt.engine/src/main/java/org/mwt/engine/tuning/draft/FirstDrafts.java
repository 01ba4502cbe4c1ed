package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/**
 * Rough drafts: a wire-shaped arm from each port toward the middle, bridges between them, and
 * noise.
 */
public final class FirstDrafts {
  /** An arm grows by at most this share with each period. */
  private static final double MOST_FLARE = 0.6;

  /** Beyond its first period, an arm lacks at most this share of the points of its arches. */
  private static final double MOST_GAPS = 0.8;

  /**
   * An arm stops between these distances short of the centre. All lengths are for the small
   * terminal.
   */
  private static final double LEAST_GAP = 5;

  private static final double MOST_GAP = 30;

  /** The standard deviations of where an arm's side stops, of the centre, and of each point. */
  private static final double RAGGED = 4;

  private static final double DRIFT = 6;
  private static final double NOISE = 0.3;

  /** The points of a bridge are between these distances apart. */
  private static final double LEAST_SPACING = 6;

  private static final double MOST_SPACING = 16;

  /** A bridge bulges outward by about this share of its length. */
  private static final double MEAN_BULGE = 0.05;

  private static final double BULGE_DEVIATION = 0.12;

  private final SearchSpace space;
  private final Random random;

  /**
   * A wire from a port, which grows by the share {@code flare} with each period, and lacks the
   * share {@code gaps} of its arches' points.
   */
  private record Arm(int port, ArmLine line, double reach, double flare, double gaps) {}

  public FirstDrafts(SearchSpace space, Random random) {
    this.space = space;
    this.random = random;
  }

  /** Returns a draft through the pins. Its outline may cross itself. */
  public Draft next() {
    DraftPoint centre = DraftPoint.free(centre(true), centre(false));
    List<Arm> arms = new ArrayList<>();
    for (int port = 0; port < space.ports(); port++) {
      ArmLine line = new ArmLine(space, port, centre, 0.6 + 0.4 * random.nextDouble());
      double reach =
          line.length()
              - space.scale(port) * (LEAST_GAP + (MOST_GAP - LEAST_GAP) * random.nextDouble());
      arms.add(
          new Arm(
              port,
              line,
              reach,
              MOST_FLARE * random.nextDouble() * random.nextDouble(),
              MOST_GAPS * random.nextDouble()));
    }
    List<List<DraftPoint>> chains = new ArrayList<>();
    for (int chain = 0; chain < space.ports(); chain++) {
      int next = (chain + 1) % space.ports();
      List<DraftPoint> points = side(arms.get(chain), space.port(chain).sense() == Sense.IN);
      List<DraftPoint> back = side(arms.get(next), space.port(next).sense() == Sense.OUT);
      Collections.reverse(back);
      points.addAll(
          bridge(
              points.isEmpty() ? space.start(chain) : points.get(points.size() - 1),
              back.isEmpty() ? space.end(chain) : back.get(0),
              space.scale(chain) + (space.scale(next) - space.scale(chain)) * random.nextDouble()));
      points.addAll(back);
      chains.add(space.closed(chain) ? List.of() : points);
    }
    Draft draft = Pins.threaded(space, new Draft(chains));
    for (int chain = 0; chain < space.ports(); chain++) {
      draft = Symmetry.following(space, draft, chain, space.start(chain));
    }
    return draft;
  }

  /**
   * Returns a coordinate of the place where the wires meet: on their axes, or else two periods
   * ahead of the ports.
   */
  private double centre(boolean horizontal) {
    List<Port> ports = space.piece().ports();
    ToDoubleFunction<Port> ahead =
        port -> {
          DraftPoint drafted =
              space.fixed(
                  port.tip().plus(Tile.inward(port).rotate(new Point(2 * Tile.period(port), 0))));
          return horizontal ? drafted.x() : drafted.y();
        };
    double drift = DRIFT * space.leastScale() * random.nextGaussian();
    return ports.stream()
        .filter(port -> port.pose().heading().horizontal() != horizontal)
        .mapToDouble(ahead)
        .average()
        .orElse(ports.stream().mapToDouble(ahead).average().orElseThrow() + drift);
  }

  /** Continues a chain of W as its wire would. */
  private List<DraftPoint> side(Arm arm, boolean lower) {
    Port port = space.port(arm.port);
    long period = Tile.period(port);
    List<Point> pattern =
        new ArrayList<>(
            lower
                ? port.terminal().lower().subList(1, port.terminal().lower().size())
                : port.terminal().upper());
    if (!lower) {
      for (int i = pattern.size() - 2; i >= 0; i--) {
        pattern.add(new Point(period - pattern.get(i).x(), pattern.get(i).y()));
      }
    }
    int first = lower ? pattern.size() : port.terminal().upper().size();
    double start = pattern.get(first - 1).x();
    double owed = random.nextDouble();
    double noise = NOISE * space.scale(arm.port);
    double stop = arm.reach + RAGGED * space.scale(arm.port) * random.nextGaussian();
    List<DraftPoint> points = new ArrayList<>();
    for (int i = first; ; i++) {
      Point point = pattern.get(i % pattern.size());
      double along = (point.x() + i / pattern.size() * period - start) / period;
      double ahead = (start + period * along * (1 + arm.flare * along / 2)) / Grid.ONE;
      if (ahead > stop) {
        return points;
      }
      owed += along > 1 ? arm.gaps : 0;
      if (owed >= 1 && i % pattern.size() != first - 1) {
        owed = (owed - 1) / 2;
        continue;
      }
      DraftPoint drafted =
          arm.line.at(
              ahead, (port.sense() == Sense.IN ? 1 : -1) * point.drawY() * (1 + arm.flare * along));
      points.add(
          DraftPoint.free(
              drafted.x() + noise * random.nextGaussian(),
              drafted.y() + noise * random.nextGaussian()));
    }
  }

  private List<DraftPoint> bridge(DraftPoint from, DraftPoint to, double scale) {
    double length = from.distance(to);
    double bulge =
        space.ports() == 1
            ? 0.2 + random.nextDouble()
            : MEAN_BULGE + BULGE_DEVIATION * random.nextGaussian();
    double spacing = scale * (LEAST_SPACING + (MOST_SPACING - LEAST_SPACING) * random.nextDouble());
    int edges =
        (int) (length * DoubleGeometry.length(1, 2 * bulge) / spacing + random.nextDouble());
    List<DraftPoint> points = new ArrayList<>();
    for (int i = 1; i < edges; i++) {
      double along = (i + 0.2 * random.nextGaussian()) / edges;
      points.add(
          from.toward(
              to, along, 4 * bulge * along * (1 - along) + 0.15 * random.nextGaussian() / edges));
    }
    return points;
  }
}
