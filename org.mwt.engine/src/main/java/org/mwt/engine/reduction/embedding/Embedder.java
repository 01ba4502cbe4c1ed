package org.mwt.engine.reduction.embedding;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.NormalForm;

/** Finds a rectilinear embedding: for the given order of variables, or else for another. */
public final class Embedder {
  /** What came of the search. */
  public sealed interface Result {}

  /** An embedding in which no clauses cross. */
  public record Found(Embedding embedding) implements Result {}

  /**
   * No embedding.
   *
   * @param ring an odd number of clauses, each of which crosses the next in the given order
   * @param proved whether no order works; if not, the search reached its limit
   */
  public record Crossing(List<Clause> ring, boolean proved) implements Result {}

  private Embedder() {}

  /** Embeds a formula. Components that need a new order are set side by side. */
  public static Result embed(NormalForm form) {
    if (Colouring.of(form.formula(), form.order()) instanceof Found found) {
      return found;
    }
    List<Integer> order = new ArrayList<>();
    for (NormalForm component : form.components()) {
      Result result = embedConnected(component);
      if (!(result instanceof Found found)) {
        return result;
      }
      order.addAll(found.embedding().order());
    }
    return Colouring.of(form.formula(), order);
  }

  /** Embeds one of a formula's components. */
  public static Result embedConnected(NormalForm component) {
    Result given = Colouring.of(component.formula(), component.order());
    if (!(given instanceof Crossing crossing)) {
      return given;
    }
    OrderSearch search = new OrderSearch(component);
    return search
        .order()
        .map(order -> Colouring.of(component.formula(), order))
        .orElseGet(() -> new Crossing(crossing.ring(), !search.gaveUp()));
  }
}
