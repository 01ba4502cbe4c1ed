package org.mwt.engine.solve.face;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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

  /** In a long tube, each triangle needs a few steps. */
  private static final long STEPS_PER_TRIANGLE = 50;

  /** Necks are eliminated at once while their tables have at most so many entries. */
  private static final int SMALL_TABLE = 64;

  /** Without a time limit, the search of a face starts no round after so many steps. */
  private static final double MOST_SEARCH_STEPS = 2e10;

  private final Graph graph;
  private final Job job;
  private final Faces faces;
  private final int[] simple;
  private final int[] withIslands;

  /** The half-edges that are chords of faces that remain open. */
  private final boolean[] open;

  private final List<NeckSearch> searches = new ArrayList<>();
  private final IntList proposals = new IntList();

  /** In cells, and rounded down. */
  private volatile double openBound;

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
                leaveOpen(face, 0);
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

  /** Solves the faces with islands that elimination can, and keeps the others for the search. */
  public void solveIslands(PointTree tree, LocalMinimality rule) {
    if (withIslands.length == 0) {
      return;
    }
    @Nullable NeckSearch[] wide = new NeckSearch[withIslands.length];
    job.runDeep(
        () ->
            job.run(
                "islands",
                withIslands.length,
                () ->
                    task -> {
                      Face face = faces.build(withIslands[task], new IntList());
                      try {
                        wide[task] = eliminate(face, tree, rule);
                      } catch (Job.Exhausted e) {
                        leaveOpen(face, 0);
                      }
                    }));
    Arrays.stream(wide).filter(Objects::nonNull).forEach(searches::add);
  }

  private @Nullable NeckSearch eliminate(Face face, PointTree tree, LocalMinimality rule) {
    Corners corners = new Corners(face);
    TriangleSieve sieve = new TriangleSieve(face, corners, rule, job);
    Triangles triangles = sieve.sift(EmptyTriangles.of(face, corners, tree, job));
    List<int[]> necks = Necks.find(face, corners, triangles, sieve.certain(triangles));
    Choices choices = new Choices(face);
    StepBudget effort =
        new StepBudget(StepBudget.STEPS + STEPS_PER_TRIANGLE * triangles.count(), job);
    NeckNetwork network = new Cells(face, corners, triangles, necks).tabulate(choices, effort);
    network = network.eliminate(network.plan(SMALL_TABLE));
    if (network.size() > 0) {
      return new NeckSearch(face, network, choices, job);
    }
    int root = network.settledNode();
    commit(face, root == Choices.NONE ? null : choices.resolve(root, job));
    return null;
  }

  /** Whether any face is left for the {@link #search}. */
  public boolean hasSearch() {
    return !searches.isEmpty();
  }

  /** Searches the faces that are left, in turns, and gives each the best chords that were found. */
  public void search(Threshold threshold) {
    job.runDeep(
        () -> {
          for (boolean active = true; active; ) {
            active = false;
            for (NeckSearch search : searches) {
              active |= advance(search, threshold);
            }
          }
        });
    for (NeckSearch search : searches) {
      int[] chords;
      boolean solved = search.isSolved();
      try {
        chords = search.chords();
      } catch (Job.Exhausted e) {
        chords = search.nearlyOptimalChords();
        solved = false;
      }
      if (solved) {
        commit(search.face, chords);
      } else {
        leaveOpen(search.face, search.lowerBound());
        for (int i = 0; chords != null && i < chords.length; i++) {
          proposals.add(search.face.tails[chords[i]], search.face.heads[chords[i]]);
        }
      }
    }
    searches.clear();
  }

  /** Gives a search another round, unless that is of no use. */
  private boolean advance(NeckSearch search, Threshold threshold) {
    double others = openBound;
    double othersAtMost = complete ? 0 : Double.POSITIVE_INFINITY;
    for (NeckSearch other : searches) {
      others += other.equals(search) ? 0 : other.lowerBound();
      othersAtMost += other.equals(search) ? 0 : other.upperBound();
    }
    double enough = threshold.enough() - othersAtMost;
    double hopeless = threshold.hopeless() - others;
    if (search.isSolved()
        || search.upperBound() <= enough
        || search.lowerBound() > hopeless
        || job.expired()
        || (!job.isTimed() && search.spent() > MOST_SEARCH_STEPS)) {
      return false;
    }
    search.advance(enough, hopeless);
    return true;
  }

  /** Returns the best chords that were found for faces that remain open, as pairs of points. */
  public int[] proposals() {
    return proposals.toArray();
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

  private void leaveOpen(Face face, double bound) {
    keepChords(face);
    double best = Math.max(bound, shortestChords(face));
    synchronized (this) {
      openBound = Math.max(0, Math.nextDown(openBound + best));
      complete = false;
    }
  }

  /** Any triangulation weighs at least as much as the same number of the shortest chords. */
  private static double shortestChords(Face face) {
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
    return sum / LengthSum.separation(lengths.length);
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
  public BigDecimal openBound() {
    return new BigDecimal(openBound).multiply(graph.plane().unit());
  }
}
