package org.mwt.dsl.validation.piece;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.ClaimCheck;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.drawing.PieceDrawing;
import org.mwt.engine.picture.scene.Scene;

/**
 * An analysed piece.
 *
 * @param terminals the declaration of each terminal that its ports have
 */
public record PieceValue(PieceAnalysis analysis, Map<Terminal, TerminalDecl> terminals)
    implements DeclaredValue {
  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("points", Decimals.grouped(analysis.pointCount())));
    analysis
        .tightest()
        .ifPresent(intrusion -> facts.add(new Fact("beta", intrusion.beta().toString())));
    analysis
        .table()
        .flatMap(table -> ClaimCheck.cheapestBreach(analysis.claims(), table))
        .ifPresent(
            row -> facts.add(new Fact("cheapest breach", row.relative() + " at " + row.state())));
    return facts;
  }

  @Override
  public Optional<Gadget> gadget() {
    return Optional.of(analysis);
  }

  @Override
  public Optional<Scene> scene() {
    return Optional.of(new PieceDrawing(analysis).plain());
  }

  @Override
  public Optional<Scene> scene(int row) {
    return Optional.of(new PieceDrawing(analysis).row(row));
  }

  @Override
  public Optional<Scene> scene(Witness witness) {
    return Optional.of(new PieceDrawing(analysis).witness(witness));
  }
}
