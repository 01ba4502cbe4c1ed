package org.mwt.engine.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.number.Interval;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.face.FaceSolver;
import org.mwt.engine.solve.face.StopWeights;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;
import org.mwt.engine.solve.mesh.BetaEdges;
import org.mwt.engine.solve.mesh.Candidates;
import org.mwt.engine.solve.mesh.Delaunay;
import org.mwt.engine.solve.mesh.Flips;
import org.mwt.engine.solve.mesh.Greedy;
import org.mwt.engine.solve.mesh.Mesh;
import org.mwt.engine.solve.prune.CertainEdges;
import org.mwt.engine.solve.prune.IslandLinks;
import org.mwt.engine.solve.prune.LmtSkeleton;
import org.mwt.engine.solve.prune.LocalMinimality;

/** Takes one problem through the solver's stages. */
final class Run {
  /** Edges between points with more candidates are cheaper to leave to the polygon program. */
  private static final int CROWDED = 48;

  private static final int CROWDED_WITHOUT_DIAMONDS = 1024;

  /** Up to this size, a search that was cut short is completed greedily and not only by flips. */
  private static final int MOST_GREEDY = 50_000;

  /** The search goes so much of the threshold past it, so that the exact comparison agrees. */
  private static final double ROOM_MARGIN = 0x1p-40;

  private final Problem problem;
  private final Job job;
  private final @Nullable BigDecimal threshold;
  private final List<Solution.Stage> stages = new ArrayList<>();
  private long stageStart = System.nanoTime();
  private final PointTree tree;
  private final Plane plane;
  private final Sites sites;
  final ForbiddenEdges forbidden;
  private @Nullable Constraints constraints;

  /** The edges that the last search chose, and the best lower bound of any. */
  private int[] known = {};

  private BigDecimal proved = BigDecimal.ZERO;

  Run(Problem problem, Job job, @Nullable BigDecimal threshold) {
    this.problem = problem;
    this.threshold = threshold;
    this.job = job;
    sites = new Sites(problem.points, job);
    tree = sites.tree;
    plane = sites.plane;
    forbidden = new ForbiddenEdges(new EdgeSet(sites.toPoints(problem.forbidden)), tree);
    endStage("tree", 0, 0);
  }

  private void endStage(String name, int candidates, int certain) {
    long now = System.nanoTime();
    stages.add(new Solution.Stage(name, Duration.ofNanos(now - stageStart), candidates, certain));
    stageStart = now;
  }

  private void endStage(String name, Graph graph) {
    endStage(name, graph.countEdges(), graph.countCertain());
  }

  private void endStage(String name, Graph graph, FaceSolver faces) {
    int certain = graph.countCertain();
    endStage(
        name, faces.isComplete() && !faces.hasSearch() ? certain : graph.countEdges(), certain);
  }

  private Constraints constraints() {
    if (constraints == null) {
      constraints = new Constraints(problem, sites, job);
    }
    return constraints;
  }

  private LocalMinimality rule() {
    return new LocalMinimality(plane, constraints == null ? EdgeSet.EMPTY : constraints.forbidden);
  }

  Solution solve() {
    if (Delaunay.offLine(plane) < 0) {
      return solution(path(), null);
    }
    if (threshold != null) {
      Solution quick = atFirstSight();
      if (quick != null) {
        return quick;
      }
    }
    try {
      constraints();
      forbidden.guessPenalties(job);
      Solution solution = null;
      while (solution == null) {
        solution = search(candidates(true));
      }
      return solution;
    } catch (Job.Exhausted e) {
      return improvise();
    } catch (LimitException e) {
      if (!job.isTimed()) {
        throw new LimitException(
            e.reason() + "; a time limit gives a triangulation that may not be optimal");
      }
      return improvise();
    }
  }

  /** Returns the Delaunay triangulation if it or its bound settles the threshold, else null. */
  private @Nullable Solution atFirstSight() {
    if (problem.forbidden.length > 0) {
      return null;
    }
    proved = nearestNeighbours();
    Solution quick = fromMesh("first look", proved);
    return quick.withinThreshold().isPresent() ? quick : null;
  }

  /** Returns what the threshold leaves for the chords that are not yet certain. */
  private StopWeights room(Graph graph) {
    if (threshold == null) {
      return StopWeights.NONE;
    }
    Interval certain = new LengthSum(plane, graph.edges(true)).bounds();
    double margin = ROOM_MARGIN * Math.abs(inCells(threshold));
    return new StopWeights(
        inCells(threshold.subtract(certain.high())) - margin,
        inCells(threshold.subtract(certain.low())) + margin);
  }

