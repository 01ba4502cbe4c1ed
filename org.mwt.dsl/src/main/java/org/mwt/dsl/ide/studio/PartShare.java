package org.mwt.dsl.ide.studio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;

/**
 * What one part of an assembly adds to a row: its cost there, less its cost in the cheapest row.
 * The shares of all parts add up to the row's relative cost.
 *
 * @param states those of its ports
 * @param breaches how many of its pieces are in a row that their claims make a breach
 */
public record PartShare(Part part, String states, RootSum adds, int breaches) {
  /** Returns the shares in a row of an assembly's table, in the order of the parts. */
  public static List<PartShare> of(AssemblyAnalysis analysis, int row) {
    Layout layout = analysis.layout().orElseThrow();
    BitSet states = analysis.states(row);
    BitSet cheapest = analysis.states(analysis.rowsByCost().get(0));
    List<Part> parts = analysis.assembly().parts();
    List<RootSum.Builder> sums = Stream.generate(RootSum.Builder::new).limit(parts.size()).toList();
    Map<Term, Long> terms = new HashMap<>();
    int[] breaches = new int[parts.size()];
    for (int i = 0; i < layout.pieces().size(); i++) {
      Placed placed = layout.pieces().get(i);
      int own = Minimum.row(states, layout.terminals(i));
      int part = placed.path().top();
      terms.merge(new Term(part, placed.piece(), own), 1L, Long::sum);
      terms.merge(
          new Term(part, placed.piece(), Minimum.row(cheapest, layout.terminals(i))),
          -1L,
          Long::sum);
      breaches[part] +=
          placed.piece().claims().isBreach(States.word(own, placed.piece().ports().size())) ? 1 : 0;
    }
    terms.forEach(
        (term, times) ->
            sums.get(term.part)
                .add(
                    term.piece.table().orElseThrow().rows().get(term.row).relative(),
                    BigDecimal.valueOf(times)));
    return IntStream.range(0, parts.size())
        .filter(i -> parts.get(i).block().pieceCount() > 0)
        .mapToObj(
            i ->
                new PartShare(
                    parts.get(i),
                    parts.get(i).ports().stream()
                        .map(
                            port ->
                                port.name()
                                    + ": "
                                    + (states.get(layout.terminalAt(port.pose())) ? "R" : "L"))
                        .collect(Collectors.joining(", ")),
                    sums.get(i).build(),
                    breaches[i]))
        .toList();
  }

  private record Term(int part, PieceAnalysis piece, int row) {}

  /** Lists the sum, and then the shares, the dearest first. */
  public static Breakdown breakdown(AssemblyAnalysis analysis, int row) {
    CostTable.Row costs = analysis.table().orElseThrow().rows().get(row);
    List<List<String>> lines =
        new ArrayList<>(List.of(List.of("sum", costs.relative().toString(), "", "")));
    of(analysis, row).stream()
        .sorted(Comparator.comparing(PartShare::adds).reversed())
        .limit(Breakdown.MOST_LINES)
        .forEach(
            share ->
                lines.add(
                    List.of(
                        share.part.name(),
                        share.adds.toString(),
                        share.breaches == 0 ? "" : Decimals.grouped(share.breaches),
                        share.states)));
    return new Breakdown(
        "What each part adds to "
            + (costs.state().isEmpty() ? "the optimum" : costs.state())
            + ", beyond its cost in the cheapest row",
        List.of("part", "adds", "breaches", "states"),
        lines);
  }
}
