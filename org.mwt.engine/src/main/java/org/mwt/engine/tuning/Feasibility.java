package org.mwt.engine.tuning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.tuning.draft.HalfOfW;
import org.mwt.engine.tuning.draft.Mirror;

/**
 * What the terminals allow. Changing one port's state in an optimum costs at most the dearest flip
 * of its {@link HalfOfW}, so the claims on some rows bound all others.
 */
final class Feasibility {
  /** Rounding to the grid cannot hold a row in a narrower range than this. */
  static final BigDecimal NARROWEST = new BigDecimal("0.000000001");

  private final Piece piece;
  private final Claims claims;
  private final int columns;
  private final List<Optional<Bound>> bounds = new ArrayList<>();

  /** The most that a row can cost, and the claimed row from which that follows. */
  private record Bound(RootSum cost, int from) {}

  /** The claims must name rows of the piece. */
  Feasibility(Piece piece, List<HalfOfW> halves) {
    this.piece = piece;
    claims = piece.claims();
    columns = piece.ports().size();
    for (int row = 0; row < 1 << columns; row++) {
      int from = row;
      bounds.add(claimedHigh(row).map(high -> new Bound(RootSum.of(high), from)));
    }
    for (int port = 0; port < columns; port++) {
      List<Optional<Bound>> before = List.copyOf(bounds);
      RootSum[] flips = {halves.get(port).dearestFlip(false), halves.get(port).dearestFlip(true)};
      for (int row = 0; row < 1 << columns; row++) {
        RootSum flip =
            flips[piece.ports().get(port).includes(States.right(row, port, columns)) ? 1 : 0];
        int other = row ^ 1 << (columns - 1 - port);
        Optional<Bound> reached =
            before.get(row).map(bound -> new Bound(bound.cost.plus(flip), bound.from));
        bounds.set(
            other,
            Stream.concat(before.get(other).stream(), reached.stream())
                .min(Comparator.comparing(Bound::cost)));
      }
    }
  }

  private Optional<BigDecimal> claimedHigh(int row) {
    String state = States.word(row, columns);
    Stream<BigDecimal> allowed =
        claims.allowed().contains(state)
            ? Stream.of(claims.spread().orElse(BigDecimal.ZERO))
            : Stream.empty();
    return Stream.concat(allowed, costs(row).map(Claims.Cost::high)).min(Comparator.naturalOrder());
  }

  private BigDecimal claimedLow(int row) {
    return costs(row).map(Claims.Cost::low).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private Stream<Claims.Cost> costs(int row) {
    return claims.costs().stream().filter(cost -> States.row(cost.state()) == row);
  }

  /** Refuses claims that no search can meet. */
  void check() throws Refusal {
    if (IntStream.range(0, 1 << columns)
        .noneMatch(row -> claimedHigh(row).isPresent() && claimedLow(row).signum() == 0)) {
      throw new Refusal(
          Code.CLAIM,
          Site.WHOLE,
          piece.name()
              + " allows no row, so there is nothing to aim at; write `allow` and the rows that are to be cheapest");
    }
    if (claims.spread().filter(spread -> spread.signum() < 0).isPresent()) {
      throw new Refusal(
          Code.CLAIM, Site.of(Site.Kind.SPREAD, 0), "no spread is below 0; raise the bound");
    }
    for (int i = 0; i < claims.costs().size(); i++) {
      int row = States.row(claims.costs().get(i).state());
      if (claimedLow(row).compareTo(claimedHigh(row).orElseThrow()) > 0) {
        throw new Refusal(
            Code.CLAIM,
            Site.of(Site.Kind.COST, i),
            States.word(row, columns)
                + " cannot cost at least "
                + Decimals.plain(claimedLow(row))
                + " and at most "
                + Decimals.plain(claimedHigh(row).orElseThrow())
                + "; change the range");
      }
      checkReach(row, claimedLow(row), Code.CLAIM, Site.of(Site.Kind.COST, i));
    }
    checkRanges();
    Optional<Integer> tightest = tightestBreach();
    if (tightest.isPresent() && claims.breach().isPresent()) {
      checkReach(tightest.get(), claims.breach().get(), Code.BREACH, Site.of(Site.Kind.BREACH, 0));
    }
  }

  private void checkReach(int row, BigDecimal wanted, Code code, Site site) throws Refusal {
    Bound bound = bounds.get(row).orElseThrow();
    if (bound.cost.compareTo(RootSum.of(wanted)) < 0) {
      List<String> flipped =
          IntStream.range(0, columns)
              .filter(port -> States.right(row ^ bound.from, port, columns))
              .mapToObj(
                  port ->
                      piece.ports().get(port).name()
                          + " ("
                          + piece.ports().get(port).terminal().name()
                          + ")")
              .toList();
      throw new Refusal(
          code,
          site,
          "tuning cannot make "
              + States.word(row, columns)
              + " cost "
              + Decimals.plain(wanted)
              + ": "
              + States.word(bound.from, columns)
              + " turns into it inside W at port "
              + String.join(" and ", flipped)
              + ", so it costs at most "
              + bound.cost.round(9, RoundingMode.CEILING).toPlainString()
              + "; lower the bound, or use another terminal");
    }
  }

  private Optional<Integer> tightestBreach() {
    return IntStream.range(0, 1 << columns)
        .filter(row -> claims.isBreach(States.word(row, columns)))
        .boxed()
        .min(Comparator.comparing(row -> bounds.get(row).orElseThrow().cost));
  }

  /**
   * Returns the dearest cheapest breach when each allowed row costs 0, or nothing if no row is a
   * breach.
   */
  Optional<Double> dearestBreach() {
    return tightestBreach()
        .map(row -> bounds.get(row).orElseThrow())
        .map(
            bound ->
                bound.cost.estimate()
                    - claimedHigh(bound.from)
                        .orElseThrow()
                        .subtract(claimedLow(bound.from))
                        .doubleValue());
  }

  /**
   * Whether the allowed rows must be closer than rounding can bring them, so that only symmetry
   * will do.
   */
  boolean needsSymmetry() {
    return claims.allowed().size() > 1
        && claims.spread().orElse(BigDecimal.ZERO).compareTo(NARROWEST) < 0;
  }

  /** Whether a symmetric piece can meet the claims. */
  boolean suits(Mirror mirror) {
    for (int row = 0; row < 1 << columns; row++) {
      int image = mirror.image(row);
      if (!claimedHigh(row)
              .map(BigDecimal::stripTrailingZeros)
              .equals(claimedHigh(image).map(BigDecimal::stripTrailingZeros))
          || claimedLow(row).compareTo(claimedLow(image)) != 0) {
        return false;
      }
    }
    return !needsSymmetry()
        || (claims.allowed().size() == 2
            && mirror.image(States.row(claims.allowed().get(0)))
                == States.row(claims.allowed().get(1)));
  }

  /** Refuses a range of costs that the grid is too coarse for. */
  private void checkRanges() throws Refusal {
    for (int i = 0; i < claims.costs().size(); i++) {
      Claims.Cost cost = claims.costs().get(i);
      if (cost.low().signum() > 0 && cost.high().subtract(cost.low()).compareTo(NARROWEST) < 0) {
        throw new Refusal(
            Code.LIMIT,
            Site.of(Site.Kind.COST, i),
            "tuning cannot hit a range narrower than " + NARROWEST.toPlainString() + "; widen it");
      }
    }
  }
}
