package org.mwt.engine.finding;

/**
 * The element of a terminal, piece or assembly at which a finding stands, by position.
 *
 * @param index the position among the elements of its kind; for a point or an edge, its path's
 * @param point the position in the path of the point, or of the edge's first point
 */
public record Site(Kind kind, int index, int point) {
  public static final Site WHOLE = of(Kind.WHOLE, 0);

  /** The kinds of element. A terminal's paths are its lower chain, then its upper one. */
  public enum Kind {
    WHOLE,
    POINT,
    EDGE,
    PORT,
    ALLOW,
    SPREAD,
    COST,
    BREACH,
    PART,
    JOIN,
    SHOWN
  }

  public static Site of(Kind kind, int index) {
    return new Site(kind, index, 0);
  }

  public static Site point(int path, int point) {
    return new Site(Kind.POINT, path, point);
  }
}
