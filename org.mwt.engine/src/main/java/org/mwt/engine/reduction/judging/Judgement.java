package org.mwt.engine.reduction.judging;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.number.Plane;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;
import org.mwt.engine.reduction.folder.Manifest;

/**
 * Whether a triangulation of an instance is optimal. Weights count as the instance counts them.
 *
 * @param lowerBound on the optimum, rounded down
 * @param upperBound the weight of a verified triangulation, rounded up
 * @param aboveOptimum how much the triangulation is proved to be too heavy; positive if refuted
 * @param satisfiable absent if Sat4j gave up
 */
public record Judgement(
    Optimality optimality,
    BigDecimal lowerBound,
    BigDecimal upperBound,
    BigDecimal aboveOptimum,
    Optional<Boolean> satisfiable,
    Basis basis) {
  private static final MathContext FEW_DIGITS = new MathContext(3, RoundingMode.FLOOR);

  /** The verdict. */
  public enum Optimality {
    /** No triangulation is lighter. */
    PROVED,
    /** A lighter one was built and verified. */
    REFUTED,
    UNKNOWN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Holds a triangulation against the best that can be found. The search is bounded by steps. */
  public static Judgement of(InstanceFolder instance, Decoding decoding) throws IOException {
    Plane plane = Plane.of(instance.points());
    return of(
        instance,
        decoding,
        plane,
        BestStates.of(instance, new RowWeights(instance, plane), decoding));
  }

  static Judgement of(InstanceFolder instance, Decoding decoding, Plane plane, BestStates best)
      throws IOException {
    InstanceFolder.Certificate rival = instance.triangulate(best.states());
    Basis basis = best.basis();
    Optional<Boolean> satisfiable =
        basis == Basis.UNDECIDED
            ? Optional.empty()
            : Optional.of(BestStates.allCheap(instance, best.states()));
    boolean roundedUp = instance.manifest().roundedUp();
    BigDecimal lower = instance.manifest().lowerBound(!satisfiable.orElse(true));
    BigDecimal surplus = surplus(plane, decoding, rival);
    if (instance.counted(rival.weight()).min(instance.counted(decoding.weight())).compareTo(lower)
            < 0
        || (basis.exact() && surplus.signum() < 0)) {
      throw instance.mismatch("a triangulation is lighter than the folder says that one can be");
    }
    if (roundedUp) {
      // Rounding up takes from no edge, so a bound on the Euclidean optimum holds here too.
      lower = basis.exact() ? rival.weight().round(0, RoundingMode.CEILING) : lower;
      BigDecimal own = instance.counted(decoding.weight());
      BigDecimal upper = own.min(instance.counted(rival.weight()));
      return new Judgement(
          verdict(own.compareTo(upper) > 0, own.compareTo(lower) == 0),
          lower,
          upper,
          own.subtract(upper),
          satisfiable,
          basis);
    }
    LengthSum upper = surplus.signum() > 0 ? rival.weight() : decoding.weight();
    return new Judgement(
        verdict(surplus.signum() > 0, basis.exact()),
        basis.exact() ? upper.round(Manifest.DECIMALS, RoundingMode.FLOOR) : lower,
        instance.upperBound(upper),
        surplus.max(BigDecimal.ZERO),
        satisfiable,
        basis);
  }

  private static Optimality verdict(boolean refuted, boolean meetsLowerBound) {
    if (refuted) {
      return Optimality.REFUTED;
    }
    return meetsLowerBound ? Optimality.PROVED : Optimality.UNKNOWN;
  }

  /** Returns how much more one weighs than its rival, rounded down but with the exact sign. */
  private static BigDecimal surplus(Plane plane, Decoding own, InstanceFolder.Certificate rival) {
    BigDecimal low = own.weight().bounds().low().subtract(rival.weight().bounds().high());
    BigDecimal high = own.weight().bounds().high().subtract(rival.weight().bounds().low());
    if (low.signum() <= 0 && high.signum() >= 0) {
      RootSum exact =
          weigh(plane, own.edges(), rival.edges()).minus(weigh(plane, rival.edges(), own.edges()));
      if (exact.signum() == 0) {
        return BigDecimal.ZERO;
      }
      for (int decimals = 40; low.signum() != exact.signum(); decimals *= 2) {
        low = exact.round(decimals, RoundingMode.FLOOR);
      }
    }
    BigDecimal few = low.round(FEW_DIGITS);
    return few.scale() > Manifest.DECIMALS
        ? few
        : low.setScale(Manifest.DECIMALS, RoundingMode.FLOOR);
  }

  /** Returns the exact length of the edges that another set lacks. */
  private static RootSum weigh(Plane plane, EdgeSet edges, EdgeSet without) {
    int[] ends = edges.edges();
    int[] own =
        IntStream.range(0, ends.length)
            .filter(end -> !without.contains(ends[end], ends[end ^ 1]))
            .map(end -> ends[end])
            .toArray();
    return new LengthSum(plane, own).exact();
  }
}