  private double inCells(BigDecimal weight) {
    return weight.divide(plane.unit(), MathContext.DECIMAL128).doubleValue();
  }

  /** Returns null if a forbidden edge was chosen, and now weighs more. */
  private @Nullable Solution search(Graph graph) {
    prune(graph, usesDiamonds() || isConnected(graph) ? CROWDED : CROWDED_WITHOUT_DIAMONDS);
    FaceSolver faces = solvePolygons(graph);
    if (faces.isComplete() && !job.expired() && faces.hasCrowdedIslands()) {
      faces.keepOnlyIslands();
      prune(graph, Integer.MAX_VALUE);
      faces = solvePolygons(graph);
    }
    faces.solveIslands(tree, rule());
    endStage("islands", graph, faces);
    if (faces.hasSearch()) {
      faces.search(room(graph));
      endStage("search", graph, faces);
    }
    int[] edges = graph.edges(true);
    if (faces.isComplete()
        && !forbidden.areBanned()
        && edges.length != 2 * constraints().area().countEdges()) {
      throw new IllegalStateException("the solver's edges are no triangulation");
    } else if (faces.isComplete() && problem.forbidden.length == 0) {
      return solution(edges, null);
    }
    known = IntStream.concat(IntStream.of(edges), IntStream.of(faces.proposals())).toArray();
    proved = proved.max(new LengthSum(plane, edges).bounds().low().add(faces.openBound()));
    if (!faces.isComplete()
        && (job.expired() || (threshold != null && proved.compareTo(threshold) > 0))) {
      return improvise();
    } else if (forbidden.raiseAmong(known)) {
      return null;
    } else if (!faces.isComplete()) {
      return improvise();
    } else if (forbidden.areBanned()) {
      constraints().adopt(edges, job.overtime(plane.size()));
      if (edges.length != 2 * constraints().area().countEdges()) {
        throw Constraints.noneAllowed();
      }
    }
    return solution(edges, null);
  }

  private boolean usesDiamonds() {
    return constraints().implied && !forbidden.areBanned() && forbidden.penalties.isEmpty();
  }

  private Graph candidates(boolean beta) {
    Constraints held = constraints();
    if (problem.forbidden.length > 0) {
      held.release();
    }
    if (!held.implied) {
      Delaunay.restore(held.mesh, job);
    }
    endStage("Delaunay", 0, 0);
    if (beta && !forbidden.areBanned()) {
      BetaEdges.fix(held.mesh, forbidden.disturbed(held.mesh, job), job);
      endStage("beta", 0, 0);
    }
    if (usesDiamonds()) {
      Graph graph = Candidates.diamonds(held.area(), job);
      endStage("diamond", graph);
      return graph;
    }
    Graph graph = Candidates.visible(held.area(), job);
    if (forbidden.areBanned()) {
      graph.retain((point, halfEdge) -> !held.forbidden.contains(point, graph.target(halfEdge)));
    }
    endStage("visibility", graph);
    return graph;
  }

  private static boolean isConnected(Graph graph) {
    UnionFind components = graph.components();
    return IntStream.range(0, graph.size())
        .allMatch(point -> components.find(point) == components.find(0));
  }

  private FaceSolver solvePolygons(Graph graph) {
    known = job.expired() ? graph.edges(true) : known;
    FaceSolver faces = new FaceSolver(graph, forbidden.penalties, job);
    endStage("faces", graph);
    faces.solvePolygons();
    endStage("polygons", graph);
    return faces;
  }

  private void prune(Graph graph, int mostDegree) {
    LmtSkeleton.prune(tree, graph, rule(), mostDegree, job);
    endStage("LMT", graph);
    CertainEdges.markUncrossed(graph, job);
    if (forbidden.areBanned()) {
      constraints().adopt(graph.edges(true), job.overtime(plane.size()));
    } else {
      Mesh mesh = constraints().mesh;
      IslandLinks.mark(tree, mesh, graph, rule(), forbidden.disturbed(mesh, job), job);
    }
    graph.retain((point, halfEdge) -> true);
    endStage("uncrossed", graph);
  }

