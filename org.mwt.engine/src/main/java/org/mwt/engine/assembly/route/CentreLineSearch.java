package org.mwt.engine.assembly.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/**
 * A* over a sparse grid: the lines near the two ports, through the waypoints and beside the
 * obstacles. It finds the fewest bends, then the fewest stretches that wires cannot bridge, then
 * the least length. So a distance that is too short is reported, and not made up by a detour.
 */
final class CentreLineSearch {
  private static final int MOST_STATES = 300_000;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final WireKit kit;
  private final Pose from;
  private final List<Point> via;
  private final Pose to;
  private final List<Box> obstacles;
  private final Remainder bounds;
  private final Map<Integer, long[]> lines = new HashMap<>();
  private final PriorityQueue<Step> queue = new PriorityQueue<>(CentreLineSearch::compare);
  private final Set<State> settled = new HashSet<>();

  /** The best way so far to each corner. A worse one is counted, but not queued. */
  private final Map<State, Step> best = new HashMap<>();

  private int serial;
  private long work;

  /**
   * A corner with the heading that leaves it, after so many waypoints. The turn is 0 at either
   * port.
   */
  private record State(Pose pose, int turn, int passed) {
    /** The lines lie on a lattice, on which the usual hash collides. */
    @Override
    public int hashCode() {
      long place = (pose.position().x() * MIXER + pose.position().y()) * MIXER;
      return (int) (place >>> Integer.SIZE) + 12 * passed + 3 * pose.heading().turns() + turn;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof State that
          && turn == that.turn
          && passed == that.passed
          && pose.equals(that.pose);
    }
  }

  private record Step(
      State state,
      @Nullable Step before,
      int bends,
      int misfits,
      long length,
      int leastBends,
      long leastLength,
      int serial) {}

  /**
   * The centre line may touch no obstacle, but for those around a port on the stretch at that port.
   */
  CentreLineSearch(WireKit kit, Pose from, List<Point> via, Pose to, List<Box> obstacles) {
    this.kit = kit;
    this.from = from;
    this.via = via;
    this.to = to;
    this.obstacles = obstacles;
    this.bounds = new Remainder(via, to);
  }

  static boolean blocks(
      Box obstacle, Box stretch, boolean first, boolean last, Pose from, Pose to) {
    return obstacle.meets(stretch)
        && !(first && obstacle.meets(Box.of(from.position())))
        && !(last && obstacle.meets(Box.of(to.position())));
  }

  /** Searches until the {@link #work} passes a bound. */
  Optional<CentreLine> find(long mostWork, Cancellation cancellation) {
    queue.add(new Step(new State(from, 0, 0), null, 0, 0, 0, 0, 0, serial++));
    int furthest = 0;
    while (!queue.isEmpty() && serial < MOST_STATES && work <= mostWork) {
      cancellation.check();
      Step step = queue.remove();
      if (step.before() != null && step.state().turn() == 0) {
        return Optional.of(course(step));
      }
      furthest = Math.max(furthest, step.state().passed());
      // What has fallen two waypoints behind is given up, so that work grows linearly with them.
      if (step.state().passed() + 1 >= furthest && settled.add(step.state())) {
        expand(step);
      }
    }
    return Optional.empty();
  }

  /** Returns the steps so far: a corner that was offered is one, and so are a few obstacles. */
  long work() {
    return work;
  }

  /** Whether the search has ended at its limit, and not for want of a course. */
  boolean gaveUp() {
    return serial >= MOST_STATES;
  }

