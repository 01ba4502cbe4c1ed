package org.mwt.engine.solve.prune;

import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Heap;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.PointTree;

/**
 * The diamond test for the long edges of a point. It visits the tree nearest box first, and keeps
 * the arcs of directions in which the left, and the right, triangle of any further edge holds a
 * point. Arcs that end on an axis end there exactly, so a search stops early along a straight wall.
 */
final class FarSearch implements PointTree.Region {
  /** A box this near to an open arc may help to close it. It is less than α. */
  private static final double NEAR = 0.3;

  /** Points further back than this direction block nothing in the right half-plane. */
  private static final double BACK = 1.46;

  private final PointTree tree;
  private final Plane plane;
  private final Arcs left = new Arcs();
  private final Arcs right = new Arcs();

  /** Nodes by squared distance, and the complements of points by where their shadows begin. */
  private final Heap events = new Heap();

  private int origin;
  private double reached;

  // The triangle that is being searched.
  private int target;
  private int side;
  private double targetX;
  private double targetY;
  private boolean throughPoint;

  FarSearch(PointTree tree) {
    this.tree = tree;
    this.plane = tree.plane();
  }

  /** Adds the point's edges that the near search left undecided. */
  void search(int point, NearSearch near, IntList edges) {
    origin = point;
    reached = near.squaredRadius();
    left.clear();
    right.clear();
    near.seed(this);
    events.add(0, PointTree.ROOT);
    while (!events.isEmpty()) {
      reached = Math.max(reached, events.leastKey());
      int event = events.pop();
      if (event < 0) {
        block(~event);
      } else if (!matters(event)) {
        continue;
      } else if (tree.isLeaf(event)) {
        visit(event, near.squaredRadius(), edges);
      } else {
        events.add(squaredDistance(2 * event), 2 * event);
        events.add(squaredDistance(2 * event + 1), 2 * event + 1);
      }
    }
  }

  private double squaredDistance(int node) {
    double x = gap(tree.lowFrom(origin, node, 0), tree.highFrom(origin, node, 0));
    double y = gap(tree.lowFrom(origin, node, 1), tree.highFrom(origin, node, 1));
    return x * x + y * y;
  }

  private static double gap(double low, double high) {
    return low > 0 ? low : high < 0 ? high : 0;
  }

  private boolean matters(int node) {
    double x0 = tree.lowFrom(origin, node, 0);
    double x1 = tree.highFrom(origin, node, 0);
    double y0 = tree.lowFrom(origin, node, 1);
    double y1 = tree.highFrom(origin, node, 1);
    if (y0 > 0) {
      return matters(x1, x1 > 0 ? y0 : y1, x0, x0 < 0 ? y0 : y1);
    } else if (y1 < 0) {
      return matters(x0, x0 < 0 ? y1 : y0, x1, x1 > 0 ? y1 : y0);
    } else if (x0 > 0) {
      return matters(x0, y0, x0, y1);
    }
    return x1 >= 0
        || matters(Exclusion.direction(x1, y1), 2)
        || (y0 < 0 && matters(-2, Exclusion.direction(x1, y0)));
  }

  private boolean matters(double firstX, double firstY, double lastX, double lastY) {
    return matters(Exclusion.direction(firstX, firstY), Exclusion.direction(lastX, lastY));
  }

  private boolean matters(double first, double last) {
    return !left.covers(first - NEAR, Exclusion.after(last))
        || !right.covers(Exclusion.before(first), last + NEAR);
  }

  private void visit(int leaf, double decided, IntList edges) {
    for (int point = tree.from(leaf), end = tree.to(leaf); point < end; point++) {
      if (point == origin) {
        continue;
      }
      double x = plane.dx(origin, point);
      double y = plane.dy(origin, point);
      double square = x * x + y * y;
      double direction = Exclusion.direction(x, y);
      if (!matters(direction, direction)) {
        continue;
      }
      if (square >= decided && direction > -1 && direction <= 1 && passes(point, direction)) {
        edges.add(point);
      }
      witness(point, square);
    }
  }

  /** Notes a point that blocks the directions beside it, now or further out. */
  void witness(int point, double square) {
    if (square * Exclusion.SHADOW <= reached) {
      block(point);
    } else {
      events.add(square * Exclusion.SHADOW, ~point);
    }
  }

  /** The point's own direction belongs to both arcs: an edge there would pass through it. */
  private void block(int point) {
    double x = plane.dx(origin, point);
    double y = plane.dy(origin, point);
    double direction = Exclusion.direction(x, y);
    if (Math.abs(direction) < BACK) {
      left.add(Exclusion.turned(x, y, -1), Exclusion.before(direction));
      right.add(Exclusion.after(direction), Exclusion.turned(x, y, 1));
    }
  }

  private boolean passes(int point, double direction) {
    double from = Exclusion.before(direction);
    double to = Exclusion.after(direction);
    target = point;
    targetX = plane.dx(origin, point);
    targetY = plane.dy(origin, point);
    throughPoint = false;
    return (!left.covers(from, to) && isEmpty(1))
        || (!throughPoint && !right.covers(from, to) && isEmpty(-1));
  }

  private boolean isEmpty(int triangleSide) {
    side = triangleSide;
    return !tree.anyIn(this, origin, target);
  }

  @Override
  public boolean misses(double x0, double y0, double x1, double y1) {
    return Exclusion.missesDiamond(targetX, targetY, side, x0, y0, x1, y1);
  }

  @Override
  public boolean holds(int point) {
    double x = plane.dx(origin, point);
    double y = plane.dy(origin, point);
    double square = targetX * targetX + targetY * targetY;
    double height = side * (targetX * y - targetY * x);
    if (Exclusion.nearLine(height, square)) {
      throughPoint = plane.between(origin, target, point);
      return throughPoint;
    }
    return Exclusion.inTriangle(height, targetX * x + targetY * y, square);
  }
}
