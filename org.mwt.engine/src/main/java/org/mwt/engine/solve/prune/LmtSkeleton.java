package org.mwt.engine.solve.prune;

import java.util.Arrays;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;

/**
 * Removes each uncertain edge that is locally minimal between no two triangles of the graph, until
 * none is left (Dickerson, Keil and Montague).
 *
 * <p>The test of an edge reads and writes the lists of its two ends alone. So subtrees of points
 * are pruned in parallel, then ever larger ones, and the result does not depend on the threads.
 */
public final class LmtSkeleton {
  /** The first subtrees have this height, and fit in a processor's cache. */
  private static final int FIRST_LEVELS = 9;

  private static final int LEVELS_PER_ROUND = 4;

  private final Graph graph;
  private final Plane plane;
  private final LocalMinimality rule;
  private final int mostDegree;
  private final Job job;

  /** The points that have lost an edge since their edges were last tested. */
  private final boolean[] changed;

  /** The points that have an untested edge to another subtree. */
  private final boolean[] border;

  private LmtSkeleton(Graph graph, LocalMinimality rule, int mostDegree, Job job) {
    this.graph = graph;
    this.plane = graph.plane();
    this.rule = rule;
    this.mostDegree = mostDegree;
    this.job = job;
    changed = new boolean[graph.size()];
    border = new boolean[graph.size()];
    Arrays.fill(border, true);
  }

  /**
   * Prunes the graph, whose outline must be certain, for as long as there is time. An edge is left
   * alone while both its ends have more than {@code mostDegree} edges.
   */
  public static void prune(
      PointTree tree, Graph graph, LocalMinimality rule, int mostDegree, Job job) {
    LmtSkeleton skeleton = new LmtSkeleton(graph, rule, mostDegree, job);
    int level = Math.max(0, tree.depth() - FIRST_LEVELS);
    for (; level >= 0; level = level == 0 ? -1 : Math.max(0, level - LEVELS_PER_ROUND)) {
      int nodes = 1 << level;
      job.run(
          "LMT",
          nodes,
          () -> {
            Worker worker = skeleton.new Worker();
            return task -> worker.prune(tree.from(nodes + task), tree.to(nodes + task));
          });
    }
  }

  /** The buffers of one thread. */
  private final class Worker {
    /** For each neighbour of the point in hand, 1 + its place in that point's list. */
    private final int[] places = new int[graph.size()];

    private int[] common = new int[0];
    private int[] tips = new int[0];
    private int[] doomed = new int[0];

    void prune(int from, int to) {
      System.arraycopy(border, from, changed, from, to - from);
      Arrays.fill(border, from, to, false);
      for (boolean again = true; again; ) {
        again = false;
        for (int p = from; p < to; p++) {
          if (changed[p]) {
            if ((p % 256 == 0 || graph.degree(p) > 256) && job.expired()) {
              return;
            }
            changed[p] = false;
            again |= prunePoint(p, from, to);
          }
        }
      }
    }

    private boolean prunePoint(int p, int from, int to) {
      int first = graph.first(p);
      int degree = graph.degree(p);
      if (degree + 2 > common.length) {
        common = new int[2 * degree + 2];
        tips = new int[common.length];
        doomed = new int[common.length];
      }
      for (int i = 0; i < degree; i++) {
        places[graph.target(first + i)] = i + 1;
      }
      int removed = 0;
      for (int i = 0; i < degree; i++) {
        int q = graph.target(first + i);
        if (graph.isCertain(first + i)) {
          continue;
        } else if (q < from || q >= to) {
          border[p] = true;
        } else if (isMine(p, q) && !hasCertificate(p, i, q)) {
          graph.removeHalf(q, graph.find(q, p));
          places[q] = 0;
          changed[q] = true;
          doomed[removed++] = first + i;
        }
      }
      for (int i = 0; i < degree; i++) {
        places[graph.target(first + i)] = 0;
      }
      for (int i = removed - 1; i >= 0; i--) {
        graph.removeHalf(p, doomed[i]);
      }
      changed[p] = removed > 0;
      return removed > 0;
    }

    /** An edge whose other end is still to be visited is tested from there. */
    private boolean isMine(int p, int q) {
      return !changed[q] && Math.min(graph.degree(p), graph.degree(q)) <= mostDegree;
    }

    /**
     * Going around q from p, a common neighbour spans an empty triangle only if it is nearer to q
     * in the order around p than all before it.
     */
    private boolean hasCertificate(int p, int place, int q) {
      int first = graph.first(p);
      int degree = graph.degree(p);
      int count = 0;
      int split = 0;
      for (int h = graph.first(q), end = graph.end(q); h < end; h++) {
        int r = graph.target(h);
        int other = places[r];
        common[count] = other;
        count += -other >>> 31;
        split = r == p ? count : split;
      }
      int rights = 0;
      int nearest = degree;
      for (int i = 0, at = split; i < count && nearest > 1; i++, at++) {
        at = at == count ? 0 : at;
        int steps = place + 1 - common[at];
        steps += steps >> 31 & degree;
        if (steps < nearest) {
          int tip = graph.target(first + common[at] - 1);
          if (plane.orientation(p, q, tip) >= 0) {
            break;
          }
          nearest = steps;
          tips[rights++] = tip;
        }
      }
      nearest = degree;
      for (int i = 0, at = split - 1; rights > 0 && i < count && nearest > 1; i++, at--) {
        at = at < 0 ? count - 1 : at;
        int steps = common[at] - 1 - place;
        steps += steps >> 31 & degree;
        if (steps < nearest) {
          int tip = graph.target(first + common[at] - 1);
          if (plane.orientation(p, q, tip) <= 0) {
            break;
          }
          nearest = steps;
          for (int j = 0; j < rights; j++) {
            if (rule.mayHold(p, q, tip, tips[j])) {
              return true;
            }
          }
        }
      }
      return false;
    }
  }
}
