package org.mwt.engine.solve.mesh;

import java.util.Arrays;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;

/**
 * Finds a point's edges to later points that pass the diamond test: of the two isosceles triangles
 * on an edge with base angle π/4.6, at least one is empty (Drysdale, McElfresh and Snoeyink).
 *
 * <p>It looks outward through the mesh, one wedge of directions at a time. Each triangle on the way
 * shows one new point. Beside the wedge, that point casts a shadow: a length beyond which it lies
 * in the diamond of every edge in the wedge. Inside the wedge, it is a candidate and splits the
 * wedge in two. A wedge closes at a fixed edge, or when it lies in shadows from both sides. So the
 * edges come in counterclockwise order, and none passes through a point. One instance serves one
 * thread.
 */
final class WedgeSearch {
  /** Only so many of the points that were last passed on each side are tried on a candidate. */
  private static final int WITNESSES = 6;

  private static final int INTS = 8;
  private static final int DOUBLES = 4;

  private final Area area;
  private final Mesh mesh;
  private final Plane plane;
  private final boolean diamonds;

  // The offsets of the points that the way to the wedge has passed on each side.
  private double[] lefts = new double[64];
  private double[] rights = new double[64];

  // The left parts of split wedges, which wait for their turn.
  private int[] waiting = new int[32 * INTS];
  private double[] waitingUnits = new double[32 * DOUBLES];

  WedgeSearch(Area area, boolean diamonds) {
    this.area = area;
    this.mesh = area.mesh;
    this.plane = mesh.plane;
    this.diamonds = diamonds;
  }

  /** Adds the other ends of the edges, as {@link Graph} lists them. */
  void search(int origin, IntList edges) {
    int start = mesh.leaving(origin);
    int halfEdge = start;
    boolean later = isLater(origin, mesh.head(halfEdge));
    boolean nextLater = isLater(origin, mesh.tip(halfEdge));
    while (later || !nextLater) {
      halfEdge = mesh.turn(halfEdge);
      if (halfEdge == start) {
        break;
      }
      later = nextLater;
      nextLater = isLater(origin, mesh.tip(halfEdge));
    }
    while (later || nextLater) {
      int right = mesh.head(halfEdge);
      if (later && (area.holdsLeft(halfEdge) || area.holdsLeft(mesh.opposite(halfEdge)))) {
        edges.add(mesh.isFixed(halfEdge) ? right | Graph.CERTAIN : right);
      }
      if (area.holdsLeft(halfEdge) && !mesh.isFixed(Mesh.next(halfEdge))) {
        sweep(origin, Mesh.next(halfEdge), right, mesh.tip(halfEdge), edges);
      }
      if (!nextLater) {
        return;
      }
      halfEdge = mesh.turn(halfEdge);
      later = true;
      nextLater = isLater(origin, mesh.tip(halfEdge));
    }
  }

  private boolean isLater(int origin, int point) {
    if (point == mesh.ghost) {
      return false;
    }
    double x = plane.dx(origin, point);
    return x > 0 || (x == 0 && plane.dy(origin, point) > 0);
  }

