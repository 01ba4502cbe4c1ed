package org.mwt.dsl.validation.piece;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.drawing.TerminalDrawing;
import org.mwt.engine.picture.scene.Scene;

/**
 * A terminal with its lemma.
 *
 * @param factor the multiple that it is declared as, or 1
 */
public record TerminalValue(TerminalAnalysis analysis, BigDecimal factor) implements DeclaredValue {
  public Terminal terminal() {
    return analysis.terminal();
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("delta", Decimals.plain(terminal().delta())));
    facts.add(new Fact("points in W", String.valueOf(terminal().ring().size())));
    facts.add(new Fact("cases", String.valueOf(analysis.cases().size())));
    analysis
        .closest()
        .ifPresent(
            closest ->
                facts.add(
                    new Fact(
                        "least margin", closest.margin().orElseThrow() + " at " + closest.name())));
    return facts;
  }

  @Override
  public Optional<TableText> sheet(int decimals) {
    return analysis.cases().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TableText(
                List.of(),
                List.of("case", TableText.COUNT, "optimum", "without", "margin"),
                analysis.cases().stream().map(row -> row(row, decimals)).toList()));
  }

  private static TableText.Row row(TerminalAnalysis.Case row, int decimals) {
    return new TableText.Row(
        List.of(
            "v" + row.right() + " v" + row.left() + "'",
            row.optimum().multiplicity().toString(),
            row.optimum().weight().round(decimals).toPlainString(),
            row.rival().map(rival -> rival.weight().round(decimals).toPlainString()).orElse(""),
            row.margin().map(margin -> margin.round(decimals).toPlainString()).orElse("")),
        Claims.Role.UNCLAIMED);
  }

  @Override
  public Optional<Scene> scene() {
    return Optional.of(TerminalDrawing.plain(terminal()));
  }

  @Override
  public Optional<Scene> scene(int row) {
    return Optional.of(TerminalDrawing.of(terminal(), analysis.cases().get(row)));
  }

  @Override
  public Optional<Stream<Point>> points() {
    return Optional.of(terminal().ring().stream());
  }
}
