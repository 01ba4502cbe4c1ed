package org.mwt.engine.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.geometry.polygon.Polygon;
import org.mwt.engine.solve.Problem;
import org.mwt.engine.solve.Solution;
import org.mwt.engine.solve.Solver;

/**
 * Triangulates all that lies outside the tubes of a connected layout. Each cycle of boundary edges
 * surrounds one hole, except for the outermost. Small empty holes go to the polygon program, and
 * congruent ones only once. The solver takes the rest, with the free points, in one problem.
 */
final class Holes {
  /** The most vertices of a hole that the polygon program takes, unpruned. */
  private static final int MOST_VERTICES = 1200;

  private final PointNumbering numbering;
  private final Cancellation cancellation;
  private final ObjDoubleConsumer<String> progress;
  private final int[] boundary;
  private final int[] slits;

  /** The two neighbours of each point along the boundary. */
  private final int[] neighbours;

  /** The points of the holes that the polygon program has taken. */
  private final BitSet done = new BitSet();

  private int solved;

  Holes(PointNumbering numbering, Cancellation cancellation, ObjDoubleConsumer<String> progress) {
    this.numbering = numbering;
    this.cancellation = cancellation;
    this.progress = progress;
    boundary = numbering.boundary.build().toArray();
    slits = numbering.slits.build().toArray();
    neighbours = new int[2 * numbering.x.length];
  }

  /** Returns the boundary edges, and the optimal edges of every hole and pocket. */
  int[] edges(List<Point> free) {
    BoxIndex<Point> index = BoxIndex.ofPoints(free);
    Map<List<Point>, List<int[]>> congruent = new LinkedHashMap<>();
    for (int[] cycle : innerCycles()) {
      List<Point> ring = cycle.length > MOST_VERTICES ? List.of() : ring(cycle);
      if (!ring.isEmpty()
          && index.near(Box.around(ring)).stream().noneMatch(point -> Rings.covers(ring, point))) {
        int[] standard = fromLeastPoint(cycle, Rings.orientation(ring) > 0);
        congruent.computeIfAbsent(shape(standard), key -> new ArrayList<>()).add(standard);
        Arrays.stream(cycle).forEach(done::set);
      }
    }
    int[] small =
        List.copyOf(congruent.entrySet()).parallelStream()
            .map(
                shape -> {
                  int[] ends = diagonals(shape.getKey(), shape.getValue());
                  reportSolved(congruent.size());
                  return ends;
                })
            .flatMapToInt(Arrays::stream)
            .toArray();
    return new EdgeSet(boundary, small, rest()).edges();
  }

  private synchronized void reportSolved(int shapes) {
    progress.accept("small holes", (double) ++solved / shapes);
  }

  /** Returns the components of the boundary that are plain cycles, without the outermost. */
  private List<int[]> innerCycles() {
    int[] degree = new int[numbering.x.length];
    for (int i = 0; i < boundary.length; i++) {
      neighbours[2 * boundary[i] + Math.min(1, degree[boundary[i]]++)] = boundary[i ^ 1];
    }
    UnionFind components = new UnionFind(degree.length);
    int leftmost = boundary[0];
    for (int i = 0; i < boundary.length; i++) {
      components.join(boundary[i], boundary[i ^ 1]);
      leftmost = numbering.x[boundary[i]] < numbering.x[leftmost] ? boundary[i] : leftmost;
    }
    BitSet unfit = new BitSet();
    unfit.set(components.find(leftmost));
    IntStream.range(0, degree.length)
        .filter(point -> degree[point] != 2)
        .forEach(point -> unfit.set(components.find(point)));
    return IntStream.range(0, degree.length)
        .filter(point -> components.find(point) == point && !unfit.get(point))
        .mapToObj(this::cycle)
        .toList();
  }

  private int[] cycle(int start) {
    IntStream.Builder cycle = IntStream.builder().add(start);
    for (int previous = start, at = neighbours[2 * start]; at != start; ) {
      cycle.add(at);
      int next = neighbours[2 * at] == previous ? neighbours[2 * at + 1] : neighbours[2 * at];
      previous = at;
      at = next;
    }
    return cycle.build().toArray();
  }

  private List<Point> ring(int[] points) {
    return Arrays.stream(points).mapToObj(numbering::point).toList();
  }

  /** Returns the cycle counter-clockwise, from its least point. */
  private int[] fromLeastPoint(int[] cycle, boolean counterClockwise) {
    List<Point> ring = ring(cycle);
    int first = ring.indexOf(Collections.min(ring));
    int[] turned = new int[cycle.length];
    Arrays.setAll(
        turned, i -> cycle[Math.floorMod(first + (counterClockwise ? i : -i), cycle.length)]);
    return turned;
  }

  private List<Point> shape(int[] cycle) {
    Point origin = numbering.point(cycle[0]);
    return Arrays.stream(cycle).mapToObj(point -> numbering.point(point).minus(origin)).toList();
  }

  /** Solves a shape, and returns its diagonals in each of its copies. */
  private int[] diagonals(List<Point> shape, List<int[]> copies) {
    Map<Point, Integer> positions = new HashMap<>();
    shape.forEach(point -> positions.put(point, positions.size()));
    int[] ends =
        new Polygon(shape, cancellation)
            .triangulate(Polygon.Exclusion.NONE, cancellation).orElseThrow().diagonals().stream()
                .flatMap(edge -> Stream.of(edge.a(), edge.b()))
                .mapToInt(point -> requireNonNull(positions.get(point)))
                .toArray();
    return copies.stream()
        .flatMapToInt(copy -> Arrays.stream(ends).map(end -> copy[end]))
        .toArray();
  }

  /**
   * Without their outlines, the finished holes merge with the tubes, which the solver leaves out.
   */
  private int[] rest() {
    Solver solver = new Solver().cancellation(cancellation).progress(progress);
    int[] kept = IntStream.range(0, numbering.x.length).filter(point -> !done.get(point)).toArray();
    UnaryOperator<int[]> renumbered =
        ends ->
            Arrays.stream(ends)
                .filter(point -> !done.get(point))
                .map(point -> Arrays.binarySearch(kept, point))
                .toArray();
    Solution solution =
        solver.solve(
            Problem.of(
                    Arrays.stream(kept).mapToLong(point -> numbering.x[point]).toArray(),
                    Arrays.stream(kept).mapToLong(point -> numbering.y[point]).toArray(),
                    Grid.DECIMALS)
                .excluding(renumbered.apply(boundary))
                .excluding(renumbered.apply(slits)));
    if (!solution.optimal()) {
      throw new LimitException("the solver could not prove its triangulation of the holes optimal");
    }
    return Arrays.stream(solution.edges()).map(point -> kept[point]).toArray();
  }
}
