package org.mwt.dsl.ide;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;

/** Writes claims that a table meets. */
final class TrueClaims {
  /** Rows that cost less are allowed. */
  private static final RootSum CHEAP = RootSum.of(new BigDecimal("0.001"));

  private TrueClaims() {}

  /** Returns the lines. Rows that had a {@code cost} claim keep one. */
  static List<String> of(CostTable table, Claims old) {
    Set<String> costed = old.costs().stream().map(Claims.Cost::state).collect(Collectors.toSet());
    List<CostTable.Row> allowed =
        table.rows().stream().filter(row -> row.relative().compareTo(CHEAP) < 0).toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        "allow " + allowed.stream().map(CostTable.Row::state).collect(Collectors.joining(", ")));
    RootSum spread =
        allowed.stream().map(CostTable.Row::relative).max(Comparator.naturalOrder()).orElseThrow();
    if (spread.signum() > 0 || old.spread().isPresent()) {
      lines.add("spread <= " + bound(spread, 1, RoundingMode.CEILING));
    }
    for (CostTable.Row row : table.rows()) {
      if (costed.contains(row.state())) {
        lines.add(
            "cost "
                + row.state()
                + " in "
                + bound(row.relative(), 3, RoundingMode.FLOOR)
                + " .. "
                + bound(row.relative(), 3, RoundingMode.CEILING));
      }
    }
    table.rows().stream()
        .filter(row -> row.relative().compareTo(CHEAP) >= 0 && !costed.contains(row.state()))
        .map(CostTable.Row::relative)
        .min(Comparator.naturalOrder())
        .ifPresent(breach -> lines.add("breach >= " + bound(breach, 2, RoundingMode.FLOOR)));
    return lines;
  }

  /**
   * Returns a decimal of so many significant digits on one side of a value that is not negative.
   */
  private static String bound(RootSum value, int digits, RoundingMode side) {
    return Decimals.plain(value.round(15, side).round(new MathContext(digits, side)));
  }
}
