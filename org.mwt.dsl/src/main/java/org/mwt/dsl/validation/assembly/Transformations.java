package org.mwt.dsl.validation.assembly;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Abandoned;
import org.mwt.dsl.validation.Arithmetic;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.piece.PieceValidator;
import org.mwt.dsl.validation.piece.TerminalMultiples;
import org.mwt.dsl.validation.piece.TerminalValidator;
import org.mwt.dsl.xtext.model.Scaled;
import org.mwt.dsl.xtext.model.Transformation;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.BlockImages;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Scaling;

/** Mirrors and scales what a part or a derived assembly names. */
record Transformations(Arithmetic arithmetic) {
  Block apply(Block block, Transformation step) {
    if (!(step instanceof Scaled scaled)) {
      return mirrored(block, step);
    }
    Context context = arithmetic.context();
    Scaling scaling = TerminalValidator.scaling(scaled.getFactor(), arithmetic);
    if (scaling.factor().compareTo(BigDecimal.ONE) == 0) {
      return block;
    }
    TerminalMultiples multiples = new TerminalMultiples(scaled, scaling.factor(), context);
    Map<Terminal, Terminal> known = new HashMap<>();
    Block image =
        context
            .attempt(
                Nodes.location(step),
                () ->
                    BlockImages.scaled(
                        block,
                        scaling,
                        own -> known.computeIfAbsent(own, multiples::of),
                        piece -> sound(piece, step)))
            .orElseThrow(Abandoned::new);
    for (Port port : image.ports()) {
      if (!port.onGrid()) {
        throw context.abandon(
            Code.OFF_GRID,
            step,
            "scaling takes port "
                + port.name()
                + " to "
                + port.tip()
                + ", off the grid of 0.01; use a factor with fewer decimals");
      }
    }
    return image;
  }

  Block mirrored(Block block, EObject at) {
    return BlockImages.mirrored(block, piece -> sound(piece, at));
  }

  /** The bounds that a piece claims are for its own size, so only its geometry must hold. */
  private PieceAnalysis sound(Piece piece, EObject at) {
    Context context = arithmetic.context();
    PieceAnalysis analysis = PieceValidator.analysis(piece, context);
    for (Finding finding : analysis.findings()) {
      if (finding.isError()
          && (analysis.table().isEmpty()
              || !Set.of(Code.CLAIM, Code.BREACH).contains(finding.code()))) {
        throw context.abandon(finding.code(), at, "in " + piece.name() + ", " + finding.message());
      }
    }
    return analysis;
  }
}
