package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.NormalForm;
import org.mwt.engine.reduction.embedding.Embedder;
import org.mwt.engine.reduction.embedding.Embedding;
import org.mwt.engine.reduction.embedding.Side;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.RoleLayout;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.engine.reduction.plan.TooLargeException;

/** Lays out any formula with a compact library. */
public final class CompactLayout {
  /** No library of the built-in terminal has fewer for a tap and its share of a clause. */
  private static final int LEAST_POINTS_FOR_LITERAL = 70;

  private CompactLayout() {}

  /** Returns a plan in which each component that has a rectilinear embedding has no crossing. */
  public static RoleLayout plan(Formula formula, RoleLibrary library, Cancellation cancellation) {
    for (Clause clause : formula.clauses()) {
      if (!(clause.relation() instanceof Clause.Kind)) {
        throw new ReductionException(
            Code.UNRESOLVED, "only the clauses one and any can be laid", clause.source());
      }
    }
    NormalForm form = NormalForm.of(formula);
    TooLargeException.check(
        LEAST_POINTS_FOR_LITERAL * form.formula().literalCount(),
        TooLargeException.Accuracy.AT_LEAST);
    List<Floorplan> components = new ArrayList<>();
    for (NormalForm component : form.components()) {
      cancellation.check();
      components.add(
          Embedder.embedConnected(component) instanceof Embedder.Found found
              ? inOneRow(found.embedding())
              : Rails.floorplan(component));
    }
    TooLargeException.check(
        components.stream().mapToLong(Floorplan::roughPoints).sum(),
        TooLargeException.Accuracy.ABOUT);
    return new Tiler(new Tiles(library), formula, Floorplan.sideBySide(components)).plan();
  }

  /** Gives each leg a column, and leaves one between variables for an insulator. */
  private static Floorplan inOneRow(Embedding embedding) {
    List<Clause> clauses = embedding.formula().clauses();
    List<List<Floorplan.Leg>> legs = new ArrayList<>();
    clauses.forEach(clause -> legs.add(new ArrayList<>()));
    List<List<List<Embedding.Leg>>> sides =
        List.of(embedding.legs(Side.ABOVE), embedding.legs(Side.BELOW));
    int column = 0;
    for (int at = 0; at < embedding.order().size(); at++, column++) {
      for (List<List<Embedding.Leg>> side : sides) {
        for (Embedding.Leg leg : side.get(at)) {
          for (int copies = clauses.get(leg.clause()).size() == 1 ? 2 : 1; copies > 0; copies--) {
            legs.get(leg.clause()).add(new Floorplan.Leg(leg.literal(), column++, 0));
          }
        }
      }
    }
    return Floorplan.of(
        embedding.innerFirst().stream()
            .map(i -> new Floorplan.Head(clauses.get(i), embedding.sides().get(i), legs.get(i)))
            .toList());
  }
}
