package org.mwt.engine.reduction.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.NormalForm;
import org.mwt.engine.number.Decimals;

/** Finds a rectilinear embedding: for the given order of variables, or else for another. */
public final class Embedder {
  private static final int MOST_NAMED = 9;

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
  public record Crossing(List<Clause> ring, boolean proved) implements Result {
    /** Says which clauses of the user's formula cross, and what to do. */
    public String describe(Formula original) {
      List<Integer> sources = ring.stream().map(Clause::source).distinct().toList();
      String named =
          sources.stream()
              .limit(MOST_NAMED)
              .map(original::describe)
              .collect(Collectors.joining(", "));
      return (proved
              ? "the formula has no rectilinear embedding, in any order of its variables"
              : "no rectilinear embedding was found; the search for an order of the variables ends at "
                  + OrderSearch.MOST_VARIABLES
                  + " connected variables or "
                  + Decimals.grouped(OrderSearch.MOST_CONFLICTS)
                  + " conflicts")
          + ". In the given order, two of these cross whichever sides they take: "
          + named
          + (sources.size() > MOST_NAMED ? " and " + (sources.size() - MOST_NAMED) + " more" : "")
          + ". The compact library takes any formula: use --library compact, or mwt.compact";
    }
  }

  private Embedder() {}

  /** Embeds a formula. Components that need a new order are set side by side. */
  public static Result embed(NormalForm form) {
    if (SideColouring.of(form.formula(), form.order()) instanceof Found found) {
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
    return SideColouring.of(form.formula(), order);
  }

  /** Embeds one of a formula's components. */
  public static Result embedConnected(NormalForm component) {
    Result given = SideColouring.of(component.formula(), component.order());
    if (!(given instanceof Crossing crossing)) {
      return given;
    }
    OrderSearch search = new OrderSearch(component);
    return search
        .order()
        .map(order -> SideColouring.of(component.formula(), order))
        .orElseGet(() -> new Crossing(crossing.ring(), !search.gaveUp()));
  }
}
