package org.mwt.engine.picture.ipe;

import java.math.BigDecimal;
import java.math.MathContext;

/** An affine map as Ipe writes it: (x, y) goes to (a·x + c·y + e, b·x + d·y + f). */
record Matrix(BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal d, BigDecimal e, BigDecimal f) {
  static final Matrix IDENTITY =
      new Matrix(
          BigDecimal.ONE,
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ONE,
          BigDecimal.ZERO,
          BigDecimal.ZERO);

  /** Exact for any drawing that people make, and bounded for any other. */
  private static final MathContext DIGITS = new MathContext(60);

  /** A point as the file has it. */
  record Place(BigDecimal x, BigDecimal y) {}

  Place apply(Place place) {
    return new Place(
        sum(a, place.x(), c, place.y()).add(e, DIGITS),
        sum(b, place.x(), d, place.y()).add(f, DIGITS));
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

  private static BigDecimal sum(BigDecimal p, BigDecimal q, BigDecimal r, BigDecimal s) {
    return p.multiply(q).add(r.multiply(s), DIGITS);
  }
}
