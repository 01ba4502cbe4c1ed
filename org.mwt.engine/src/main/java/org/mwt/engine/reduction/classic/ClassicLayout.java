package org.mwt.engine.reduction.classic;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.NormalForm;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.embedding.Embedder;
import org.mwt.engine.reduction.embedding.Embedding;
import org.mwt.engine.reduction.embedding.Side;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.RoleLayout;
import org.mwt.engine.reduction.plan.RoleLayoutBuilder;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.engine.reduction.plan.TooLargeException;
import org.mwt.engine.reduction.plan.Wires;
import org.mwt.engine.reduction.rewriting.Stage;

/**
 * Lays out a positive 1-in-3 formula along its embedding. Each leg has a bit loop of its own; the
 * loops of a variable are linked in a row. A clause stands over the loop of its middle leg, above
 * all that it encloses. A branch is the opposite of its loop, so a link in state R means true.
 */
public final class ClassicLayout {
  private final Formula formula;
  private final Embedding embedding;
  private final Wires wires;
  private final BitLoops loops;
  private final RoleLayoutBuilder plan;
  private final ClassicParts parts;
  private final long margin;

  /** For each clause, the x of the loops of its legs so far, from left to right. */
  private final List<List<Long>> feet = new ArrayList<>();

  /** For each side, the least x that is right of all clauses whose legs have been placed. */
  private final Map<Side, Long> clear = new EnumMap<>(Side.class);

  private long nextLoop;

  private ClassicLayout(Formula original, Embedding embedding, RoleLibrary library) {
    this.formula = embedding.formula();
    this.embedding = embedding;
    parts = new ClassicParts(library);
    wires = parts.wires;
    loops = parts.loops;
    margin = parts.margin;
    plan = new RoleLayoutBuilder(wires, original);
    formula.clauses().forEach(each -> feet.add(new ArrayList<>()));
  }

  /** Returns the formula after each stage of the paper's chain. */
  public static Map<Stage, Embedding> stages(Formula formula, RoleLibrary library) {
    for (Clause clause : formula.clauses()) {
      if (!(clause.relation() instanceof Clause.Kind)) {
        throw new ReductionException(
                Code.UNRESOLVED,
                "a classic library takes only one and any; use a compact library, such as mwt.compact")
            .at(formula, clause.source());
      }
    }
    NormalForm form = NormalForm.of(formula);
    long clauses = form.formula().clauses().stream().mapToLong(Stage::leastClauses).sum();
    TooLargeException.check(
        clauses * ClassicParts.clause(library).ownPoints(), TooLargeException.Accuracy.AT_LEAST);
    Embedder.Result result = Embedder.embed(form);
    if (result instanceof Embedder.Crossing crossing) {
      throw new ReductionException(Code.CROSSING, crossing.describe(formula));
    }
    return Stage.rewrite(((Embedder.Found) result).embedding());
  }

  /** Lays out the last of the {@link #stages} of a formula. */
  public static RoleLayout plan(Formula original, Embedding positive, RoleLibrary library) {
    ClassicLayout layout = new ClassicLayout(original, positive, library);
    layout.layVariables();
    layout.layClauses();
    return layout.plan.build(layout.loops.imbalance());
  }

  private void layVariables() {
    List<List<Embedding.Leg>> above = embedding.legs(Side.ABOVE);
    List<List<Embedding.Leg>> below = embedding.legs(Side.BELOW);
    for (int at = 0; at < embedding.order().size(); at++) {
      int variable = embedding.order().get(at);
      plan.forVariable(variable);
      List<Embedding.Leg> legs = new ArrayList<>(above.get(at));
      legs.addAll(below.get(at));
      long previous = 0;
      for (int i = 0; i < legs.size(); i++) {
        Side side = embedding.sides().get(legs.get(i).clause());
        long x = placeFoot(legs.get(i).clause(), side);
        Heading exit = side == Side.ABOVE ? Heading.NORTH : Heading.SOUTH;
        Set<Heading> branches = EnumSet.of(exit);
        if (i > 0) {
          branches.add(Heading.WEST);
          Pose from = new Pose(new Point(previous + loops.radius, 0), Heading.EAST);
          plan.straight(from, x - previous - 2 * loops.radius);
        } else {
          plan.probe(-variable, new Pose(new Point(x, side.sign() * loops.radius), exit));
        }
        if (i < legs.size() - 1) {
          branches.add(Heading.EAST);
        }
        plan.place(loops.with(branches), new Pose(new Point(x, 0), Heading.EAST));
        plan.label(new Point(x, 0), loops.radius / 2);
        previous = x;
      }
    }
  }

  /** Returns the least x at which a clause's next leg can end, and takes it. */
  private long placeFoot(int clause, Side side) {
    ClauseShape shape = parts.shape(side);
    List<Long> own = feet.get(clause);
    int leg = own.size();
    long x = Math.max(nextLoop, clear.getOrDefault(side, 0L));
    if (leg == 0) {
      x = Math.max(x, clear.getOrDefault(side, 0L) + shape.left() + shape.x(0));
    } else {
      // A leg runs straight, or goes aside by at least its two bends.
      long straight = own.get(leg - 1) + shape.x(leg) - shape.x(leg - 1);
      x = x <= straight ? straight : Math.max(x, straight + 2 * wires.radius());
    }
    own.add(x);
    clear.put(side, margin + (leg == 2 ? Math.max(x, own.get(1) + shape.right()) : x));
    nextLoop = x + 2 * loops.radius + margin;
    return x;
  }

  private void layClauses() {
    Map<Side, List<Box>> taken = new EnumMap<>(Side.class);
    for (int clause : embedding.innerFirst()) {
      Side side = embedding.sides().get(clause);
      ClauseShape shape = parts.shape(side);
      List<Long> own = feet.get(clause);
      long middle = own.get(1);
      long left = Math.min(own.get(0), middle - shape.left());
      long right = Math.max(own.get(2), middle + shape.right());
      List<Box> others = taken.computeIfAbsent(side, key -> new ArrayList<>());
      long base =
          2 * margin
              + others.stream()
                  .filter(box -> box.minX() <= right && left <= box.maxX())
                  .mapToLong(Box::maxY)
                  .max()
                  .orElse(loops.radius);
      others.add(new Box(left, base, right, base + shape.height()));
      Pose origin = new Pose(new Point(middle, side.sign() * base), Heading.EAST);
      plan.forClause(formula.clauses().get(clause));
      plan.place(shape.role(), origin.apply(shape.turn()));
      plan.label(origin.apply(new Point(0, side.sign() * loops.radius)), loops.radius / 2);
      for (int leg = 0; leg < own.size(); leg++) {
        parts.layLink(plan, origin.apply(shape.ports().get(leg)), own.get(leg));
      }
    }
  }
}
