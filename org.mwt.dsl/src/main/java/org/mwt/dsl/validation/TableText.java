package org.mwt.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;

/**
 * A table as text, with all digits final.
 *
 * @param ports the ports that the letters of a state stand for; none if this is no cost table
 * @param headings the first column names the row, the multiplicity is a count, the others are
 *     decimals
 */
public record TableText(List<String> ports, List<String> headings, List<Row> rows) {
  /** So many decimals, unless the user asks for others. */
  public static final int DECIMALS = 9;

  public static final String COUNT = "multiplicity";

  /** A row; a cell is empty if it has no value. */
  public record Row(List<String> cells, Claims.Role role) {
    public String name() {
      return cells.get(0);
    }

    /**
     * Returns the name as it stands in an address or on a command line: LR, or v1-v2 for a case of
     * W.
     */
    public String key() {
      return name().replace(' ', '-').replace("'", "");
    }

    /** Returns the name with the last number, to stand over a picture. */
    public String caption() {
      return name() + ": " + cells.get(cells.size() - 1);
    }

    /** Returns "allowed", "breach" or "cost"; nothing if the row is not claimed. */
    public String claim() {
      return switch (role) {
        case ALLOWED -> "allowed";
        case COSTED -> "cost";
        case BREACH -> "breach";
        case UNCLAIMED -> "";
      };
    }
  }

  /** Returns the headings for readers: the first one names the ports. */
  public List<String> labels() {
    List<String> labels = new ArrayList<>(headings);
    if (!ports.isEmpty()) {
      labels.set(0, headings.get(0) + " (" + String.join(" ", ports) + ")");
    }
    return labels;
  }

  public static Optional<TableText> of(Gadget gadget) {
    return of(gadget, DECIMALS);
  }

  public static Optional<TableText> of(Gadget gadget, int decimals) {
    return gadget
        .table()
        .map(
            table ->
                new TableText(
                    table.columns(),
                    List.of("state", COUNT, "internal", "reduced", "relative"),
                    table.rows().stream()
                        .map(row -> row(row, gadget.claims(), decimals))
                        .toList()));
  }

  private static Row row(CostTable.Row row, Claims claims, int decimals) {
    return new Row(
        List.of(
            row.state(),
            row.multiplicity().toString(),
            row.internal().round(decimals).toPlainString(),
            row.reduced().round(decimals).toPlainString(),
            row.relative().round(decimals).toPlainString()),
        claims.role(row.state()));
  }
}
