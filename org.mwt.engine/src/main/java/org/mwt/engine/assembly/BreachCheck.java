package org.mwt.engine.assembly;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Layout.Nested;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.number.RootSum;

/** Finds an optimum that breaches a part. Of tied optima, any one that does so counts. */
final class BreachCheck {
  private final Layout layout;
  private final Minimum minimum;
  private final int width;

  BreachCheck(Layout layout, Minimum minimum) {
    this.layout = layout;
    this.minimum = minimum;
    this.width = layout.assembly().columns().size();
  }

  /** Looks at the rows of the least cost. */
  Optional<Finding> overall() {
    int cheapest = minimum.cheapest();
    return IntStream.range(0, minimum.rowCount())
        .filter(row -> minimum.flagged(row) && minimum.compare(row, cheapest) == 0)
        .boxed()
        .findFirst()
        .map(
            row ->
                finding(
                    row,
                    width == 0
                        ? "the optimum"
                        : "the optimum, in row " + States.word(row, width) + ",",
                    "no choice of states is cheaper, so change how the parts are connected"));
  }

  /** Looks at the allowed rows, which must be rows of the table. */
  Optional<Finding> allowed() {
    return layout.assembly().claims().allowed().stream()
        .filter(state -> minimum.flagged(States.row(state)))
        .findFirst()
        .map(
            state ->
                finding(
                    States.row(state),
                    "the optimum of the allowed row " + state,
                    "change how the parts are connected, or do not allow the row"));
  }

  private Finding finding(int row, String subject, String advice) {
    BitSet states = minimum.states(row);
    String state = States.word(row, width);
    for (int i = 0; i < layout.pieces().size(); i++) {
      Placed placed = layout.pieces().get(i);
      CostTable table = placed.piece().table().orElseThrow();
      CostTable.Row own = table.rows().get(Minimum.row(states, layout.terminals(i)));
      if (placed.piece().claims().isBreach(own.state())) {
        return Finding.error(
            Code.BREACH,
            placed.path().site(),
            new Witness.Breach(state, placed.box()),
            subject
                + " breaches "
                + placed.label()
                + " with "
                + describe(table.columns(), own.state(), own.relative())
                + "; "
                + advice);
      }
    }
    for (Nested inner :
        layout.nested().stream()
            .filter(nested -> AssemblyCosts.claimsRows(nested.assembly()))
            .toList()) {
      int[] terminals = AssemblyCosts.terminals(layout, inner.assembly(), inner.pose());
      String own = States.word(Minimum.row(states, terminals), terminals.length);
      if (inner.assembly().claims().isBreach(own)) {
        Layout alone = Layout.of(inner.assembly(), Cancellation.NEVER);
        CostTable table = new AssemblyCosts(alone, Cancellation.NEVER).table();
        return Finding.error(
            Code.BREACH,
            inner.path().site(),
            new Witness.Breach(state, inner.pose().apply(Layout.box(alone.pieces().stream()))),
            subject
                + " breaches "
                + inner.path()
                + " ("
                + inner.assembly().name()
                + ") with "
                + describe(table.columns(), own, table.row(own).relative())
                + "; "
                + advice);
      }
    }
    throw new IllegalStateException("a flagged optimum breaches no part");
  }

  private static String describe(List<String> columns, String state, RootSum cost) {
    return "the states " + state + " at " + String.join(", ", columns) + ", at a cost of " + cost;
  }
}
