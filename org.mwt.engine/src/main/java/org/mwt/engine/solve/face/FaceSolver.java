package org.mwt.engine.solve.face;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;
import org.mwt.engine.solve.prune.LocalMinimality;
import org.mwt.engine.solve.prune.Penalties;

/** Triangulates the faces of a graph's certain edges, and marks the chosen chords as certain. */
public final class FaceSolver {
  private static final int BATCH = 256;

  /** A face with more slots is large. */
  private static final int LARGE = 100_000;

  /** With more slots for each corner, a face that is given up gets no bound from its chords. */
  private static final int MOST_SORTED = 1000;

  /** With more slots for each corner, the triangles take longer to sift than a ring to solve. */
  private static final int CROWDED = 24;

  /** The sieve takes as long for so many pairs of slots as a pass over the graph for a point. */
  private static final double SIFTED_PER_POINT = 5;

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

  private final List<NeckSearch> searches = Collections.synchronizedList(new ArrayList<>());
  private final IntList proposals = new IntList();

  /** In cells, and rounded down. */
  private volatile double openBound;

  private volatile boolean complete = true;

  /** Takes a graph that has no gaps between its half-edges. */
  public FaceSolver(Graph graph, Penalties penalties, Job job) {
    this.graph = graph;
    this.job = job;
    faces = new Faces(graph, penalties, job);
    simple = faces.list(false);
    withIslands = faces.list(true);
  }

  public void solvePolygons() {
    solveEach("polygons", simple, (face, own) -> commit(face, PolygonProgram.solve(face, own)));
  }

  /** Whether a face with several islands has so many chords that they should be pruned further. */
  public boolean hasCrowdedIslands() {
    IntList buffer = new IntList();
    return Arrays.stream(withIslands)
        .mapToObj(outer -> faces.build(outer, buffer))
        .anyMatch(
            face ->
                isCrowded(face)
                    && !RingProgram.takes(face)
                    && (double) face.slots() * face.slots() / face.cornerCount()
                        > SIFTED_PER_POINT * graph.size());
  }

  private static boolean isCrowded(Face face) {
    return face.slots() > CROWDED * face.cornerCount();
  }

  /**
   * Removes the candidates that are neither chosen nor in a face with islands. That ends its use.
   */
  public void keepOnlyIslands() {
    boolean[] kept = new boolean[graph.capacity()];
    IntList buffer = new IntList();
    for (int outer : withIslands) {
      for (int halfEdge : faces.build(outer, buffer).halfEdges) {
        kept[halfEdge] = true;
      }
    }
    graph.retain((point, halfEdge) -> kept[halfEdge] || graph.isCertain(halfEdge));
  }

  /** Solves the faces with islands that elimination can, and keeps the others for the search. */
  public void solveIslands(PointTree tree, LocalMinimality rule) {
    if (withIslands.length > 0) {
      job.runDeep(
          () ->
              solveEach(
                  "islands", withIslands, (face, own) -> solveWithIslands(face, tree, rule, own)));
      searches.sort(Comparator.comparingInt(search -> search.face.halfEdges[0]));
    }
  }

  /** Small faces go to the threads in batches. Then each large one gets all threads. */
  private void solveEach(String stage, int[] outers, BiConsumer<Face, Job> method) {
    int batch = Math.min(BATCH, 1 + outers.length / (64 * job.threads()));
    Job alone = job.inOneThread();
    Queue<Face> large = new ConcurrentLinkedQueue<>();
    job.run(
        stage,
        (outers.length + batch - 1) / batch,
        () -> {
          IntList buffer = new IntList();
          return task -> {
            for (int i = task * batch; i < Math.min(outers.length, (task + 1) * batch); i++) {
              Face face = faces.build(outers[i], buffer);
              if (face.slots() > LARGE) {
                large.add(face);
              } else {
                attempt(face, alone, method);
              }
            }
          };
        });
    for (Face face : large) {
      attempt(face, job, method);
    }
  }

