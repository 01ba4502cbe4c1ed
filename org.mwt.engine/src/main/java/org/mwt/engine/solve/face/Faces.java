package org.mwt.engine.solve.face;

import java.util.Arrays;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.prune.Penalties;

/** Splits a graph along its certain edges. A candidate whose ends lie in two faces is in none. */
final class Faces {
  private final Graph graph;
  private final Penalties penalties;
  private final int[] twins;

  /** The cycle to the left of each half-edge, from 1; or 0 if it was of no interest. */
  private final int[] cycleOf;

  private final int[] slotOf;

  /** For each cycle, the half-edge in its last slot. */
  private final IntList lasts = new IntList();

  /** For each cycle, the outer cycle of its face, and the face's next cycle or 0. */
  private final int[] outerOf;

  private final int[] nextCycle;

  Faces(Graph graph, Penalties penalties, Job job) {
    this.penalties = penalties;
    this.graph = graph;
    Job overtime = job.overtime(graph.size());
    Job.Both<Islands, int[]> both =
        job.both("faces", () -> new Islands(graph), () -> twins(graph, overtime));
    Islands islands = both.first();
    twins = both.second();
    cycleOf = new int[graph.capacity()];
    slotOf = new int[graph.capacity()];
    lasts.add(-1);
    for (int halfEdge = 0; halfEdge < twins.length; halfEdge++) {
      if (!graph.isCertain(halfEdge) && cycleOf[halfEdge] == 0) {
        trace(halfEdge);
      }
    }
    IntList shores = new IntList();
    for (int island = 0; island < islands.count(); island++) {
      if (islands.below(island) >= 0 && islands.shore(island) >= 0) {
        shores.add(trace(islands.shore(island)), trace(islands.below(island)));
      }
    }
    outerOf = new int[lasts.size()];
    nextCycle = new int[lasts.size()];
    group(shores);
    overtime.check();
  }

  private static int[] twins(Graph graph, Job job) {
    int[] twins = new int[graph.capacity()];
    for (int point = 0; point < graph.size(); point++) {
      job.check(point);
      for (int halfEdge = graph.first(point); halfEdge < graph.end(point); halfEdge++) {
        if (graph.target(halfEdge) > point) {
          twins[halfEdge] = graph.find(graph.target(halfEdge), point);
          twins[twins[halfEdge]] = halfEdge;
        }
      }
    }
    return twins;
  }

  /** Returns the half-edge in the next slot. */
  private int next(int halfEdge) {
    int at = graph.isCertain(halfEdge) ? twins[halfEdge] : halfEdge;
    int point = graph.target(twins[at]);
    return at == graph.first(point) ? graph.end(point) - 1 : at - 1;
  }

  private int trace(int start) {
    if (cycleOf[start] == 0) {
      int last = start;
      for (int halfEdge = start; cycleOf[halfEdge] == 0; halfEdge = next(halfEdge)) {
        cycleOf[halfEdge] = lasts.size();
        last = graph.isCertain(halfEdge) ? halfEdge : last;
      }
      lasts.add(last);
    }
    return cycleOf[start];
  }

  private void group(IntList shores) {
    UnionFind faces = new UnionFind(lasts.size());
    boolean[] isShore = new boolean[lasts.size()];
    for (int i = 0; i < shores.size(); i += 2) {
      faces.join(shores.get(i), shores.get(i + 1));
      isShore[shores.get(i)] = true;
    }
    int[] outer = new int[lasts.size()];
    for (int cycle = 1; cycle < lasts.size(); cycle++) {
      if (!isShore[cycle]) {
        outer[faces.find(cycle)] = cycle;
      }
    }
    Arrays.setAll(outerOf, cycle -> outer[faces.find(cycle)]);
    for (int cycle = 1; cycle < lasts.size(); cycle++) {
      if (isShore[cycle]) {
        nextCycle[cycle] = nextCycle[outerOf[cycle]];
        nextCycle[outerOf[cycle]] = cycle;
      }
    }
  }

  /** Returns the faces with islands, or those without, each named by its outer cycle. */
  int[] list(boolean withIslands) {
    IntList faces = new IntList();
    for (int cycle = 1; cycle < lasts.size(); cycle++) {
      if (outerOf[cycle] == cycle && (nextCycle[cycle] != 0) == withIslands) {
        faces.add(cycle);
      }
    }
    return faces.toArray();
  }

  /** Builds a face, with a buffer to work in. Different faces may be built at once. */
  Face build(int outer, IntList buffer) {
    buffer.clear();
    int cycles = 0;
    for (int cycle = outer; cycle != 0; cycle = nextCycle[cycle]) {
      cycles++;
    }
    int[] starts = new int[cycles + 1];
    for (int cycle = outer, i = 1; cycle != 0; cycle = nextCycle[cycle], i++) {
      int halfEdge = lasts.get(cycle);
      do {
        halfEdge = next(halfEdge);
        if (graph.isCertain(halfEdge) || outerOf[cycleOf[twins[halfEdge]]] == outer) {
          slotOf[halfEdge] = buffer.size();
          buffer.add(halfEdge);
        }
      } while (halfEdge != lasts.get(cycle));
      starts[i] = buffer.size();
    }
    int[] halfEdges = buffer.toArray();
    int[] tails = new int[halfEdges.length];
    int[] heads = new int[halfEdges.length];
    int[] slotTwins = new int[halfEdges.length];
    for (int slot = 0; slot < halfEdges.length; slot++) {
      int halfEdge = halfEdges[slot];
      tails[slot] = graph.target(twins[halfEdge]);
      heads[slot] = graph.target(halfEdge);
      slotTwins[slot] = graph.isCertain(halfEdge) ? -1 : slotOf[twins[halfEdge]];
    }
    return new Face(graph.plane(), penalties, halfEdges, tails, heads, slotTwins, starts);
  }
}
