package org.mwt.engine.solve.prune;

import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.PointTree;

/**
 * The edges whose two circles of 1.17682 times their length are empty. They are in every
 * minimum-weight triangulation (Keil; Cheng and Xu). One instance serves one thread.
 */
public final class BetaSkeleton implements PointTree.Region {
  private final PointTree tree;
  private final Plane plane;
  private int from;
  private int to;
  private double middleX;
  private double middleY;
  private double reach;

  public BetaSkeleton(PointTree tree) {
    this.tree = tree;
    this.plane = tree.plane();
  }

  /** Returns true only if the edge is in the skeleton. */
  public boolean contains(int a, int b) {
    from = a;
    to = b;
    middleX = plane.dx(a, b) / 2;
    middleY = plane.dy(a, b) / 2;
    reach = Exclusion.BETA_REACH * plane.length(a, b);
    return !tree.anyIn(this, a, a);
  }

  /** The same for a half-edge. Its neighbours in the graph are the likeliest intruders. */
  boolean contains(Graph graph, int point, int halfEdge) {
    int target = graph.target(halfEdge);
    int before = halfEdge > graph.first(point) ? halfEdge - 1 : graph.end(point) - 1;
    int after = halfEdge + 1 < graph.end(point) ? halfEdge + 1 : graph.first(point);
    from = point;
    to = target;
    return !holds(graph.target(before)) && !holds(graph.target(after)) && contains(point, target);
  }

  @Override
  public boolean misses(double x0, double y0, double x1, double y1) {
    return x0 > middleX + reach
        || x1 < middleX - reach
        || y0 > middleY + reach
        || y1 < middleY - reach;
  }

  @Override
  public boolean holds(int point) {
    return point != from && point != to && Exclusion.mayIntrude(plane, from, to, point);
  }
}
