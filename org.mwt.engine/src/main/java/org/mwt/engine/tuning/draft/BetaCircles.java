package org.mwt.engine.tuning.draft;

import java.util.List;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

/** The two circles that the search keeps empty around each boundary edge. */
public final class BetaCircles {
  /** No point may see an edge under more than this angle. Its β is 1.1857, above the warning. */
  private static final double ANGLE = StrictMath.toRadians(57.5);

  /** An edge's circles have this radius, and their centres are this far from it, in its lengths. */
  public static final double RADIUS = 0.5 / StrictMath.sin(ANGLE);

  public static final double RISE = 0.5 / StrictMath.tan(ANGLE);

  private BetaCircles() {}

  /** Returns about the box around an edge's two circles. */
  static Box reach(Edge edge) {
    Point along = edge.b().minus(edge.a());
    Point middle = edge.a().plus(new Point(along.x() / 2, along.y() / 2));
    Point rise = new Point(Math.round(-RISE * along.y()), Math.round(RISE * along.x()));
    return Box.around(List.of(middle.plus(rise), middle.minus(rise)))
        .grown(Math.round(RADIUS * edge.a().estimateDistance(edge.b())));
  }
}
