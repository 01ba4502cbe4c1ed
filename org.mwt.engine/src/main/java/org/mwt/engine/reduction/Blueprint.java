package org.mwt.engine.reduction;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.Plane;
import org.mwt.engine.reduction.folder.EdgeSet;
import org.mwt.engine.solve.Problem;
import org.mwt.engine.solve.Solution;
import org.mwt.engine.solve.Solver;

/** A layout that has passed all checks. What is left to do is to triangulate its holes. */
public final class Blueprint {
  private final Reduction reduction;
  private final Costs costs;

  Blueprint(Reduction reduction, Costs costs) {
    this.reduction = reduction;
    this.costs = costs;
  }

  public Reduction reduction() {
    return reduction;
  }

  /** Returns the least that an unsatisfiable formula weighs above the target, rounded down. */
  public BigDecimal gap() {
    return costs.gap().round(Bounds.DECIMALS, RoundingMode.FLOOR);
  }

  /** Triangulates the holes and pockets optimally, and adds up the weight. */
  public Instance build(Solver solver) {
    Casting casting = new Casting(reduction);
    ExactPoints points = ExactPoints.of(casting.x, casting.y, Grid.DECIMALS);
    int[] boundary = casting.boundary.build().toArray();
    Solution holes =
        solver.solve(
            Problem.of(points).excluding(boundary).excluding(casting.slits.build().toArray()));
    if (!holes.optimal()) {
      throw new LimitException("the solver could not prove its triangulation of the holes optimal");
    }
    EdgeSet frame = new EdgeSet(boundary, holes.edges());
    int[] edges = frame.edges();
    Weights weights = new Weights(new LengthSum(Plane.of(points), edges), costs);
    return new Instance(reduction, casting.x, casting.y, edges, casting.circuit(), weights);
  }
}