  /**
   * Searches the wedge through a window, a half-edge that runs from its right to its left. The
   * wedge is kept in local variables, because this loop is the solver's hottest.
   */
  private void sweep(int origin, int firstWindow, int firstRight, int firstLeft, IntList edges) {
    int window = firstWindow;
    int right = firstRight;
    int left = firstLeft;
    int leftTop = 2;
    int rightTop = 2;
    int top = 0;
    rights[0] = plane.dx(origin, right);
    rights[1] = plane.dy(origin, right);
    lefts[0] = plane.dx(origin, left);
    lefts[1] = plane.dy(origin, left);
    double scale = 1 / Math.sqrt(rights[0] * rights[0] + rights[1] * rights[1]);
    double rightX = rights[0] * scale;
    double rightY = rights[1] * scale;
    scale = 1 / Math.sqrt(lefts[0] * lefts[0] + lefts[1] * lefts[1]);
    double leftX = lefts[0] * scale;
    double leftY = lefts[1] * scale;
    int fromLeft = shadow(rightX, rightY, lefts, 2, Exclusion.NO_SHADOW);
    int fromRight = shadow(leftX, leftY, rights, 2, Exclusion.NO_SHADOW);
    while (true) {
      if (mesh.isFixed(window)
          || (rightX < 0 && leftX < 0)
          || inShadow(
              Math.max(fromLeft, fromRight), rightX, rightY, leftX, leftY, rightTop, leftTop)) {
        if (top == 0) {
          return;
        }
        // The left bound of the closed wedge is the point at which it was split off.
        int at = --top * INTS;
        right = left;
        rightX = leftX;
        rightY = leftY;
        window = waiting[at];
        left = waiting[at + 1];
        fromLeft = waiting[at + 2];
        fromRight = waiting[at + 3];
        leftTop = waiting[at + 4];
        rightTop = waiting[at + 5] + 2;
        edges.addIf(right, waiting[at + 6]);
        leftX = waitingUnits[top * DOUBLES];
        leftY = waitingUnits[top * DOUBLES + 1];
        rights[rightTop - 2] = waitingUnits[top * DOUBLES + 2];
        rights[rightTop - 1] = waitingUnits[top * DOUBLES + 3];
        continue;
      }
      int base = mesh.opposite(window);
      int rightWindow = Mesh.next(base);
      int leftWindow = Mesh.next(rightWindow);
      int tip = mesh.tail(leftWindow);
      double x = plane.dx(origin, tip);
      double y = plane.dy(origin, tip);
      if (leftTop + rightTop + 4 > lefts.length) {
        grow();
      }
      if (plane.orientation(origin, right, tip, rightX * y, rightY * x) <= 0) {
        window = leftWindow;
        rights[rightTop++] = x;
        rights[rightTop++] = y;
        fromRight = Math.min(fromRight, Exclusion.shadow(leftX, leftY, x, y));
        continue;
      }
      int own = Exclusion.shadow(rightX, rightY, x, y);
      if (plane.orientation(origin, left, tip, leftX * y, leftY * x) < 0) {
        double length = Math.sqrt(x * x + y * y);
        scale = 1 / length;
        double unitX = x * scale;
        double unitY = y * scale;
        int onLeft = shadow(unitX, unitY, lefts, leftTop, fromLeft);
        int onRight = shadow(unitX, unitY, rights, rightTop, fromRight);
        int at = top * INTS;
        waiting[at] = leftWindow;
        waiting[at + 1] = left;
        waiting[at + 2] = onLeft;
        waiting[at + 3] = Math.min(fromRight, Exclusion.shadow(leftX, leftY, x, y));
        waiting[at + 4] = leftTop;
        waiting[at + 5] = rightTop;
        waiting[at + 6] = isCandidate(x, y, length, Math.max(onLeft, onRight));
        waitingUnits[top * DOUBLES] = leftX;
        waitingUnits[top * DOUBLES + 1] = leftY;
        waitingUnits[top * DOUBLES + 2] = x;
        waitingUnits[top++ * DOUBLES + 3] = y;
        left = tip;
        leftX = unitX;
        leftY = unitY;
        fromRight = onRight;
      }
      window = rightWindow;
      lefts[leftTop++] = x;
      lefts[leftTop++] = y;
      fromLeft = Math.min(fromLeft, own);
    }
  }

  private void grow() {
    lefts = Arrays.copyOf(lefts, 2 * lefts.length);
    rights = Arrays.copyOf(rights, lefts.length);
    waiting = Arrays.copyOf(waiting, lefts.length / 2 * INTS);
    waitingUnits = Arrays.copyOf(waitingUnits, lefts.length / 2 * DOUBLES);
  }

  /** Returns the shortest shadow along a direction, of the points passed on one side. */
  private static int shadow(double unitX, double unitY, double[] passed, int top, int known) {
    int shadow = known;
    for (int i = top - 2, last = Math.max(0, top - 2 * WITNESSES); i >= last; i -= 2) {
      shadow = Math.min(shadow, Exclusion.shadow(unitX, unitY, passed[i], passed[i + 1]));
    }
    return shadow;
  }

  /** Returns 1 if a point is later than the origin and not in the shadow, else 0. */
  private int isCandidate(double x, double y, double length, int shadow) {
    if (x < 0 || (x == 0 && y < 0)) {
      return 0;
    }
    return diamonds ? Plane.signBit(length - Exclusion.beyondShadow(shadow)) : 1;
  }

  /**
   * Whether all of the wedge beyond the window is in the shadow. The window's ends are the points
   * that were passed last. A ray meets it at the ratio of two cross products, and between two rays
   * at an angle θ it comes nearer by a factor of no less than cos²(θ/2).
   */
  private boolean inShadow(
      int shadow,
      double rightX,
      double rightY,
      double leftX,
      double leftY,
      int rightTop,
      int leftTop) {
    double ax = rights[rightTop - 2];
    double ay = rights[rightTop - 1];
    double bx = lefts[leftTop - 2];
    double by = lefts[leftTop - 1];
    double reach = Exclusion.beyondShadow(shadow);
    double room =
        Exclusion.crossAtMost(ax, ay, bx, by) * (0.5 + 0.5 * (rightX * leftX + rightY * leftY));
    double pad = Exclusion.pad(ax, ay, bx, by);
    double onRight = rightX * (by - ay) - rightY * (bx - ax);
    double onLeft = leftX * (by - ay) - leftY * (bx - ax);
    // Half the sum and half the distance make the greater, without a branch.
    return diamonds && room > reach * (0.5 * (onRight + onLeft + Math.abs(onRight - onLeft)) + pad);
  }
}
