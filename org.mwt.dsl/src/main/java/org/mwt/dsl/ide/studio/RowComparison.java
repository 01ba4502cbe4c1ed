package org.mwt.dsl.ide.studio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/**
 * Why one row costs more than another: the edges that only one of their optima has, and the deltas
 * of the ports. These add up to the difference exactly.
 *
 * @param first the edges that only the first row has, the longest first; likewise {@code second}
 * @param deltas what the ports add to the first row's cost, less what they add to the second's
 */
public record RowComparison(
    String firstState,
    String secondState,
    List<Edge> first,
    List<Edge> second,
    List<Edge> shared,
    BigDecimal deltas) {
  private static final Comparator<Edge> LONGEST_FIRST =
      Comparator.comparing((Edge edge) -> edge.a().squaredDistance(edge.b()))
          .reversed()
          .thenComparing(Edge::a)
          .thenComparing(Edge::b);

  /** Compares an optimum of one row, by its number, with the first optimum of another. */
  public static Optional<RowComparison> of(Gadget gadget, int row, int number, int other) {
    Optima optima = new Optima(gadget);
    if (!optima.available()) {
      return Optional.empty();
    }
    CostTable table = gadget.table().orElseThrow();
    int columns = table.columns().size();
    return optima
        .get(row, number)
        .map(Optima.Triangulated::edges)
        .flatMap(
            one ->
                optima
                    .get(other, 0)
                    .map(Optima.Triangulated::edges)
                    .map(
                        two ->
                            new RowComparison(
                                table.rows().get(row).state(),
                                table.rows().get(other).state(),
                                only(one, two),
                                only(two, one),
                                one.stream().filter(two::contains).toList(),
                                CostTable.reduction(gadget.ports(), row, columns)
                                    .subtract(
                                        CostTable.reduction(gadget.ports(), other, columns)))));
  }

  private static List<Edge> only(Set<Edge> edges, Set<Edge> others) {
    return edges.stream().filter(edge -> !others.contains(edge)).sorted(LONGEST_FIRST).toList();
  }

  /** Returns the first row's cost less the second's. */
  public RootSum difference() {
    return Edge.weight(first).minus(Edge.weight(second)).plus(RootSum.of(deltas));
  }

  /** Draws the edges over the gadget's plain picture. */
  public Scene over(Scene plain) {
    return plain.with(
        List.of(
            Shape.Segments.of(Ink.GUIDE, shared),
            Shape.Segments.of(Ink.DIAGONAL, first),
            Shape.Segments.of(Ink.RIVAL, second)));
  }

  /** Returns what the inks of that picture stand for. */
  public Map<Ink, String> meanings() {
    return Map.of(
        Ink.GUIDE, "both", Ink.DIAGONAL, "only " + firstState, Ink.RIVAL, "only " + secondState);
  }

  public String summary() {
    return "Only "
        + firstState
        + " has "
        + sum(first)
        + "; only "
        + secondState
        + " has "
        + sum(second)
        + ". With "
        + Decimals.plain(deltas)
        + " for the deltas, "
        + firstState
        + " − "
        + secondState
        + " = "
        + difference()
        + ".";
  }

  private static String sum(List<Edge> edges) {
    return Decimals.grouped(edges.size())
        + (edges.size() == 1 ? " edge of length " : " edges of total length ")
        + Edge.weight(edges);
  }

  /** Lists the sums, and then each edge with its length. */
  public Breakdown breakdown() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("sum", Edge.weight(first).toString(), Edge.weight(second).toString()));
    lines.add(List.of("deltas", Decimals.plain(deltas), ""));
    lines.add(List.of(firstState + " − " + secondState, difference().toString(), ""));
    first.stream()
        .limit(Breakdown.MOST_LINES)
        .forEach(edge -> lines.add(List.of(edge.toString(), edge.length().toString(), "")));
    second.stream()
        .limit(Breakdown.MOST_LINES)
        .forEach(edge -> lines.add(List.of(edge.toString(), "", edge.length().toString())));
    return new Breakdown(
        "The edges in which the optima of " + firstState + " and " + secondState + " differ",
        List.of("edge", "only " + firstState, "only " + secondState),
        lines);
  }
}
