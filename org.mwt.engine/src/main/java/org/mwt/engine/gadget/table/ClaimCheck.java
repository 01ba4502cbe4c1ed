package org.mwt.engine.gadget.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;

/** Holds claims against a table, exactly. */
public final class ClaimCheck {
  private final Claims claims;
  private final CostTable table;
  private final List<Finding> findings = new ArrayList<>();

  private ClaimCheck(Claims claims, CostTable table) {
    this.claims = claims;
    this.table = table;
  }

  /** Returns a finding for each false claim. */
  public static List<Finding> check(Claims claims, CostTable table) {
    List<Finding> malformed = checkRows(claims, table.columns());
    if (!malformed.isEmpty()) {
      return malformed;
    }
    ClaimCheck check = new ClaimCheck(claims, table);
    check.allowedRowsAreCheap();
    check.costsAreInRange();
    check.breachesAreDear();
    return check.findings;
  }

  /** Returns a finding for each claim that names no row of such a table, or one named before. */
  public static List<Finding> checkRows(Claims claims, List<String> columns) {
    List<Finding> findings = new ArrayList<>();
    checkRows(claims.allowed(), Site.Kind.ALLOW, columns, findings);
    checkRows(
        claims.costs().stream().map(Claims.Cost::state).toList(),
        Site.Kind.COST,
        columns,
        findings);
    return findings;
  }

  private static void checkRows(
      List<String> states, Site.Kind kind, List<String> columns, List<Finding> findings) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < states.size(); i++) {
      String state = states.get(i);
      if (!States.valid(state, columns.size())) {
        findings.add(
            Finding.error(
                Code.CLAIM,
                Site.of(kind, i),
                Witness.NONE,
                state
                    + " is not a row: write one L or R for each of the "
                    + columns.size()
                    + " ports ("
                    + String.join(", ", columns)
                    + ")"));
        return;
      } else if (!seen.add(state)) {
        findings.add(
            Finding.error(
                Code.DUPLICATE,
                Site.of(kind, i),
                Witness.NONE,
                "the row " + state + " is listed twice; remove one"));
      }
    }
  }

  private void allowedRowsAreCheap() {
    Optional<CostTable.Row> dearest =
        claims.allowed().stream()
            .map(table::row)
            .max(Comparator.comparing(CostTable.Row::relative));
    BigDecimal spread = claims.spread().orElse(BigDecimal.ZERO);
    if (dearest.isEmpty() || dearest.get().relative().compareTo(RootSum.of(spread)) <= 0) {
      return;
    }
    CostTable.Row row = dearest.get();
    String cheapest = table.cheapest().state();
    boolean onSpread = claims.spread().isPresent() && claims.allowed().contains(cheapest);
    Site site =
        onSpread
            ? Site.of(Site.Kind.SPREAD, 0)
            : Site.of(Site.Kind.ALLOW, claims.allowed().indexOf(row.state()));
    String bound =
        claims.spread().isPresent()
            ? "the spread is to be at most " + Decimals.plain(spread)
            : "without a spread, allowed rows must cost exactly the least";
    fail(
        Code.CLAIM,
        site,
        row,
        "the allowed row "
            + row.state()
            + " costs "
            + apart(row.relative(), spread)
            + " more than "
            + cheapest
            + ", but "
            + bound
            + "; change the geometry or the claim");
  }

  private void costsAreInRange() {
    for (int i = 0; i < claims.costs().size(); i++) {
      Claims.Cost cost = claims.costs().get(i);
      CostTable.Row row = table.row(cost.state());
      boolean low = row.relative().compareTo(RootSum.of(cost.low())) < 0;
      if (low || row.relative().compareTo(RootSum.of(cost.high())) > 0) {
        fail(
            Code.CLAIM,
            Site.of(Site.Kind.COST, i),
            row,
            row.state()
                + " costs "
                + apart(row.relative(), low ? cost.low() : cost.high())
                + ", outside "
                + Decimals.plain(cost.low())
                + " .. "
                + Decimals.plain(cost.high())
                + "; change the geometry or the range");
      }
    }
  }

  private void breachesAreDear() {
    Optional<CostTable.Row> cheapest = cheapestBreach(claims, table);
    if (cheapest.isEmpty()) {
      return;
    }
    CostTable.Row row = cheapest.get();
    BigDecimal bound = claims.breach().orElse(BigDecimal.ZERO);
    int order = row.relative().compareTo(RootSum.of(bound));
    if (claims.breach().isPresent() && order < 0) {
      fail(
          Code.BREACH,
          Site.of(Site.Kind.BREACH, 0),
          row,
          "the breach "
              + row.state()
              + " costs "
              + apart(row.relative(), bound)
              + ", less than the claimed "
              + Decimals.plain(bound)
              + "; change the geometry, lower the bound or allow the row");
    } else if (claims.breach().isEmpty() && order == 0) {
      fail(
          Code.BREACH,
          claims.allowed().isEmpty() ? Site.WHOLE : Site.of(Site.Kind.ALLOW, 0),
          row,
          "the breach "
              + row.state()
              + " costs 0, and must cost more; change the geometry or allow the row");
    }
  }

  /** Returns the cheapest row that the claims make a breach. */
  public static Optional<CostTable.Row> cheapestBreach(Claims claims, CostTable table) {
    return table.rows().stream()
        .filter(row -> claims.isBreach(row.state()))
        .min(Comparator.comparing(CostTable.Row::relative));
  }

  private void fail(Code code, Site site, CostTable.Row row, String message) {
    String ground = table.cheapest().state();
    if (ground.equals(row.state()) && !claims.allowed().isEmpty()) {
      ground = claims.allowed().get(0);
    }
    findings.add(
        Finding.error(code, site, new Witness.Rows(List.of(row.state(), ground)), message));
  }

  /** Writes a value with nine decimals, or as many more as tell it from a bound that it is not. */
  private static String apart(RootSum value, BigDecimal bound) {
    int decimals = 9;
    while (value.round(decimals).compareTo(bound) == 0) {
      decimals += 3;
    }
    return value.round(decimals).toPlainString();
  }
}
