package org.mwt.engine.reduction.plan;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;

/**
 * Collects a {@link RoleLayout}. What it lays belongs to the variable or clause that was named
 * last.
 */
public final class RoleLayoutBuilder {
  private static final RoleLayout.Owner NOBODY = new RoleLayout.Owner(false, "the empty formula");

  private final Wires wires;
  private final Formula original;
  private final List<RoleLayout.Unit> units = new ArrayList<>();
  private final List<RoleLayout.Probe> probes = new ArrayList<>();
  private final List<RoleLayout.Label> labels = new ArrayList<>();
  private final List<RoleLayout.Leg> legs = new ArrayList<>();
  private RoleLayout.Owner owner = NOBODY;
  private String caption = "";

  /** Variables and clauses are named after those of the user's formula. */
  public RoleLayoutBuilder(Wires wires, Formula original) {
    this.wires = wires;
    this.original = original;
  }

  public void forVariable(int variable) {
    boolean own = variable <= original.variables();
    caption = original.name(variable);
    owner = new RoleLayout.Owner(true, (own ? "variable " : "auxiliary variable ") + caption);
  }

  public void forClause(Clause clause) {
    caption = clause.source() == 0 ? "" : "C" + clause.source();
    owner =
        new RoleLayout.Owner(
            false,
            clause.source() == 0 ? "an auxiliary clause" : original.describe(clause.source()));
  }

  /** Puts the owner's short name into pictures. */
  public void label(Point place, long size) {
    if (!caption.isEmpty()) {
      labels.add(new RoleLayout.Label(caption, owner, place, size));
    }
  }

  /** Writes the literal into pictures that state L stands for in a wire of the owner. */
  public void label(int literal, Point place, long size) {
    labels.add(new RoleLayout.Label(original.text(literal), owner, place, size));
  }

  /** Notes the way by which a variable reaches the owner, which is a clause. */
  public void leg(int variable, List<Point> line) {
    legs.add(new RoleLayout.Leg(owner, variable, line));
  }

  /** Says that state L at a terminal means that the literal is true. */
  public void probe(int literal, Pose terminal) {
    if (Math.abs(literal) <= original.variables()) {
      probes.add(new RoleLayout.Probe(literal, terminal.position()));
    }
  }

  public void place(Role role, Pose pose) {
    units.add(new RoleLayout.Unit(role, pose, 1, owner));
  }

  /** Places all units of another layout, moved. */
  public void insert(RoleLayout other, Pose motion) {
    for (RoleLayout.Unit unit : other.units()) {
      units.add(new RoleLayout.Unit(unit.role(), motion.apply(unit.pose()), unit.count(), owner));
    }
  }

  /** Places a gadget with one of its ports on a target, and returns its pose. */
  public Pose place(Role role, String port, Pose target) {
    Pose pose = role.port(port).pose().motionTo(target);
    place(role, pose);
    return pose;
  }

  /** Places a gadget with its port a here, and returns where its port b lies. */
  public Pose pass(Role role, Pose from) {
    return place(role, "a", from).apply(role.port("b").pose());
  }

  /** Lays wires over a whole number of periods, and returns where they end. */
  public Pose straight(Pose from, long length) {
    if (length < 0 || length % wires.period() != 0) {
      throw new IllegalArgumentException("no wire is " + Grid.text(length) + " long");
    }
    if (length > 0) {
      Pose start = from;
      int count = Math.toIntExact(length / wires.period());
      if (!units.isEmpty() && isRunUpTo(units.get(units.size() - 1), from)) {
        int earlier = units.remove(units.size() - 1).count();
        start = Wires.ahead(from, -earlier * wires.period());
        count += earlier;
      }
      units.add(
          new RoleLayout.Unit(
              wires.wire(), wires.wire().port("a").pose().motionTo(start), count, owner));
    }
    return Wires.ahead(from, length);
  }

  private boolean isRunUpTo(RoleLayout.Unit unit, Pose end) {
    return unit.role().equals(wires.wire())
        && unit.owner().equals(owner)
        && Wires.ahead(
                unit.pose().apply(unit.role().port("a").pose()), unit.count() * wires.period())
            .equals(end);
  }

  /** Lays the bend that turns to a heading, and returns where it ends. */
  public Pose turn(Pose from, Heading heading) {
    return pass(from.heading().turned(1) == heading ? wires.leftBend() : wires.rightBend(), from);
  }

  public RoleLayout build(RootSum shift) {
    return new RoleLayout(
        wires,
        List.copyOf(units),
        List.copyOf(probes),
        List.copyOf(labels),
        List.copyOf(legs),
        shift);
  }
}
