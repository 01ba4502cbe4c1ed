package org.mwt.engine.solve.face;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/**
 * The dynamic program for a face with one island.
 *
 * <p>A triangulation is a round of bridges, chords from the shore to the island. Two that follow
 * each other share an end, and make a triangle with one of the {@link Caps} of the shore or the
 * island. So the optimum is a shortest path from a bridge to itself, forward along the shore and
 * backward along the island. The first bridge is one of those that lead outward from an extreme
 * point of the island, of which every triangulation has one.
 */
final class RingProgram {
  /** The most pairs of a corner of the shore and one of the island. */
  private static final int MOST_PAIRS = 8_000_000;

  /** Up to so many starts are tried one by one. */
  private static final int FEW_STARTS = 3;

  private final Face face;
  private final Job job;
  private final int shoreCorners;

  /** The corner at the shore's place 0. The first bridges follow it closely, which saves caps. */
  private final int shoreStart;

  private final int islandSides;
  private final Caps shore;
  private final Caps island;
  private final Choices choices;

  /** For each place of the island, its bridges in order: the place on the shore, and the slot. */
  private final long[][] bridges;

  /** The least weight of the path to each bridge, by its place on the island and on the shore. */
  private final double[][] paths;

  /** The nodes of the paths from the first bridge in hand, by both places. */
  private final Map<Long, Integer> nodes = new HashMap<>();

  // For each start, the place of a first bridge: what it begins with in a walk from many starts,
  // what it arrived with in the last such walk, and the weight of its own round.
  private final double[] handicaps;
  private final double[] arrivals;
  private final double[] rounds;
  private double least = Double.POSITIVE_INFINITY;

  private RingProgram(Face face, int[] firstBridges, Job job) {
    this.face = face;
    this.job = job;
    shoreCorners = face.cornerCount(0);
    islandSides = face.isSide(face.slots() - 1) ? face.cornerCount(1) : 0;
    shoreStart = afterWidestGap(firstBridges);
    int firstCorner = face.corners[firstBridges[0]];
    int places = Arrays.stream(firstBridges).map(this::shoreEnd).max().orElse(0) + shoreCorners + 1;
    shore = new Caps(face, 0, shoreStart, places);
    island = new Caps(face, 1, firstCorner, islandSides + 1);
    choices = new Choices(face);
    handicaps = new double[shoreCorners];
    arrivals = new double[shoreCorners];
    rounds = new double[shoreCorners];
    bridges = new long[islandSides + 1][];
    for (int slot = face.cycleStarts[1], end = slot; slot < face.slots(); slot = end) {
      while (end < face.slots() && face.corners[end] == face.corners[slot]) {
        end++;
      }
      bridges[Math.floorMod(face.corners[slot] - firstCorner, face.cornerCount(1))] =
          listBridges(slot, end, places);
    }
    bridges[islandSides] = bridges[0];
    paths = new double[islandSides + 1][];
    Arrays.setAll(paths, place -> shore.emptyRow());
  }

  /** Whether a face has one island, and is small enough. */
  static boolean takes(Face face) {
    return face.cycles() == 2 && (long) face.cornerCount(0) * face.cornerCount(1) <= MOST_PAIRS;
  }

  /** Returns the slots of an optimal triangulation's chords, or null if there is none. */
  static int @Nullable [] solve(Face face, Job job) {
    int[] firstBridges =
        IntStream.range(0, 4)
            .mapToObj(direction -> outward(face, direction / 2, direction % 2 * 2 - 1))
            .min(Comparator.comparingInt(slots -> slots.length))
            .orElseThrow();
    return firstBridges.length == 0
        ? null
        : new RingProgram(face, firstBridges, job).solve(firstBridges);
  }

  /** Returns the chords that lead further from the island's last point in a direction. */
  private static int[] outward(Face face, int axis, int sign) {
    int extreme =
        Arrays.stream(face.tails, face.cycleStarts[1], face.slots())
            .reduce((a, b) -> sign * ahead(face, a, b, axis) > 0 ? b : a)
            .orElseThrow();
    return IntStream.range(face.cycleStarts[1], face.slots())
        .filter(
            slot ->
                face.tails[slot] == extreme
                    && sign * ahead(face, extreme, face.heads[slot], axis) > 0)
        .toArray();
  }

  /**
   * Returns a number whose sign tells whether b comes after a on an axis, and then on the other.
   */
  private static double ahead(Face face, int a, int b, int axis) {
    double x = face.plane.dx(a, b);
    double y = face.plane.dy(a, b);
    return y == 0 || (axis == 0 && x != 0) ? x : y;
  }

  private int afterWidestGap(int[] slots) {
    int[] ends =
        Arrays.stream(slots).map(slot -> face.corners[face.twins[slot]]).sorted().toArray();
    int after = ends[0];
    for (int i = 1, widest = ends[0] + shoreCorners - ends[ends.length - 1]; i < ends.length; i++) {
      if (ends[i] - ends[i - 1] > widest) {
        widest = ends[i] - ends[i - 1];
        after = ends[i];
      }
    }
    return after;
  }

  /** Returns the first place of the shore at a bridge's end. */
  private int shoreEnd(int slot) {
    return Math.floorMod(face.corners[face.twins[slot]] - shoreStart, shoreCorners);
  }

  private long[] listBridges(int from, int to, int places) {
    long[] found = new long[2 * (to - from)];
    int count = 0;
    for (int slot = from; slot < to; slot++) {
      if (!face.isSide(slot) && face.twins[slot] < face.cycleStarts[1]) {
        for (int place = shoreEnd(slot); place < places; place += shoreCorners) {
          found[count++] = (long) place << Integer.SIZE | slot;
        }
      }
    }
    Arrays.sort(found, 0, count);
    return Arrays.copyOf(found, count);
  }

