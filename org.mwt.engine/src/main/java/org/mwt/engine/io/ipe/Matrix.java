package org.mwt.engine.io.ipe;

import java.math.BigDecimal;

/** An affine map as Ipe writes it: (x, y) goes to (a·x + c·y + e, b·x + d·y + f). */
record Matrix(BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d, BigDecimal e, BigDecimal f) {
  static final Matrix IDENTITY = shift(new Place(BigDecimal.ZERO, BigDecimal.ZERO));

  static Matrix shift(Place by) {
    return new Matrix(
        BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ONE, by.x(), by.y());
  }

  Place apply(Place place) {
    return new Place(
        sum(a, place.x(), c, place.y()).add(e), sum(b, place.x(), d, place.y()).add(f));
  }

  /** Returns the map that applies the inner one first. */
  Matrix after(Matrix inner) {
    Place origin = apply(new Place(inner.e, inner.f));
    return new Matrix(
        sum(a, inner.a, c, inner.b),
        sum(b, inner.a, d, inner.b),
        sum(a, inner.c, c, inner.d),
        sum(b, inner.c, d, inner.d),
        origin.x(),
        origin.y());
  }

  int digits() {
    return Math.max(
        new Place(a, b).digits(), Math.max(new Place(c, d).digits(), new Place(e, f).digits()));
  }

  private static BigDecimal sum(BigDecimal p, BigDecimal q, BigDecimal r, BigDecimal s) {
    return p.multiply(q).add(r.multiply(s));
  }
}
