package org.mwt.engine.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.tuning.descent.Descent;
import org.mwt.engine.tuning.descent.TargetCosts;
import org.mwt.engine.tuning.draft.Draft;
import org.mwt.engine.tuning.draft.Pins;
import org.mwt.engine.tuning.draft.SearchSpace;
import org.mwt.engine.tuning.draft.Symmetry;

/** The first moves of a repair, which change as little as they can. */
final class Repair {
  /** So many points are each tried as the only one at fault. */
  private static final int SUSPECTS = 12;

  private static final List<int[]> SHIFTS =
      List.of(
          new int[] {0, 0},
          new int[] {1, 0},
          new int[] {-1, 0},
          new int[] {0, 1},
          new int[] {0, -1});
  private static final double SHIFT = 0.3;

  private static final int STEPS = 10;
  private static final int CHOICES = 3;

  /** A suspect is blamed if moving it leaves at most this share of the shortfall. */
  private static final double BLAMED = 0.2;

  private static final double CLEARLY_BLAMED = 0.02;

  /** An outline that crosses itself gets so many edits to untangle it. */
  private static final int UNTANGLING = 300;

  private Repair() {}

  /**
   * Returns the given outline through the pins; with a mirror, once for each side that can be kept.
   */
  static List<Draft> drafts(SearchSpace space, Tracing tracing) {
    Draft forward = Pins.threaded(space, tracing.draft(space));
    Draft backward = forward;
    for (int chain = 0; chain < space.ports(); chain++) {
      int other = space.ports() - 1 - chain;
      forward = Symmetry.following(space, forward, chain, space.start(chain));
      backward = Symmetry.following(space, backward, other, space.end(other));
    }
    return Stream.of(forward, backward).distinct().toList();
  }

  /** Begins at the best of the drafts, with one point moved if that mends most of what is wrong. */
  static Optional<Descent> begin(Search search, List<Draft> drafts, TargetCosts targets) {
    Optional<Descent> best =
        drafts.stream()
            .flatMap(draft -> choose(search, draft, targets, 3 * CHOICES).stream())
            .min(Comparator.comparingDouble(Descent::shortfall));
    for (int tries = 0; best.isEmpty() && tries < UNTANGLING; tries++) {
      best = search.begin(search.edited(drafts.get(0)), targets);
    }
    return best.map(whole -> blame(search, whole));
  }

  /**
   * A fault can mislead the choice of intended optima, so later rounds shift the suspect before
   * they choose.
   */
  private static Descent blame(Search search, Descent whole) {
    Descent best = whole;
    double least = BLAMED * whole.shortfall();
    List<Integer> suspects = whole.mostMoved(SUSPECTS);
    for (int[] shift : whole.ring.space.mirror().isPresent() ? List.of(SHIFTS.get(0)) : SHIFTS) {
      for (int point : suspects) {
        if (best.arrived() || least < CLEARLY_BLAMED * whole.shortfall()) {
          return best;
        }
        Optional<Descent> alone =
            choose(
                search,
                whole.ring.shifted(point, SHIFT * shift[0], SHIFT * shift[1]),
                whole.targets,
                CHOICES);
        alone.ifPresent(descent -> moveAlone(descent, point));
        if (alone.isPresent() && alone.get().shortfall() < least) {
          best = alone.get();
          least = best.shortfall();
        }
      }
    }
    return best;
  }

  /**
   * Keeps the best of several choices of intended optima. A given piece need not have the usual
   * gap.
   */
  private static Optional<Descent> choose(
      Search search, Draft draft, TargetCosts targets, int choices) {
    Optional<Descent> best =
        IntStream.range(0, targets.optima() > 2 ? choices : 1)
            .mapToObj(i -> search.begin(draft, targets))
            .flatMap(Optional::stream)
            .min(Comparator.comparingDouble(Descent::shortfall));
    best.ifPresent(Descent::narrowGap);
    return best;
  }

  private static void moveAlone(Descent descent, int point) {
    double before = descent.shortfall();
    for (int step = 0; step < STEPS && (step < 2 || descent.shortfall() < 0.7 * before); step++) {
      descent.stepAlone(point);
    }
  }
}