  private int @Nullable [] solve(int[] firstBridges) {
    shore.fill(job);
    island.fill(job);
    int[] starts = Arrays.stream(firstBridges).map(this::shoreEnd).sorted().toArray();
    Arrays.fill(rounds, Double.POSITIVE_INFINITY);
    if (starts.length > FEW_STARTS) {
      walk(starts, start -> 0);
      Arrays.stream(starts).forEach(start -> handicaps[start] = paths[0][start + shoreCorners]);
    }
    weighRounds(Arrays.stream(starts).filter(start -> Double.isFinite(handicaps[start])).toArray());
    if (least == Double.POSITIVE_INFINITY) {
      return null;
    }
    IntList roots = new IntList();
    for (int start : starts) {
      if (rounds[start] <= least * choices.separation()) {
        walk(new int[] {start}, same -> 0);
        nodes.clear();
        choices.option();
        nodes.put(key(islandSides, start), choices.node());
        roots.add(node(0, start + shoreCorners));
      }
    }
    return choices.resolve(choices.least(roots), job);
  }

  /**
   * Weighs the rounds from some starts, but for those that cannot be the least. One walk from many
   * starts bounds them all: it arrives with no more than a start's handicap and its round.
   */
  private void weighRounds(int[] starts) {
    if (starts.length <= FEW_STARTS) {
      for (int start : starts) {
        walk(new int[] {start}, same -> 0);
        rounds[start] = paths[0][start + shoreCorners];
        least = Math.min(least, rounds[start]);
      }
      return;
    }
    int middle = starts.length / 2;
    List<int[]> halves =
        List.of(Arrays.copyOf(starts, middle), Arrays.copyOfRange(starts, middle, starts.length));
    double[] bounds = new double[2];
    for (int i = 0; i < 2; i++) {
      walk(halves.get(i), start -> handicaps[start]);
      Arrays.stream(halves.get(i))
          .forEach(start -> arrivals[start] = paths[0][start + shoreCorners]);
      bounds[i] =
          Arrays.stream(halves.get(i))
              .mapToDouble(start -> arrivals[start] - handicaps[start])
              .min()
              .orElseThrow();
    }
    int first = bounds[0] <= bounds[1] ? 0 : 1;
    double margin = choices.separation() * choices.separation();
    for (int[] half : List.of(halves.get(first), halves.get(1 - first))) {
      weighRounds(
          Arrays.stream(half)
              .filter(start -> arrivals[start] <= (handicaps[start] + least) * margin)
              .toArray());
    }
  }

  /**
   * Finds the paths from first bridges at some places of the shore, each with a weight to start.
   */
  private void walk(int[] starts, IntToDoubleFunction handicap) {
    for (int a = 0; a <= islandSides; a++) {
      for (long bridge : bridges[a]) {
        paths[a][(int) (bridge >> Integer.SIZE)] = Double.POSITIVE_INFINITY;
      }
    }
    for (int start : starts) {
      paths[islandSides][start] = handicap.applyAsDouble(start);
    }
    for (int a = islandSides, steps = 0; a >= 0; a--) {
      int hint = -1;
      for (long bridge : bridges[a]) {
        int j = (int) (bridge >> Integer.SIZE);
        if (j >= starts[0] && j <= starts[starts.length - 1] + shoreCorners) {
          job.check(steps++);
          int cap = shore.best(j, shore.column(j + 1), paths[a], island.point(a), hint);
          hint = cap < 0 ? -1 : shore.low(cap);
          double before = cap < 0 ? Double.POSITIVE_INFINITY : paths[a][hint] + shore.value(cap);
          for (int at = island.row(a); at < island.row(a + 1); at++) {
            double sum = paths[island.highAt(at)][j] + island.value(island.entryAt(at));
            before =
                sum < before && island.faces(island.entryAt(at), island.highAt(at), shore.point(j))
                    ? sum
                    : before;
          }
          paths[a][j] = Math.min(paths[a][j], before + face.weight((int) bridge));
        }
      }
    }
  }

  private static long key(int a, int j) {
    return (long) j << Integer.SIZE | a;
  }

  /** Returns the node of the path to a bridge, with all that may be optimal. */
  private int node(int a, int j) {
    Integer known = nodes.get(key(a, j));
    if (known != null) {
      return known;
    }
    job.check(nodes.size());
    int slot = (int) bridges[a][~Arrays.binarySearch(bridges[a], key(0, j))];
    double most = paths[a][j] * choices.separation();
    double own = face.weight(slot);
    IntList byShore = new IntList();
    for (int cap = shore.column(j); cap < shore.column(j + 1); cap++) {
      if (paths[a][shore.low(cap)] + shore.value(cap) + own <= most
          && shore.faces(cap, j, island.point(a))) {
        shore.expand(cap, j, choices, job);
        byShore.add(node(a, shore.low(cap)), cap);
      }
    }
    IntList byIsland = new IntList();
    for (int at = island.row(a); at < island.row(a + 1); at++) {
      int b = island.highAt(at);
      int cap = island.entryAt(at);
      if (paths[b][j] + island.value(cap) + own <= most && island.faces(cap, b, shore.point(j))) {
        island.expand(cap, b, choices, job);
        byIsland.add(node(b, j), cap);
      }
    }
    offer(byShore, shore, slot);
    offer(byIsland, island, slot);
    int node = choices.node();
    nodes.put(key(a, j), node);
    return node;
  }

  private void offer(IntList steps, Caps caps, int bridge) {
    for (int i = 0; i < steps.size(); i += 2) {
      choices.option();
      choices.add(steps.get(i));
      caps.addTo(choices, steps.get(i + 1));
      choices.add(~bridge);
    }
  }
}
