package org.mwt.dsl.validation.assembly;

import java.util.List;
import java.util.Optional;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Positions;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Coordinates;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.dsl.xtext.model.RouteDecl;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/** The edit that moves a misaligned part, with all that is placed against it, onto its port. */
final class Alignment {
  private Alignment() {}

  /**
   * Moves the later of the two parts that have an {@code at}. There is no such edit if both ports
   * hang on the same one.
   */
  static Optional<Fix> fix(AssemblyDecl assembly, AssemblyLowering lowering, Assembly.Join join) {
    List<PartDecl> parts = assembly.getParts();
    if (!assembly.getParameters().isEmpty()
        || Math.max(join.from().part(), join.to().part()) >= parts.size()) {
      return Optional.empty();
    }
    PartDecl from = root(parts.get(join.from().part()));
    PartDecl to = root(parts.get(join.to().part()));
    boolean moveTo =
        from.getPose() == null || (to.getPose() != null && parts.indexOf(to) > parts.indexOf(from));
    PartDecl moved = moveTo ? to : from;
    if (from.equals(to) || moved.getPose() == null) {
      return Optional.empty();
    }
    Assembly.End own = moveTo ? join.to() : join.from();
    Assembly.End target = moveTo ? join.from() : join.to();
    Pose pose =
        own.port()
            .pose()
            .motionTo(target.port().pose())
            .apply(new Positions(lowering.frame().arithmetic()).pose(moved.getPose()));
    return Optional.of(
        Fix.of(
            "Move "
                + parts.get(own.part()).getName()
                + " onto "
                + lowering.assembly().nameOf(target),
            new TextEdit(Nodes.range(moved.getPose()), pose.toString())));
  }

  /** Moves the end of a route by a vector, or else its start the other way. */
  static Optional<Fix> fix(RouteDecl route, Bindings frame, Point move) {
    PartDecl from = root(route.getFrom().getFirst().getPart());
    PartDecl to = root(route.getTo().getFirst().getPart());
    PartDecl moved = to.getPose() != null ? to : from;
    if (from.equals(to)
        || moved.getPose() == null
        || !((AssemblyDecl) route.eContainer()).getParameters().isEmpty()) {
      return Optional.empty();
    }
    Point by = moved.equals(to) ? move : Point.ORIGIN.minus(move);
    Coordinates position = moved.getPose().getPosition();
    return Optional.of(
        Fix.of(
            "Move " + moved.getName() + " by " + by,
            new TextEdit(
                Nodes.range(position),
                new Positions(frame.arithmetic()).point(position).plus(by).toString())));
  }

  private static PartDecl root(PartDecl part) {
    PartDecl root = part;
    for (Optional<PortReference> support = PartPlacement.support(root);
        support.isPresent();
        support = PartPlacement.support(root)) {
      root = support.get().getFirst().getPart();
    }
    return root;
  }
}
