package org.mwt.dsl.validation.piece;

import org.eclipse.xtext.validation.Check;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.FindingValidator;
import org.mwt.dsl.validation.WrittenClaims;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.PointLiteral;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;

/** Has the engine analyse a piece, and puts each finding at its place in the text. */
public final class PieceValidator extends FindingValidator {
  @Check
  public void reportPiece(PieceDecl declaration) {
    report(declaration);
  }

  public static PieceValue analyse(PieceDecl declaration, Context context) {
    WrittenClaims claims = new WrittenClaims(declaration.getClaims());
    PieceLowering lowering = new PieceLowering(declaration, context);
    Piece piece = lowering.piece(claims);
    context.requireNoError();
    PieceAnalysis analysis = analysis(piece, context);
    for (Finding finding : analysis.findings()) {
      context.report(
          LocatedFinding.of(
              finding, site -> claims.locate(site).orElseGet(() -> locate(declaration, site))));
    }
    return new PieceValue(analysis, lowering.terminals());
  }

  public static PieceAnalysis analysis(Piece piece, Context context) {
    return context
        .cache()
        .get(
            piece,
            PieceAnalysis.class,
            () -> PieceAnalysis.of(piece, context.cancellation()),
            done -> done.pointCount() * done.table().map(table -> table.rows().size()).orElse(1));
  }

  private static Location locate(PieceDecl declaration, Site site) {
    if (declaration.getBase() != null) {
      return Nodes.name(declaration);
    }
    return switch (site.kind()) {
      case POINT -> Nodes.location(point(declaration, site, 0));
      case EDGE -> Nodes.between(point(declaration, site, 0), point(declaration, site, 1));
      case PORT -> Nodes.location(declaration.getPorts().get(site.index()));
      default -> Nodes.name(declaration);
    };
  }

  private static PointLiteral point(PieceDecl declaration, Site site, int further) {
    return declaration.getBoundaries().get(site.index()).getPoints().get(site.point() + further);
  }
}