  private void attempt(Face face, Job own, BiConsumer<Face, Job> method) {
    try {
      if (face.slots() > LARGE) {
        own.check();
      }
      method.accept(face, own);
    } catch (Job.Exhausted e) {
      leaveOpen(face, 0, null);
    }
  }

  private void solveWithIslands(Face face, PointTree tree, LocalMinimality rule, Job own) {
    if (RingProgram.takes(face) && isCrowded(face)) {
      commit(face, RingProgram.solve(face, own));
      return;
    }
    Triangles triangles = EmptyTriangles.of(face, new Corners(face), tree, own);
    for (SiftedFace part :
        SiftedFace.cut(face, triangles, rule, own, certain -> commit(face, certain))) {
      attempt(part.face(), own, (same, timed) -> solvePart(part, rule, timed));
    }
  }

  private void solvePart(SiftedFace part, LocalMinimality rule, Job own) {
    if (part.isPlain()) {
      commit(part.face(), part.solvePlain(own));
      return;
    }
    NeckCells cells = NeckCells.of(part);
    TriangleSearch search = new TriangleSearch(part, rule, own);
    if (cells.hasLooseIslands() && search.solve()) {
      commit(part.face(), search.best());
      return;
    }
    try {
      solveByNecks(cells, own);
    } catch (Job.Exhausted e) {
      if (!cells.hasLooseIslands() && search.solve()) {
        commit(part.face(), search.best());
      } else {
        leaveOpen(part.face(), search.lowerBound(), search.best());
      }
    }
  }

  private void solveByNecks(NeckCells cells, Job own) {
    Face face = cells.face();
    Choices choices = new Choices(face);
    long steps = StepBudget.STEPS + STEPS_PER_TRIANGLE * cells.triangles().count();
    NeckNetwork network = cells.tabulate(choices, new StepBudget(steps, own));
    network = network.eliminate(network.plan(SMALL_TABLE));
    if (network.size() > 0) {
      searches.add(
          new NeckSearch(face, network, network.plan(StepBudget.STEPS).entries(), choices, job));
    } else {
      int root = network.settledNode();
      commit(face, root == Choices.NONE ? null : choices.resolve(root, own));
    }
  }

  /** Whether any face is left for the {@link #search}. */
  public boolean hasSearch() {
    return !searches.isEmpty();
  }

  /** Searches the faces that are left, in turns, and gives each the best chords that were found. */
  public void search(StopWeights stop) {
    job.runDeep(
        () -> {
          for (boolean active = true; active; ) {
            active = false;
            for (NeckSearch search : searches) {
              active |= advance(search, stop);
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
        leaveOpen(search.face, search.lowerBound(), chords);
      }
    }
    searches.clear();
  }

  /** Gives a search another round, unless that is of no use. */
  private boolean advance(NeckSearch search, StopWeights stop) {
    double others = openBound;
    double othersAtMost = complete ? 0 : Double.POSITIVE_INFINITY;
    for (NeckSearch other : searches) {
      others += other.equals(search) ? 0 : other.lowerBound();
      othersAtMost += other.equals(search) ? 0 : other.upperBound();
    }
    double enough = stop.enough() - othersAtMost;
    double hopeless = stop.hopeless() - others;
    if (!search.canAdvance()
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

  private void leaveOpen(Face face, double bound, int @Nullable [] chords) {

    double best = Math.max(bound, shortestChords(face));
    synchronized (this) {
      openBound = Math.max(0, Math.nextDown(openBound + best));
      complete = false;
      if (chords != null) {
        Arrays.stream(face.ends(chords)).forEach(proposals::add);
      }
    }
  }

  /** Any triangulation weighs at least as much as the same number of the shortest chords. */
  private static double shortestChords(Face face) {
    if (face.slots() / face.cornerCount() > MOST_SORTED) {
      return 0;
    }
    double[] lengths =
        IntStream.range(0, face.slots())
            .filter(slot -> face.twins[slot] > slot)
            .mapToDouble(face::weight)
            .sorted()
            .limit(face.chordsNeeded())
            .toArray();
    double sum = 0;
    for (double length : lengths) {
      sum += length;
    }
    return sum / LengthSum.separation(lengths.length);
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
