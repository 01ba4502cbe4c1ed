package org.mwt.engine.solve.prune;

import java.util.Arrays;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;

/**
 * Removes each uncertain edge that is locally minimal between no two triangles of the graph, until
 * none is left (Dickerson, Keil and Montague). An edge mostly owes its place to longer ones, so the
 * longest are tested first, and few need a second test.
 *
 * <p>The test of an edge reads and writes the lists of its two ends alone. So subtrees of points
 * are pruned in parallel, then ever larger ones, and the result does not depend on the threads.
 */
public final class LmtSkeleton {
  /** The first subtrees have this height, and fit in a processor's cache. */
  private static final int FIRST_LEVELS = 9;

  private static final int LEVELS_PER_ROUND = 3;

  /** Lengths fall into classes, eight to each doubling of the square. */
  private static final int CLASS_SHIFT = 49;

  /**
   * A test takes time for each edge at its ends, so the edges of a hub with more are left alone.
   */
  private static final int HUB = 4096;

  private final Graph graph;
  private final Certificates certificates;
  private final int mostDegree;
  private final Job job;

  /** The points that have lost an edge since their edges were last listed. */
  private final boolean[] changed;

  private final IntList queue = new IntList();
  private final IntList edges = new IntList();
  private int[] sorted = new int[0];
  private int[] classes = new int[0];
  private final int[] starts = new int[(1 << (Long.SIZE - 1 - CLASS_SHIFT)) + 1];

  // The subtree in hand.
  private int from;
  private int to;

  private LmtSkeleton(
      Graph graph, LocalMinimality rule, int mostDegree, boolean[] changed, Job job) {
    this.graph = graph;
    this.mostDegree = mostDegree;
    this.changed = changed;
    this.job = job;
    certificates = new Certificates(graph, rule);
  }

  /**
   * Prunes the graph, whose outline must be certain, for as long as there is time. An edge is left
   * alone while both its ends have more than {@code mostDegree} edges.
   */
  public static void prune(
      PointTree tree, Graph graph, LocalMinimality rule, int mostDegree, Job job) {
    boolean[] changed = new boolean[graph.size()];
    int[][] left = new int[0][];
    int level = Math.max(0, tree.depth() - FIRST_LEVELS);
    for (; level >= 0; level = level == 0 ? -1 : Math.max(0, level - LEVELS_PER_ROUND)) {
      int nodes = 1 << level;
      int[][] below = left;
      int[][] leaving = new int[nodes][];
      job.run(
          below.length == 0 ? "LMT" : "LMT, seams",
          nodes,
          () -> {
            LmtSkeleton worker = new LmtSkeleton(graph, rule, mostDegree, changed, job);
            int parts = below.length / nodes;
            return task ->
                leaving[task] =
                    worker.prune(
                        tree.from(nodes + task),
                        tree.to(nodes + task),
                        Arrays.copyOfRange(below, task * parts, (task + 1) * parts));
          });
      left = leaving;
    }
  }

  /**
   * Prunes a subtree, beginning with the edges that left its parts, or with all if it has none.
   * Returns the edges that leave it for a later point.
   */
  private int[] prune(int first, int end, int[][] seams) {
    from = first;
    to = end;
    IntList leaving = new IntList();
    edges.clear();
    for (int[] seam : seams) {
      for (int i = 0; i < seam.length; i += 2) {
        (seam[i + 1] < to ? edges : leaving).add(seam[i], seam[i + 1]);
      }
    }
    for (int p = from; p < to && seams.length == 0; p++) {
      listLater(p, leaving);
    }
    while (!edges.isEmpty() && testLongestFirst()) {
      edges.clear();
      while (!queue.isEmpty()) {
        listAgain(queue.pop());
      }
    }
    queue.clear();
    return leaving.toArray();
  }

  private void listLater(int p, IntList leaving) {
    for (int h = graph.first(p), end = graph.end(p); h < end; h++) {
      int q = graph.target(h);
      if (q >= to && !graph.isCertain(h)) {
        leaving.add(p, q);
      } else {
        int wanted = (p - q) >>> 31 & ~graph.certainty(h);
        edges.addIf(p, wanted);
        edges.addIf(q, wanted);
      }
    }
  }

  /** An edge may be listed from both ends, but its first test settles or removes it. */
  private void listAgain(int p) {
    changed[p] = false;
    for (int h = graph.first(p), end = graph.end(p); h < end; h++) {
      int q = graph.target(h);
      if (q >= from && q < to) {
        int wanted = graph.doubt(h);
        edges.addIf(p, wanted);
        edges.addIf(q, wanted);
      }
    }
  }

  /** Returns false if the time ran out. */
  private boolean testLongestFirst() {
    sortByLength();
    for (int i = 0, size = edges.size(); i < size; i += 2) {
      if (i % 512 == 0 && job.expired()) {
        return false;
      }
      test(sorted[i], sorted[i + 1]);
    }
    return true;
  }

  private void test(int p, int q) {
    if (Math.min(graph.degree(p), graph.degree(q)) <= mostDegree
        && Math.max(graph.degree(p), graph.degree(q)) <= HUB
        && certificates.removeIfNone(p, q)) {
      queue.addIf(p, changed[p] ? 0 : 1);
      queue.addIf(q, changed[q] ? 0 : 1);
      changed[p] = true;
      changed[q] = true;
    }
  }

  private void sortByLength() {
    int count = edges.size() / 2;
    if (count > classes.length) {
      classes = new int[count + count / 4];
      sorted = new int[2 * classes.length];
    }
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    for (int i = 0; i < count; i++) {
      double square = graph.plane().square(edges.get(2 * i), edges.get(2 * i + 1));
      classes[i] = (int) (Double.doubleToRawLongBits(square) >>> CLASS_SHIFT);
      starts[classes[i]] += 2;
      least = Math.min(least, classes[i]);
      greatest = Math.max(greatest, classes[i]);
    }
    for (int length = greatest, total = 0; length >= least; length--) {
      total += starts[length];
      starts[length] = total - starts[length];
    }
    scatter(count);
    Arrays.fill(starts, least, greatest + 1, 0);
  }

  private void scatter(int count) {
    for (int i = 0; i < count; i++) {
      int at = starts[classes[i]];
      starts[classes[i]] = at + 2;
      sorted[at] = edges.get(2 * i);
      sorted[at + 1] = edges.get(2 * i + 1);
    }
  }
}
