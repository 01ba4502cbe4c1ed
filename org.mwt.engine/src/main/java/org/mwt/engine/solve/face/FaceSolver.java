package org.mwt.engine.solve.face;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;
import org.mwt.engine.solve.prune.LocalMinimality;

/** Triangulates the faces of a graph's certain edges, and marks the chosen chords as certain. */
public final class FaceSolver {
  private static final int BATCH = 256;

  private final Graph graph;
  private final Job job;
  private final Faces faces;
  private final int[] simple;
  private final int[] withIslands;

  /** The half-edges that are chords of faces that remain open. */
  private final boolean[] open;

  private BigDecimal openBound = BigDecimal.ZERO;
  private volatile boolean complete = true;

  /** Takes a graph that has no gaps between its half-edges. */
  public FaceSolver(Graph graph, Job job) {
    this.graph = graph;
    this.job = job;
    faces = new Faces(graph, job);
    simple = faces.list(false);
    withIslands = faces.list(true);
    open = new boolean[graph.capacity()];
  }

  public void solvePolygons() {
    // A few large polygons should not end up in one batch.
    int batch = Math.min(BATCH, 1 + simple.length / (64 * job.threads()));
    job.run(
        "polygons",
        (simple.length + batch - 1) / batch,
        () -> {
          IntList buffer = new IntList();
          return task -> {
            for (int i = task * batch; i < Math.min(simple.length, (task + 1) * batch); i++) {
              Face face = faces.build(simple[i], buffer);
              try {
                commit(face, PolygonProgram.solve(face, job));
              } catch (Job.Exhausted e) {
                leaveOpen(face, BigDecimal.ZERO);
              }
            }
          };
        });
  }

  /** Whether a face with islands has a chord with more than so many edges at both ends. */
  public boolean hasCrowdedIslands(int degree) {
    IntList buffer = new IntList();
    return Arrays.stream(withIslands)
        .mapToObj(outer -> faces.build(outer, buffer))
        .anyMatch(
            face ->
                IntStream.range(0, face.slots())
                    .anyMatch(
                        slot ->
                            graph.degree(face.tails[slot]) > degree
                                && graph.degree(face.heads[slot]) > degree));
  }

  public void postponeIslands() {
    IntList buffer = new IntList();
    Arrays.stream(withIslands).forEach(outer -> keepChords(faces.build(outer, buffer)));
  }

  public void solveIslands(PointTree tree, LocalMinimality rule) {
    if (withIslands.length == 0) {
      return;
    }
    job.runDeep(
        () ->
            job.run(
                "islands",
                withIslands.length,
                () ->
                    task -> {
                      Face face = faces.build(withIslands[task], new IntList());
                      try {
                        commit(face, IslandSolver.solve(face, tree, rule, job));
                      } catch (Job.Exhausted e) {
                        leaveOpen(face, BigDecimal.ZERO);
                      }
                    }));
  }

  /** A face that has no triangulation gets no chords, and the caller finds edges missing. */
  private void commit(Face face, int @Nullable [] chords) {
    for (int i = 0; chords != null && i < chords.length; i++) {
      graph.markHalf(face.halfEdges[chords[i]]);
      graph.markHalf(face.halfEdges[face.twins[chords[i]]]);
    }
  }

  private void keepChords(Face face) {
    for (int halfEdge : face.halfEdges) {
      open[halfEdge] = true;
    }
  }

  private void leaveOpen(Face face, BigDecimal bound) {
    keepChords(face);
    BigDecimal best = bound.max(shortestChords(face));
    synchronized (this) {
      openBound = openBound.add(best);
      complete = false;
    }
  }

  /** Any triangulation weighs at least as much as the same number of the shortest chords. */
  private static BigDecimal shortestChords(Face face) {
    double[] lengths =
        IntStream.range(0, face.slots())
            .filter(slot -> face.twins[slot] > slot)
            .mapToDouble(face::length)
            .sorted()
            .limit(face.chordsNeeded())
            .toArray();
    double sum = 0;
    for (double length : lengths) {
      sum += length;
    }
    return new BigDecimal(sum / LengthSum.separation(lengths.length)).multiply(face.plane.unit());
  }

  /** Removes the candidates that were not chosen, except in open faces. */
  public void finish() {
    graph.retain((point, halfEdge) -> graph.isCertain(halfEdge) || open[halfEdge]);
  }

  /** Whether no face was given up. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns a lower bound on the weight of the chords of the faces that were given up. */
  public synchronized BigDecimal openBound() {
    return openBound;
  }
}
