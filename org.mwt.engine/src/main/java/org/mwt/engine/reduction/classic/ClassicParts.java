package org.mwt.engine.reduction.classic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.embedding.Side;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;
import org.mwt.engine.reduction.plan.RoleLayoutBuilder;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.engine.reduction.plan.Wires;

/**
 * What the classic layout takes from a library, whatever the formula.
 *
 * <p>The layout reserves a box for each loop, clause, wire and bend. Two boxes are the {@link
 * #margin} apart, or one radius less if one is a bend's, unless they belong to one link and its two
 * ends. The margin is so wide that such gadgets cannot disturb each other. All the others occur in
 * the {@link #samples}.
 */
public final class ClassicParts {
  /** The names for which a library is asked. */
  public static final List<String> ROLES =
      List.of("wire", "leftBend", "rightBend", "c", "cPrime", "c0", "thickLeftBend", "clause");

  private static final Formula NO_FORMULA = Formula.of(0, Clause.Kind.ONE, List.of());

  /** The sides on which a loop can be linked to its variable's other loops. */
  private static final List<Set<Heading>> LINKS =
      List.of(
          Set.of(), Set.of(Heading.EAST), Set.of(Heading.WEST), Set.of(Heading.EAST, Heading.WEST));

  final Wires wires;
  final BitLoops loops;

  /** A whole number of wires, and at least two bends wide. */
  final long margin;

  private final Map<Side, ClauseShape> shapes = new EnumMap<>(Side.class);

  /**
   * Asks a library for its classic roles.
   *
   * @throws ReductionException if one is missing, or its ports do not fit
   */
  public ClassicParts(RoleLibrary library) {
    wires = Wires.of(library);
    loops = new BitLoops(library, wires);
    Role clause = clause(library);
    for (Side side : Side.values()) {
      shapes.put(side, ClauseShape.of(clause, wires, side));
    }
    ClauseShape above = shape(Side.ABOVE);
    Box body = new Box(-above.left(), 0, above.right(), above.height());
    List<Overhang> bends = List.of(Overhang.of(wires.leftBend()), Overhang.of(wires.rightBend()));
    List<Overhang> all = new ArrayList<>(loops.overhangs());
    all.addAll(bends);
    all.addAll(List.of(Overhang.of(wires.wire()), Overhang.of(clause, above.turn(), body)));
    long least =
        Math.max(Overhang.clearance(all, all), wires.radius() + Overhang.clearance(bends, all));
    margin = Math.max(2 * wires.radius(), ClauseShape.whole(least, wires));
  }

  /** Returns the library's clause, whose cheap rows have one R. */
  static Role clause(RoleLibrary library) {
    return Role.of(library, "clause", (left, right) -> right.size() == 1);
  }

  ClauseShape shape(Side side) {
    return requireNonNull(shapes.get(side));
  }

  /**
   * Lays a link from a clause's port to the loop at an x. It may go aside, a margin from the port.
   */
  void layLink(RoleLayoutBuilder plan, Pose entry, long foot) {
    Pose at = entry;
    long aside = foot - entry.position().x();
    if (aside != 0) {
      Heading way = aside > 0 ? Heading.EAST : Heading.WEST;
      at = plan.turn(plan.straight(at, margin - wires.radius()), way);
      at = plan.turn(plan.straight(at, Math.abs(aside) - 2 * wires.radius()), entry.heading());
    }
    plan.straight(at, Math.abs(at.position().y()) - loops.radius);
  }

  /**
   * Returns small open layouts, each of a loop or a clause and then its links. They hold every
   * role, and every way in which two gadgets of any formula's layout can lie nearer than their
   * margin.
   *
   * @throws ReductionException if the clause's links would run nearer to each other than that
   */
  public List<RoleLayout> samples() {
    ClauseShape clause = shape(Side.ABOVE);
    if (Math.min(-clause.x(0), clause.x(2)) < margin) {
      throw clause.role().misfit("ports that are at least " + Grid.text(margin) + " apart");
    }
    long turn = 2 * wires.radius();
    List<RoleLayout> samples = new ArrayList<>(List.of(clauseWithLinks(0)));
    for (long run = 0; run <= margin + wires.period(); run += wires.period()) {
      samples.add(clauseWithLinks(turn + run));
    }
    for (Side side : Side.values()) {
      for (Set<Heading> links : LINKS) {
        samples.add(loopWithLinks(side, links, 0, 0));
        for (long higher = 0; higher < wires.radius(); higher += wires.period()) {
          samples.add(loopWithLinks(side, links, turn, higher));
          samples.add(loopWithLinks(side, links, -turn, higher));
        }
      }
    }
    return samples;
  }

  /**
   * The outer links go aside by so much. Below the variables, the same is turned by half a turn.
   */
  private RoleLayout clauseWithLinks(long aside) {
    ClauseShape shape = shape(Side.ABOVE);
    RoleLayoutBuilder plan = new RoleLayoutBuilder(wires, NO_FORMULA);
    Pose origin = new Pose(new Point(0, loops.radius + 3 * margin), Heading.EAST);
    plan.place(shape.role(), origin.apply(shape.turn()));
    for (int leg = 0; leg < shape.ports().size(); leg++) {
      layLink(plan, origin.apply(shape.ports().get(leg)), shape.x(leg) + (leg - 1) * aside);
    }
    return plan.build(loops.imbalance());
  }

  /** The link to the clause starts so far aside, and so much higher than it must. */
  private RoleLayout loopWithLinks(Side side, Set<Heading> links, long aside, long higher) {
    Heading exit = side == Side.ABOVE ? Heading.NORTH : Heading.SOUTH;
    Set<Heading> branches = EnumSet.of(exit);
    branches.addAll(links);
    RoleLayoutBuilder plan = new RoleLayoutBuilder(wires, NO_FORMULA);
    plan.place(loops.with(branches), Pose.IDENTITY);
    for (Heading link : EnumSet.of(Heading.EAST, Heading.WEST)) {
      if (links.contains(link)) {
        long x = link == Heading.EAST ? loops.radius : -loops.radius - margin;
        plan.straight(new Pose(new Point(x, 0), Heading.EAST), margin);
      }
    }
    long y = side.sign() * (loops.radius + 2 * margin + higher);
    layLink(plan, new Pose(new Point(aside, y), exit.turned(2)), 0);
    return plan.build(loops.imbalance());
  }
}