  /** Completes what is known to a triangulation without search. */
  private Solution improvise() {
    proved = proved.max(nearestNeighbours());
    Constraints held = constraints();
    Job overtime = job.overtime(plane.size());
    try {
      held.adopt(held.allowed(known), overtime);
      if (plane.size() <= MOST_GREEDY) {
        Greedy.complete(held.mesh, held.forbidden, overtime);
      }
    } catch (Job.Exhausted e) {
      // The mesh is a triangulation after each step.
    }
    held.release();
    overtime = job.overtime(plane.size());
    try {
      Flips.shorten(held.mesh, held.forbidden, overtime);
      if (!held.forbidden.isEmpty()) {
        forbidden.displace(held.mesh, overtime);
        Flips.shorten(held.mesh, held.forbidden, overtime);
      }
    } catch (Job.Exhausted e) {
      // And after each flip.
    }
    return fromMesh("completion", proved);
  }

  Solution greedy() {
    if (Delaunay.offLine(plane) < 0) {
      return solution(path(), null);
    }
    BigDecimal bound = nearestNeighbours();
    try {
      Greedy.complete(constraints().mesh, constraints().forbidden, job.overtime(plane.size()));
    } catch (Job.Exhausted e) {
      throw new LimitException("the time ran out before the greedy triangulation was complete");
    }
    return fromMesh("greedy", bound);
  }

  Solution delaunay() {
    if (Delaunay.offLine(plane) < 0) {
      return solution(path(), null);
    }
    if (!restoreDelaunay()) {
      throw new LimitException("the time ran out before the Delaunay triangulation was complete");
    }
    return fromMesh("Delaunay", nearestNeighbours());
  }

  /** Returns whether there was time for it. */
  private boolean restoreDelaunay() {
    try {
      Delaunay.restore(constraints().mesh, job.overtime(plane.size()));
      return true;
    } catch (Job.Exhausted e) {
      return false;
    }
  }

  private Solution fromMesh(String stage, BigDecimal bound) {
    int[] edges = constraints().area().edges();
    for (int i = 0; i < edges.length; i += 2) {
      if (constraints().forbidden.contains(edges[i], edges[i + 1])) {
        throw new LimitException("no triangulation without a forbidden edge was found");
      }
    }
    endStage(stage, edges.length / 2, edges.length / 2);
    return solution(edges, bound);
  }

  /**
   * Each point has two edges or more, and each edge two ends. So a triangulation weighs at least
   * the sum of the distances to the nearest visible neighbours, which are Delaunay edges.
   */
  private BigDecimal nearestNeighbours() {
    if (!restoreDelaunay()) {
      return BigDecimal.ZERO;
    }
    int[] edges = constraints().area().edges();
    int[] nearest = new int[2 * plane.size()];
    Arrays.setAll(nearest, i -> i / 2);
    for (int i = 0; i < edges.length; i++) {
      int point = edges[i];
      int best = nearest[2 * point + 1];
      if (best == point || plane.compareLengths(point, edges[i ^ 1], point, best) < 0) {
        nearest[2 * point + 1] = edges[i ^ 1];
      }
    }
    return new LengthSum(plane, nearest).bounds().low();
  }

  Skeleton skeleton(Skeleton.Kind kind) {
    if (Delaunay.offLine(plane) < 0) {
      return new Skeleton(sites.toPositions(path()), new int[0]);
    }
    Graph graph;
    try {
      if (problem.forbidden.length > 0) {
        forbidden.ban();
      }
      graph = candidates(kind != Skeleton.Kind.DIAMOND);
    } catch (Job.Exhausted e) {
      throw new LimitException("the time ran out before there was a skeleton to draw");
    }
    if (kind == Skeleton.Kind.BETA) {
      graph.retain((point, halfEdge) -> graph.isCertain(halfEdge));
    } else if (kind == Skeleton.Kind.LMT) {
      LmtSkeleton.prune(tree, graph, rule(), Integer.MAX_VALUE, job);
      CertainEdges.markUncrossed(graph, job);
    }
    return new Skeleton(
        sites.toPositions(graph.edges(true)), sites.toPositions(graph.edges(false)));
  }

  /** Points on a line have one triangulation: the path along it. */
  private int[] path() {
    if (problem.outline.length > 0) {
      throw new InfeasibleException("the polygon encloses no area");
    }
    int[] order = IntList.order(plane.size(), plane::compare);
    int[] edges = new int[2 * Math.max(0, order.length - 1)];
    Arrays.setAll(edges, i -> order[(i + 1) / 2]);
    Constraints.refuse(new EdgeSet(sites.toPoints(problem.forbidden)), edges, sites);
    return edges;
  }

  private Solution solution(int[] edges, @Nullable BigDecimal bound) {
    LengthSum lengths = new LengthSum(plane, edges);
    endStage("weight", edges.length / 2, edges.length / 2);
    return new Solution(sites, edges, lengths, bound, threshold, stages);
  }
}
