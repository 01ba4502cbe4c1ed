package org.mwt.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.xtext.model.AllowClaim;
import org.mwt.dsl.xtext.model.BreachClaim;
import org.mwt.dsl.xtext.model.Claim;
import org.mwt.dsl.xtext.model.CostClaim;
import org.mwt.dsl.xtext.model.RowLiteral;
import org.mwt.dsl.xtext.model.SpreadClaim;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.table.Claims;

/** The claims of a piece or an assembly: lowered, and located. */
public final class WrittenClaims {
  private final List<RowLiteral> allowed;
  private final List<SpreadClaim> spreads;
  private final List<CostClaim> costs;
  private final List<BreachClaim> breaches;

  public WrittenClaims(List<Claim> claims) {
    this.allowed =
        only(claims, AllowClaim.class).stream().flatMap(claim -> claim.getRows().stream()).toList();
    this.spreads = only(claims, SpreadClaim.class);
    this.costs = only(claims, CostClaim.class);
    this.breaches = only(claims, BreachClaim.class);
  }

  private static <T> List<T> only(List<Claim> claims, Class<T> kind) {
    return claims.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public Claims lower(Arithmetic arithmetic) {
    return new Claims(
        allowed.stream().map(RowLiteral::getState).toList(),
        single(spreads, arithmetic.context()).map(claim -> arithmetic.value(claim.getBound())),
        costs.stream()
            .map(
                claim ->
                    new Claims.Cost(
                        claim.getRow().getState(),
                        low(claim, arithmetic),
                        arithmetic.value(claim.getHigh())))
            .toList(),
        single(breaches, arithmetic.context()).map(claim -> arithmetic.value(claim.getBound())));
  }

  private static BigDecimal low(CostClaim claim, Arithmetic arithmetic) {
    return claim.getWholeLow() == null
        ? arithmetic.value(claim.getLow())
        : Numbers.parse(claim.getWholeLow().replace("..", ""));
  }

  private static <T extends Claim> Optional<T> single(List<T> claims, Context context) {
    if (claims.size() > 1) {
      context.report(
          LocatedFinding.error(
                  Code.DUPLICATE,
                  Nodes.location(claims.get(1)),
                  "there is already a " + Nodes.keyword(claims.get(0)) + " claim; remove one")
              .relatedTo(Nodes.location(claims.get(0))));
    }
    return claims.stream().findFirst();
  }

  /** Returns the place of a site, if it is a claim that is written here. */
  public Optional<Location> locate(Site site) {
    List<? extends EObject> elements =
        switch (site.kind()) {
          case ALLOW -> allowed;
          case SPREAD -> spreads;
          case COST -> costs;
          case BREACH -> breaches;
          default -> List.of();
        };
    return site.index() < elements.size()
        ? Optional.of(Nodes.location(elements.get(site.index())))
        : Optional.empty();
  }
}