  private void expand(Step step) {
    Pose pose = step.state().pose();
    Point ahead = pose.inverse().apply(to.position());
    if (pose.heading() == to.heading()
        && ahead.y() == 0
        && ahead.x() >= 0
        && clear(step, to.position(), true)) {
      offer(step, to.position(), 0);
    }
    boolean horizontal = pose.heading().horizontal();
    long[] candidates =
        lines.computeIfAbsent(
            2 * step.state().passed() + (horizontal ? 1 : 0),
            key -> lines(horizontal ? Point::x : Point::y, step.state().passed()));
    boolean rising = pose.heading() == Heading.EAST || pose.heading() == Heading.NORTH;
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < candidates.length; i++) {
      long line = candidates[rising ? i : candidates.length - 1 - i];
      long here = horizontal ? pose.position().x() : pose.position().y();
      if (rising ? line > here : line < here) {
        corners.add(
            horizontal
                ? new Point(line, pose.position().y())
                : new Point(pose.position().x(), line));
      }
    }
    // What blocks a stretch blocks every longer one.
    int free = 0;
    for (int blocked = corners.size(); free < blocked; ) {
      int middle = (free + blocked) >>> 1;
      if (clear(step, corners.get(middle), false)) {
        free = middle + 1;
      } else {
        blocked = middle;
      }
    }
    for (Point corner : corners.subList(0, free)) {
      offer(step, corner, 1);
      offer(step, corner, -1);
    }
    work += 2L * free + (candidates.length + 4L * obstacles.size()) / 16;
  }

  private boolean clear(Step step, Point end, boolean last) {
    Box stretch = new Edge(step.state().pose().position(), end).box();
    for (Box obstacle : obstacles) {
      if (blocks(obstacle, stretch, step.before() == null, last, from, to)) {
        return false;
      }
    }
    // A ring may end just behind its start, so the last stretch needs no room ahead.
    Pose start = step.state().pose();
    long room = 2 * kit.halfWidth();
    Point front =
        start.apply(
            new Point(
                Math.max(0, Remainder.distance(start.position(), end) - (last ? room : 0)), 0));
    Box wide = new Edge(start.position(), front).box().grown(room);
    for (Step own = step.before(); own != null && own.before() != null; own = own.before()) {
      if (wide.meets(
          new Edge(own.before().state().pose().position(), own.state().pose().position()).box())) {
        return false;
      }
    }
    return true;
  }

  private void offer(Step step, Point end, int turn) {
    State state = step.state();
    long length = Remainder.distance(state.pose().position(), end);
    long straight =
        length
            - (state.turn() == 0 ? 0 : kit.leadOut(state.turn()))
            - (turn == 0 ? 0 : kit.leadIn(turn));
    int passed = state.passed();
    for (Point at = state.pose().position();
        passed < via.size() && new Edge(at, end).box().meets(Box.of(via.get(passed))); ) {
      at = via.get(passed++);
    }
    State next = new State(new Pose(end, state.pose().heading().turned(turn)), turn, passed);
    if (straight >= 0 && (turn == 0 ? passed == via.size() : !settled.contains(next))) {
      int bends = step.bends() + Math.abs(turn);
      Step offered =
          new Step(
              next,
              step,
              bends,
              step.misfits() + (kit.bridges(straight) ? 0 : 1),
              step.length() + length,
              bends + bounds.bends(next.pose(), passed),
              step.length() + length + bounds.length(end, passed),
              serial++);
      Step rival = turn == 0 ? null : best.get(next);
      if (rival == null || compare(offered, rival) < 0) {
        best.put(next, offered);
        queue.add(offered);
      }
    }
  }

  /** Orders steps best first, and equal ones by how far they have come, then by age. */
  private static int compare(Step a, Step b) {
    if (a.leastBends != b.leastBends) {
      return Integer.compare(a.leastBends, b.leastBends);
    } else if (a.misfits != b.misfits) {
      return Integer.compare(a.misfits, b.misfits);
    } else if (a.leastLength != b.leastLength) {
      return Long.compare(a.leastLength, b.leastLength);
    }
    return a.length != b.length ? Long.compare(b.length, a.length) : a.serial - b.serial;
  }

  private long[] lines(ToLongFunction<Point> axis, int passed) {
    SortedSet<Long> found = new TreeSet<>();
    List<Point> anchors = new ArrayList<>(List.of(from.position(), to.position()));
    anchors.addAll(via.subList(Math.max(0, passed - 1), Math.min(via.size(), passed + 2)));
    for (Point anchor : anchors) {
      long base = axis.applyAsLong(anchor);
      found.add(base);
      for (int turn : new int[] {1, -1}) {
        long jog = kit.leadOut(turn) + kit.leadIn(-turn);
        for (long offset :
            new long[] {kit.leadIn(turn), kit.leadOut(turn), jog, jog + kit.leadIn(turn)}) {
          found.addAll(List.of(base - offset, base + offset));
        }
      }
      for (Box obstacle : obstacles) {
        long low = axis.applyAsLong(new Point(obstacle.minX(), obstacle.minY())) - 1;
        long high = axis.applyAsLong(new Point(obstacle.maxX(), obstacle.maxY())) + 1;
        found.add(low - Math.floorMod(low - base, kit.period()));
        found.add(high + Math.floorMod(base - high, kit.period()));
      }
    }
    return found.stream().mapToLong(Long::longValue).toArray();
  }

  private static CentreLine course(Step last) {
    Deque<Pose> poses = new ArrayDeque<>();
    for (Step step = last; step != null; step = step.before()) {
      poses.push(step.state().pose());
    }
    return new CentreLine(
        poses.stream().map(Pose::position).toList(),
        poses.stream().limit(poses.size() - 1L).map(Pose::heading).toList());
  }
}
