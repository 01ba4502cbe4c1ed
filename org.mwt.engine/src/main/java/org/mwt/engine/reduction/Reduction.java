package org.mwt.engine.reduction;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.reduction.classic.ClassicLayout;
import org.mwt.engine.reduction.classic.ClassicParts;
import org.mwt.engine.reduction.compact.CompactLayout;
import org.mwt.engine.reduction.embedding.Embedding;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.engine.reduction.plan.TooLargeException;
import org.mwt.engine.reduction.rewriting.Stage;

/**
 * A formula laid out with a library: the parts and the free points, before any of it is checked or
 * triangulated. Nothing here or after it solves the formula.
 */
public final class Reduction {
  private final Formula formula;
  private final Map<Stage, Embedding> stages;
  private final RoleLayout plan;
  private final Map<Role, NumberedGadget> numberedGadgets = new LinkedHashMap<>();
  private final List<Point> filler;
  private final long pointCount;

  private Reduction(Formula formula, Map<Stage, Embedding> stages, RoleLayout plan) {
    this.formula = formula;
    this.stages = stages;
    this.plan = plan;
    TooLargeException.check(plan.pointCount(), TooLargeException.Accuracy.AT_LEAST);
    plan.uses().keySet().forEach(role -> numberedGadgets.put(role, new NumberedGadget(role)));
    filler = FreePoints.points(plan, this::numbered);
    pointCount = plan.pointCount() + filler.size();
    TooLargeException.check(pointCount, TooLargeException.Accuracy.EXACTLY);
  }

  /**
   * Lays a formula out. A library with a {@code clause} and no {@code crossing} is a classic one,
   * and any other a compact one.
   *
   * @throws ReductionException if the library lacks a role, a gadget's clause cannot be laid, or
   *     the library is classic and clauses must cross
   * @throws TooLargeException past the limit
   */
  public static Reduction of(Formula formula, RoleLibrary library, Cancellation cancellation) {
    if (library.has("crossing") || !library.has("clause")) {
      return new Reduction(formula, Map.of(), CompactLayout.plan(formula, library, cancellation));
    }
    Map<Stage, Embedding> stages = ClassicLayout.stages(formula, library);
    Embedding positive = requireNonNull(stages.get(Stage.CONNECTED));
    return new Reduction(formula, stages, ClassicLayout.plan(formula, positive, library));
  }

  /**
   * Checks the whole layout: joints, overlaps, W, the β-skeleton, connectedness and the spreads.
   *
   * @throws ReductionException with the first fault
   */
  public CheckedLayout check(Cancellation cancellation) {
    requireSound(Layout.of(plan.assembly(), cancellation));
    try {
      return new CheckedLayout(this, PartCosts.of(plan));
    } catch (ReductionException fault) {
      throw fault.clause().isPresent() ? fault.at(formula, fault.clause().getAsInt()) : fault;
    }
  }

  static void requireSound(Layout layout) {
    Optional<Finding> fault = layout.findings().stream().filter(Finding::isError).findFirst();
    if (fault.isPresent()) {
      throw new ReductionException(
          fault.get().code(), "the library's pieces do not fit together: " + fault.get().message());
    }
    if (!layout.connected()) {
      throw new ReductionException(Code.OUTLINE, "the layout is not connected");
    }
  }

  public Formula formula() {
    return formula;
  }

  /** Returns the formula after each stage of the classic chain; nothing for a compact library. */
  public Map<Stage, Embedding> stages() {
    return stages;
  }

  /** Returns the exact number of the instance's points. */
  public long pointCount() {
    return pointCount;
  }

  /** Returns the points, in the order of the point file. */
  public Stream<Point> points() {
    return Stream.of(this).map(PointNumbering::new).flatMap(PointNumbering::points);
  }

  /** Returns how many parts fill a role, such as {@code crossing}. */
  public long count(String role) {
    return plan.units().stream()
        .filter(unit -> unit.role().name().equals(role))
        .mapToLong(RoleLayout.Unit::count)
        .sum();
  }

  /** Returns the names of the library's roles that the layout takes. */
  public List<String> filledRoles() {
    return stages.isEmpty()
        ? roles().stream().filter(role -> role.clause() == 0).map(Role::name).distinct().toList()
        : ClassicParts.ROLES;
  }

  public long crossings() {
    return count("crossing") + count("leanCrossing");
  }

  /** Draws the layout with its variables and clauses labelled. */
  public Scene scene() {
    return new InstanceDrawing(this).scene();
  }

  /** Returns a web page in which to move about the layout, at any size. */
  public Content page(String title) {
    return out -> new Viewer(this).write(title, out);
  }

  RoleLayout plan() {
    return plan;
  }

  List<Point> filler() {
    return filler;
  }

  NumberedGadget numbered(Role role) {
    return requireNonNull(numberedGadgets.get(role));
  }

  /** Returns the roles in use, in the order of first use. */
  List<Role> roles() {
    return List.copyOf(numberedGadgets.keySet());
  }
}
