package org.mwt.dsl.validation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.xtext.model.Chain;
import org.mwt.dsl.xtext.model.Coordinates;
import org.mwt.dsl.xtext.model.PointLiteral;
import org.mwt.dsl.xtext.model.PoseLiteral;
import org.mwt.engine.LimitException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.Decimals;

/** Lowers points and poses to the grid. What is off it is reported, with the fix that snaps it. */
public record Positions(Arithmetic arithmetic) {
  /** Lowers a chain. Faults are reported and do not stop it, so ask the context before going on. */
  public List<Point> points(Chain chain) {
    List<Point> points = new ArrayList<>();
    for (PointLiteral point : chain.getPoints()) {
      try {
        points.add(
            point(
                point,
                Numbers.parse(point.getX()),
                Numbers.parse(point.getY()),
                Grid.DECIMALS,
                true));
      } catch (LimitException limit) {
        arithmetic
            .context()
            .report(LocatedFinding.error(Code.LIMIT, Nodes.location(point), limit.reason()));
      }
    }
    return points;
  }

  /** Lowers the position of a port, which lies on the grid of 0.01. */
  public Point point(Coordinates position) {
    boolean literal =
        Nodes.location(position).text().matches("\\([-−+\\s]*[\\d.]+\\s*,[-−+\\s]*[\\d.]+\\s*\\)");
    try {
      return point(
          position,
          arithmetic.value(position.getX()),
          arithmetic.value(position.getY()),
          2,
          literal);
    } catch (LimitException limit) {
      throw arithmetic.context().abandon(Code.LIMIT, position, limit.reason());
    }
  }

  public Pose pose(PoseLiteral pose) {
    return new Pose(
        point(pose.getPosition()), Heading.valueOf(pose.getHeading().toUpperCase(Locale.ROOT)));
  }

  private Point point(EObject written, BigDecimal x, BigDecimal y, int decimals, boolean literal) {
    Point nearest = new Point(units(x, decimals), units(y, decimals));
    if (x.scale() > decimals || y.scale() > decimals) {
      Location place = Nodes.location(written);
      LocatedFinding problem =
          LocatedFinding.error(
                  Code.OFF_GRID,
                  place,
                  "("
                      + Decimals.plain(x)
                      + ", "
                      + Decimals.plain(y)
                      + ") is off the grid of "
                      + (decimals == 2 ? "0.01, on which ports lie" : "0.0001")
                      + "; the nearest point on it is "
                      + nearest)
              .withWitness(Witness.at(nearest));
      arithmetic
          .context()
          .report(
              literal
                  ? problem.withFix(
                      Fix.of("Snap to " + nearest, new TextEdit(place.range(), nearest.toString())))
                  : problem);
    }
    return nearest;
  }

  private static long units(BigDecimal value, int decimals) {
    return Grid.units(value.setScale(decimals, RoundingMode.HALF_EVEN)).orElseThrow();
  }
}
