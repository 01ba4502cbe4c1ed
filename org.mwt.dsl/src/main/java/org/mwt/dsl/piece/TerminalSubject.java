package org.mwt.dsl.piece;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.dsl.check.Sheet;
import org.mwt.dsl.check.Subject;
import org.mwt.engine.drawing.TerminalDrawing;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.scene.Scene;
import org.mwt.engine.table.Claims;
import org.mwt.engine.terminal.Terminal;
import org.mwt.engine.terminal.TerminalAnalysis;

/**
 * A terminal with its lemma.
 *
 * @param factor the multiple that it is declared as, or 1
 */
public record TerminalSubject(TerminalAnalysis analysis, BigDecimal factor) implements Subject {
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
  public Optional<Sheet> sheet() {
    return analysis.cases().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Sheet(
                List.of(),
                List.of("case", "multiplicity", "optimum", "without", "margin"),
                analysis.cases().stream().map(TerminalSubject::row).toList()));
  }

  private static Sheet.Row row(TerminalAnalysis.Case row) {
    return new Sheet.Row(
        List.of(
            "v" + row.right() + " v" + row.left() + "'",
            row.optimum().multiplicity().toString(),
            row.optimum().weight().toString(),
            row.rival().map(rival -> rival.weight().toString()).orElse(""),
            row.margin().map(RootSum::toString).orElse("")),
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
