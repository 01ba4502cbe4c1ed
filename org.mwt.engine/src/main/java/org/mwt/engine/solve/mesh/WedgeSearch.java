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

  /** Once a walk has passed so many coordinates, it looks for a row to leap along. */
  private static final int LONG_WALK = 48;

  private final Area area;
  private final Fans fans;
  private final Mesh mesh;
  private final Plane plane;
  private final boolean diamonds;

  // The offsets of the points that the way to the wedge has passed on each side.
  private double[] lefts = new double[LONG_WALK];
  private double[] rights = new double[LONG_WALK];

  /** The left parts of split wedges, which wait for their turn, and then the wedge in hand. */
  private Wedge[] wedges = {};

  WedgeSearch(Area area, Fans fans, boolean diamonds) {
    this.fans = fans;
    this.area = area;
    this.mesh = area.mesh;
    this.plane = mesh.plane;
    this.diamonds = diamonds;
    grow();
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

  private void sweep(int origin, int window, int right, int left, IntList edges) {
    Wedge wedge = open(origin, window, right, left);
    int top = 0;
    while (true) {
      if (!isClosed(wedge)) {
        if (wedge.leftTop + wedge.rightTop > LONG_WALK && leap(origin, wedge)) {
          continue;
        }
        top += advance(origin, wedge, wedges[top + 1]);
        wedge = wedges[top];
      } else if (top > 0) {
        wedge = wedges[--top];
        edges.addIf(wedge.right, wedge.candidate);
        passOnRight(wedge, wedge.splitX, wedge.splitY);
      } else {
        return;
      }
    }
  }

  private Wedge open(int origin, int window, int right, int left) {
    Wedge wedge = wedges[0];
    wedge.window = window;
    wedge.right = right;
    wedge.left = left;
    wedge.rightTop = 0;
    wedge.leftTop = 0;
    wedge.fromRight = Exclusion.NO_SHADOW;
    wedge.fromLeft = Exclusion.NO_SHADOW;
    double ax = plane.dx(origin, right);
    double ay = plane.dy(origin, right);
    double bx = plane.dx(origin, left);
    double by = plane.dy(origin, left);
    double scale = 1 / Math.sqrt(ax * ax + ay * ay);
    wedge.rightX = ax * scale;
    wedge.rightY = ay * scale;
    scale = 1 / Math.sqrt(bx * bx + by * by);
    wedge.leftX = bx * scale;
    wedge.leftY = by * scale;
    passOnRight(wedge, ax, ay);
    passOnLeft(wedge, bx, by);
    return wedge;
  }

  /** The window's ends are the points that were passed last. */
  private boolean isClosed(Wedge wedge) {
    return (diamonds
            && wedge.inShadow(
                rights[wedge.rightTop - 2],
                rights[wedge.rightTop - 1],
                lefts[wedge.leftTop - 2],
                lefts[wedge.leftTop - 1]))
        || (Plane.signBit(wedge.rightX + 0.0) & Plane.signBit(wedge.leftX + 0.0)) != 0
        || mesh.isFixed(wedge.window);
  }

  /** Makes room for a long walk, and crosses many triangles at once if it can. */
  private boolean leap(int origin, Wedge wedge) {
    if (wedge.leftTop + wedge.rightTop + 4 > lefts.length) {
      grow();
    }
    int back = mesh.opposite(wedge.window);
    int spoke = fans.leap(back, 1, origin, wedge.right, wedge.rightX, wedge.rightY);
    if (spoke != back) {
      wedge.window = mesh.opposite(spoke);
      passOnRight(wedge, plane.dx(origin, mesh.head(spoke)), plane.dy(origin, mesh.head(spoke)));
      return true;
    }
    spoke = fans.leap(wedge.window, -1, origin, wedge.left, wedge.leftX, wedge.leftY);
    if (spoke == wedge.window) {
      return false;
    }
    wedge.window = spoke;
    passOnLeft(wedge, plane.dx(origin, mesh.head(spoke)), plane.dy(origin, mesh.head(spoke)));
    return true;
  }

  /** Crosses one triangle. Returns 1 if that splits off a right part, else 0. */
  private int advance(int origin, Wedge wedge, Wedge part) {
    int rightWindow = Mesh.next(mesh.opposite(wedge.window));
    int leftWindow = Mesh.next(rightWindow);
    int tip = mesh.tail(leftWindow);
    double x = plane.dx(origin, tip);
    double y = plane.dy(origin, tip);
    if (plane.orientation(origin, wedge.right, tip, wedge.rightX * y, wedge.rightY * x) <= 0) {
      wedge.window = leftWindow;
      passOnRight(wedge, x, y);
      return 0;
    }
    if (plane.orientation(origin, wedge.left, tip, wedge.leftX * y, wedge.leftY * x) >= 0) {
      wedge.window = rightWindow;
      passOnLeft(wedge, x, y);
      return 0;
    }
    wedge.window = leftWindow;
    part.window = rightWindow;
    split(wedge, part, tip, x, y);
    return 1;
  }

  private void split(Wedge wedge, Wedge part, int tip, double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    double scale = 1 / length;
    double unitX = x * scale;
    double unitY = y * scale;
    part.right = wedge.right;
    part.rightX = wedge.rightX;
    part.rightY = wedge.rightY;
    part.left = tip;
    part.leftX = unitX;
    part.leftY = unitY;
    part.rightTop = wedge.rightTop;
    part.leftTop = wedge.leftTop;
    part.fromLeft = wedge.fromLeft;
    part.fromRight = shadow(unitX, unitY, rights, wedge.rightTop, wedge.fromRight);
    wedge.right = tip;
    wedge.rightX = unitX;
    wedge.rightY = unitY;
    wedge.fromLeft = shadow(unitX, unitY, lefts, wedge.leftTop, wedge.fromLeft);
    wedge.splitX = x;
    wedge.splitY = y;
    wedge.candidate = isCandidate(x, y, length, Math.max(wedge.fromLeft, part.fromRight));
    passOnLeft(part, x, y);
  }

  /** A shadow from the right is longest along the wedge's left bound. */
  private void passOnRight(Wedge wedge, double x, double y) {
    rights[wedge.rightTop] = x;
    rights[wedge.rightTop + 1] = y;
    wedge.rightTop += 2;
    wedge.fromRight = Math.min(wedge.fromRight, Exclusion.shadow(wedge.leftX, wedge.leftY, x, y));
  }

  private void passOnLeft(Wedge wedge, double x, double y) {
    lefts[wedge.leftTop] = x;
    lefts[wedge.leftTop + 1] = y;
    wedge.leftTop += 2;
    wedge.fromLeft = Math.min(wedge.fromLeft, Exclusion.shadow(wedge.rightX, wedge.rightY, x, y));
  }

  private void grow() {
    lefts = Arrays.copyOf(lefts, 2 * lefts.length);
    rights = Arrays.copyOf(rights, lefts.length);
    int made = wedges.length;
    wedges = Arrays.copyOf(wedges, lefts.length / 2);
    for (int i = made; i < wedges.length; i++) {
      wedges[i] = new Wedge();
    }
  }

  /** Returns the shortest shadow along a direction, of the points passed on one side. */
  private int shadow(double unitX, double unitY, double[] passed, int top, int known) {
    if (!diamonds) {
      return known;
    }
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
}
