package org.mwt.dsl.validation.piece;

import java.math.BigDecimal;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Abandoned;
import org.mwt.dsl.validation.Arithmetic;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.FindingValidator;
import org.mwt.dsl.validation.Positions;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.Sum;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Scaling;
import org.mwt.engine.number.Decimals;

/** Checks a terminal's shape and its lemma on W. */
public final class TerminalValidator extends FindingValidator {
  @Check
  public void reportTerminal(TerminalDecl declaration) {
    report(declaration);
  }

  public static TerminalValue analyse(TerminalDecl declaration, Context context) {
    Arithmetic arithmetic = new Arithmetic(context);
    BigDecimal factor = BigDecimal.ONE;
    Terminal terminal;
    if (declaration.getBase() == null) {
      Positions positions = new Positions(arithmetic);
      terminal =
          new Terminal(
              declaration.getName(),
              arithmetic.value(declaration.getDelta()),
              positions.points(declaration.getLower()),
              positions.points(declaration.getUpper()));
    } else {
      Terminal base =
          ((TerminalValue)
                  context.use(new Link(declaration, ModelPackage.Literals.TERMINAL_DECL__BASE)))
              .terminal();
      Scaling scaling = scaling(declaration.getFactor(), arithmetic);
      factor = scaling.factor();
      BigDecimal delta =
          declaration.getDelta() == null
              ? base.delta().multiply(factor)
              : arithmetic.value(declaration.getDelta());
      terminal =
          context
              .attempt(
                  Nodes.location(declaration.getFactor()),
                  () -> base.scaled(declaration.getName(), scaling, delta))
              .orElseThrow(Abandoned::new);
    }
    context.requireNoError();
    TerminalAnalysis analysis =
        context
            .cache()
            .get(
                terminal,
                TerminalAnalysis.class,
                () -> TerminalAnalysis.of(terminal, context.cancellation()),
                done -> done.cases().stream().mapToLong(c -> 2L * c.ring().size()).sum());
    analysis
        .findings()
        .forEach(
            finding ->
                context.report(LocatedFinding.of(finding, site -> locate(declaration, site))));
    return new TerminalValue(analysis, factor);
  }

  static TerminalValue use(EObject at, TerminalDecl terminal, Context context) {
    return (TerminalValue) context.use(at, terminal);
  }

  public static Scaling scaling(Sum factor, Arithmetic arithmetic) {
    BigDecimal value = arithmetic.value(factor);
    if (value.signum() <= 0) {
      throw arithmetic
          .context()
          .abandon(
              Code.LIMIT,
              factor,
              "a factor must be above 0, and this one is " + Decimals.plain(value));
    }
    return new Scaling(value);
  }

  private static Location locate(TerminalDecl declaration, Site site) {
    if (site.kind() != Site.Kind.POINT || declaration.getBase() != null) {
      return Nodes.name(declaration);
    }
    return Nodes.location(
        (site.index() == 0 ? declaration.getLower() : declaration.getUpper())
            .getPoints()
            .get(site.point()));
  }
}
