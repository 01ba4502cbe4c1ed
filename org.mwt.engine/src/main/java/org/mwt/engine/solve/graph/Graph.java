package org.mwt.engine.solve.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.number.Plane;

/**
 * The edges that may be in the triangulation, some of them marked as certain.
 *
 * <p>An edge is a half-edge at each of its ends. Those at a point are consecutive numbers, in
 * counterclockwise order from just after straight down. No edge passes through a point. Removal
 * renumbers the half-edges of that point alone, so threads may work on different points.
 */
public final class Graph {
  /** The most edges that fit. */
  public static final int MOST_EDGES = 1_000_000_000;

  /** The bit that marks a half-edge as certain. */
  public static final int CERTAIN = Integer.MIN_VALUE;

  private static final int SETTLED_BIT = 30;
  private static final int SETTLED = 1 << SETTLED_BIT;
  private static final int SHORT_LIST = 48;

  private final Plane plane;
  private final int[] first;
  private final int[] end;
  private int[] targets;

  /**
   * Makes the graph, and empties the blocks. They list, for each point of a {@link Job#BLOCK}, so
   * many later neighbours counterclockwise. The end of a certain edge has the bit {@link #CERTAIN}.
   * Throws {@link Job.Exhausted} if the time has long run out.
   */
  public Graph(Plane plane, int[] counts, int[][] blocks, Job job) {
    this.plane = plane;
    first = new int[plane.size()];
    end = new int[plane.size()];
    for (int[] block : blocks) {
      for (int target : block) {
        end[target & ~CERTAIN]++;
      }
    }
    int total = 0;
    for (int point = 0; point < plane.size(); point++) {
      first[point] = total;
      total += counts[point] + end[point];
      end[point] = first[point] + counts[point];
    }
    targets = new int[total];
    Job overtime = job.overtime(plane.size());
    for (int b = 0; b < blocks.length; b++) {
      overtime.check();
      fill(b * Job.BLOCK, counts, blocks[b]);
      blocks[b] = new int[0];
    }
    forEachPoint(
        job,
        "order",
        () -> {
          AngularOrder order = new AngularOrder(plane);
          return point -> {
            overtime.check(point);
            order.sort(point, targets, first[point] + counts[point], end[point]);
          };
        });
  }

  private void fill(int firstPoint, int[] counts, int[] block) {
    for (int point = firstPoint, at = 0; at < block.length; point++) {
      for (int own = first[point], stop = at + counts[point]; at < stop; at++) {
        targets[own++] = block[at];
        targets[end[block[at] & ~CERTAIN]++] = point | (block[at] & CERTAIN);
      }
    }
  }

  /** Visits all points in parallel, with one worker for each thread. */
  public void forEachPoint(Job job, String stage, Supplier<IntConsumer> workers) {
    job.forEach(
        stage,
        size(),
        () -> {
          IntConsumer worker = workers.get();
          return (from, to) -> {
            for (int point = from; point < to; point++) {
              worker.accept(point);
            }
          };
        });
  }

  public Plane plane() {
    return plane;
  }

  /** Returns the number of points. */
  public int size() {
    return first.length;
  }

  /** Returns a number above every half-edge. */
  public int capacity() {
    return targets.length;
  }

  public int first(int point) {
    return first[point];
  }

  /** Returns the number after a point's last half-edge. */
  public int end(int point) {
    return end[point];
  }

  public int degree(int point) {
    return end[point] - first[point];
  }

  public int target(int halfEdge) {
    return targets[halfEdge] & ~(CERTAIN | SETTLED);
  }

  public boolean isCertain(int halfEdge) {
    return targets[halfEdge] < 0;
  }

  /** Returns 1 if a half-edge is certain, else 0. */
  public int certainty(int halfEdge) {
    return targets[halfEdge] >>> 31;
  }

  /** Returns 1 if a half-edge is neither certain nor settled, else 0. */
  public int doubt(int halfEdge) {
    return ((targets[halfEdge] >>> SETTLED_BIT) - 1) >>> 31;
  }

  /** Notes that a half-edge has passed a test. The note lasts until the next {@link #retain}. */
  public void settle(int halfEdge) {
    targets[halfEdge] |= SETTLED;
  }

  public void unsettle(int halfEdge) {
    targets[halfEdge] &= ~SETTLED;
  }

  /** Marks one half of an edge. */
  public void markHalf(int halfEdge) {
    targets[halfEdge] |= CERTAIN;
  }

  /** Marks both halves of an edge as certain, and returns whether the graph has it. */
  public boolean mark(int a, int b) {
    int halfEdge = find(a, b);
    if (halfEdge >= 0) {
      markHalf(halfEdge);
      markHalf(find(b, a));
    }
    return halfEdge >= 0;
  }

  /** Returns the half-edge from a to b, or −1. */
  public int find(int a, int b) {
    int low = first[a];
    int high = end[a];
    while (high - low > SHORT_LIST) {
      int middle = (low + high) >>> 1;
      if (AngularOrder.compare(plane, a, target(middle), b) <= 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    for (int halfEdge = low; halfEdge < high; halfEdge++) {
      if (target(halfEdge) == b) {
        return halfEdge;
      }
    }
    return -1;
  }

  /** Removes one half of an edge. The caller removes the other. */
  public void removeHalf(int point, int halfEdge) {
    System.arraycopy(targets, halfEdge + 1, targets, halfEdge, --end[point] - halfEdge);
  }

  /** A test of the half-edges at a point. */
  @FunctionalInterface
  public interface Filter {
    boolean keeps(int point, int halfEdge);
  }

  /** Keeps the half-edges that pass a test, and closes the gaps. Halves must get one answer. */
  public void retain(Filter filter) {
    int total = 0;
    for (int point = 0; point < size(); point++) {
      int start = total;
      for (int halfEdge = first[point]; halfEdge < end[point]; halfEdge++) {
        if (filter.keeps(point, halfEdge)) {
          targets[total++] = targets[halfEdge] & ~SETTLED;
        }
      }
      first[point] = start;
      end[point] = total;
    }
    targets = Arrays.copyOf(targets, total);
  }

  /** Returns the components of the certain edges. */
  public UnionFind components() {
    UnionFind components = new UnionFind(size());
    for (int point = 0; point < size(); point++) {
      for (int halfEdge = first[point]; halfEdge < end[point]; halfEdge++) {
        if (isCertain(halfEdge) && target(halfEdge) < point) {
          components.join(point, target(halfEdge));
        }
      }
    }
    return components;
  }

  public int countEdges() {
    long halves = 0;
    for (int point = 0; point < size(); point++) {
      halves += degree(point);
    }
    return (int) (halves / 2);
  }

  public int countCertain() {
    int halves = 0;
    for (int point = 0; point < size(); point++) {
      for (int halfEdge = first[point]; halfEdge < end[point]; halfEdge++) {
        halves += targets[halfEdge] >>> 31;
      }
    }
    return halves / 2;
  }

  /** Returns the certain edges, or the others, as pairs of points. */
  public int[] edges(boolean certain) {
    int[] edges = new int[2 * (certain ? countCertain() : countEdges() - countCertain())];
    int at = 0;
    for (int point = 0; point < size(); point++) {
      for (int halfEdge = first[point]; halfEdge < end[point]; halfEdge++) {
        if (isCertain(halfEdge) == certain && point < target(halfEdge)) {
          edges[at++] = point;
          edges[at++] = target(halfEdge);
        }
      }
    }
    return edges;
  }
}
