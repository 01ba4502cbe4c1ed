package org.mwt.engine.reduction;

import java.math.BigDecimal;
import java.util.function.ObjDoubleConsumer;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.Plane;

/** A layout that has passed all checks. What is left to do is to triangulate its holes. */
public final class CheckedLayout {
  private final Reduction reduction;
  private final PartCosts costs;

  CheckedLayout(Reduction reduction, PartCosts costs) {
    this.reduction = reduction;
    this.costs = costs;
  }

  public Reduction reduction() {
    return reduction;
  }

  /** Returns the least that an unsatisfiable formula weighs above the target. */
  public BigDecimal gap() {
    return costs.gap().round(Bounds.DECIMALS);
  }

  /**
   * Triangulates the holes and pockets optimally, and adds up the weight.
   *
   * @param progress is told a stage and the part of it that is done, one call at a time
   * @throws ReductionException if the parts and holes do not tile the hull, which the checks of the
   *     layout are meant to rule out
   */
  public Instance build(Cancellation cancellation, ObjDoubleConsumer<String> progress) {
    PointNumbering numbering = new PointNumbering(reduction);
    int[] edges = new Holes(numbering, cancellation, progress).edges(reduction.filler());
    numbering.requireTiling(edges, cancellation);
    ExactPoints points = ExactPoints.of(numbering.x, numbering.y, Grid.DECIMALS);
    Weights weights = new Weights(new LengthSum(Plane.of(points), edges), costs);
    return new Instance(reduction, numbering.x, numbering.y, edges, numbering.circuit(), weights);
  }
}
