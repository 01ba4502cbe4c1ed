package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.Cancellation;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.NormalForm;
import org.mwt.engine.reduction.embedding.Embedder;
import org.mwt.engine.reduction.embedding.Embedding;
import org.mwt.engine.reduction.embedding.Side;
import org.mwt.engine.reduction.plan.RoleLayout;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.engine.reduction.plan.TooLargeException;

/** Lays out any formula with a compact library. */
public final class CompactLayout {
  /** Each literal takes a tap. With more than these, that alone may be past the limit. */
  private static final int FEW_LITERALS = 10_000;

  private CompactLayout() {}

  /**
   * Returns a plan in which each component has no crossing if it has a rectilinear embedding and no
   * gadget's clause.
   */
  public static RoleLayout plan(Formula formula, RoleLibrary library, Cancellation cancellation) {
    NormalForm form = NormalForm.of(formula);
    Tiles tiles = new Tiles(library);
    long literals = form.formula().literalCount();
    if (literals > FEW_LITERALS) {
      long tap = Math.min(tiles.tap(true).ownPoints(), tiles.tap(false).ownPoints());
      TooLargeException.check(tap * literals, TooLargeException.Accuracy.AT_LEAST);
    }
    Harnesses harnesses = new Harnesses(tiles, formula, cancellation);
    TooLargeException.check(harnesses.points(), TooLargeException.Accuracy.AT_LEAST);
    List<Floorplan> components = new ArrayList<>();
    for (NormalForm component : form.components()) {
      cancellation.check();
      components.add(
          component.formula().gadgets().isEmpty()
                  && Embedder.embedConnected(component) instanceof Embedder.Found found
              ? inOneRow(found.embedding())
              : Rails.floorplan(component, harnesses));
    }
    TooLargeException.check(
        components.stream().mapToLong(Floorplan::roughPoints).sum(),
        TooLargeException.Accuracy.ABOUT);
    return new Tiler(tiles, harnesses, formula, Floorplan.sideBySide(components)).plan();
  }

  /**
   * Gives each variable a trunk on each side that has legs, and leaves a column between variables
   * for an insulator. A clause of two legs ends its second trunk, so another must follow.
   */
  private static Floorplan inOneRow(Embedding embedding) {
    List<Clause> clauses = embedding.formula().clauses();
    List<List<Floorplan.Leg>> legs = new ArrayList<>();
    clauses.forEach(clause -> legs.add(new ArrayList<>()));
    List<List<List<Embedding.Leg>>> sides =
        List.of(embedding.legs(Side.ABOVE), embedding.legs(Side.BELOW));
    int column = -1;
    for (int at = 0; at < embedding.order().size(); at++, column++) {
      for (List<List<Embedding.Leg>> side : sides) {
        boolean open = false;
        for (Embedding.Leg leg : side.get(at)) {
          List<Floorplan.Leg> own = legs.get(leg.clause());
          int size = clauses.get(leg.clause()).size();
          column += open ? 0 : 1;
          own.add(new Floorplan.Leg(leg.literal(), column, 0));
          if (size == 1) {
            own.add(new Floorplan.Leg(leg.literal(), ++column, 0));
          }
          open = size == 3 || own.size() == 1;
        }
      }
    }
    return Floorplan.of(
        embedding.innerFirst().stream()
            .map(i -> new Floorplan.Head(clauses.get(i), embedding.sides().get(i), legs.get(i)))
            .toList());
  }
}
