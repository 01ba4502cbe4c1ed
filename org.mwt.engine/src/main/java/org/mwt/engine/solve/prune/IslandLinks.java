package org.mwt.engine.solve.prune;

import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;
import org.mwt.engine.solve.mesh.Mesh;

/**
 * Joins islands by short certain edges, where points have too many candidates for the other tests.
 * The proof of the β-skeleton needs only that no edge which crosses pq ends in the circles of pq.
 * So pq is certain if no candidate from a point in those circles crosses it.
 */
public final class IslandLinks {
  /** With fewer edges for each point, the other tests have done better. */
  private static final int CROWDED = 24;

  private static final int MOST_NEAR = 32;
  private static final int MOST_DEGREE = 8192;

  private final PointTree tree;
  private final Graph graph;
  private final Plane plane;
  private final Certificates certificates;

  private IslandLinks(PointTree tree, Graph graph, LocalMinimality rule) {
    this.tree = tree;
    this.graph = graph;
    plane = graph.plane();
    certificates = new Certificates(graph, rule);
  }

  /** Tries the mesh's edges at crowded points, with some exceptions, while there is time. */
  public static void mark(
      PointTree tree, Mesh mesh, Graph graph, LocalMinimality rule, EdgeSet except, Job job) {
    if (graph.countEdges() < CROWDED * (long) graph.size()) {
      return;
    }
    UnionFind islands = graph.components();
    IslandLinks links = new IslandLinks(tree, graph, rule);
    for (int p = 0; p < graph.size(); p++) {
      if (graph.degree(p) > CertainEdges.MOST_DEGREE) {
        for (int q : mesh.neighbours(p)) {
          if (islands.find(p) != islands.find(q)
              && !except.contains(p, q)
              && !job.expired()
              && links.isCertain(p, q)
              && graph.mark(p, q)) {
            islands.join(p, q);
          }
        }
      }
    }
  }

  private boolean isCertain(int p, int q) {
    int[] near = tree.near(p, q, Exclusion.BETA_DIAMETER * plane.length(p, q), MOST_NEAR);
    if (near.length > MOST_NEAR) {
      return false;
    }
    IntList crossing = new IntList();
    for (int r : near) {
      if (r != p && r != q && Exclusion.mayIntrude(plane, p, q, r)) {
        if (graph.degree(r) > MOST_DEGREE) {
          return false;
        }
        for (int halfEdge = graph.first(r); halfEdge < graph.end(r); halfEdge++) {
          if (plane.cross(p, q, r, graph.target(halfEdge))) {
            crossing.add(r, graph.target(halfEdge));
          }
        }
      }
    }
    for (int i :
        IntList.order(
            crossing.size() / 2,
            (a, b) ->
                plane.compareLengths(
                    crossing.get(2 * b),
                    crossing.get(2 * b + 1),
                    crossing.get(2 * a),
                    crossing.get(2 * a + 1)))) {
      certificates.removeIfNone(crossing.get(2 * i), crossing.get(2 * i + 1));
      if (graph.find(crossing.get(2 * i), crossing.get(2 * i + 1)) >= 0) {
        return false;
      }
    }
    return true;
  }
}
