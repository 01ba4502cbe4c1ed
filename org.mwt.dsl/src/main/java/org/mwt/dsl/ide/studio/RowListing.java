package org.mwt.dsl.ide.studio;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.number.RootSum;

/**
 * A table as a view lists it: sorted by a column, and with the rows marked whose claim is false.
 *
 * @param falsified the names of those rows
 */
public record RowListing(TableText table, Set<String> falsified) {
  public static Optional<RowListing> of(DeclaredValue value) {
    return value
        .sheet()
        .map(
            table ->
                new RowListing(
                    table,
                    value
                        .gadget()
                        .filter(gadget -> !gadget.valid())
                        .map(RowListing::falsified)
                        .orElse(Set.of())));
  }

  /** The findings name only the worst row of each claim, so every row is judged here. */
  private static Set<String> falsified(Gadget gadget) {
    Set<String> states = new HashSet<>();
    for (CostTable.Row row : gadget.table().map(CostTable::rows).orElse(List.of())) {
      if (!holds(gadget.claims(), row)) {
        states.add(row.state());
      }
    }
    for (Finding finding : gadget.findings()) {
      if (finding.witness() instanceof Witness.Breach breach) {
        states.add(breach.state());
      }
    }
    return states;
  }

  private static boolean holds(Claims claims, CostTable.Row row) {
    ToIntFunction<BigDecimal> against = bound -> row.relative().compareTo(RootSum.of(bound));
    boolean inRange =
        claims.costs().stream()
            .filter(cost -> cost.state().equals(row.state()))
            .allMatch(
                cost ->
                    against.applyAsInt(cost.low()) >= 0 && against.applyAsInt(cost.high()) <= 0);
    return inRange
        && switch (claims.role(row.state())) {
          case ALLOWED -> against.applyAsInt(claims.spread().orElse(BigDecimal.ZERO)) <= 0;
          case BREACH ->
              claims
                  .breach()
                  .map(bound -> against.applyAsInt(bound) >= 0)
                  .orElse(row.relative().signum() > 0);
          case COSTED, UNCLAIMED -> true;
        };
  }

  public List<String> headings() {
    return Stream.concat(
            table.headings().stream(),
            Stream.of(table.rows().stream().allMatch(row -> row.claim().isEmpty()) ? "" : "claim"))
        .toList();
  }

  public List<String> cells(TableText.Row row) {
    return Stream.concat(
            row.cells().stream(),
            Stream.of(
                row.claim()
                    + (falsified.contains(row.name()) && !row.claim().isEmpty() ? ": false" : "")))
        .toList();
  }

  /** Returns the rows by the values that a column shows. Equal ones keep the table's order. */
  public List<TableText.Row> sorted(int column, boolean descending) {
    List<TableText.Row> rows = new ArrayList<>(table.rows());
    if (column == 0) {
      return descending ? Lists.reverse(rows) : rows;
    }
    Function<TableText.Row, String> cell = row -> cells(row).get(column);
    Comparator<TableText.Row> order =
        column < table.headings().size()
            ? Comparator.comparing(
                row ->
                    cell.apply(row).isEmpty() ? BigDecimal.ZERO : new BigDecimal(cell.apply(row)))
            : Comparator.comparing(cell);
    rows.sort(descending ? order.reversed() : order);
    return rows;
  }
}
