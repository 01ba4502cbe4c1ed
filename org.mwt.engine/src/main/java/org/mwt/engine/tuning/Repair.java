package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.tuning.descent.Descent;
import org.mwt.engine.tuning.descent.TargetCosts;
import org.mwt.engine.tuning.draft.Draft;
import org.mwt.engine.tuning.draft.DraftPoint;
import org.mwt.engine.tuning.draft.Pins;
import org.mwt.engine.tuning.draft.SearchSpace;
import org.mwt.engine.tuning.draft.Symmetry;

/**
 * Mends a given outline by moving few of its points. The others are pinned, so that neither steps
 * nor rounding move them, and they need not keep the search's own clearances.
 */
final class Repair {
  /** So many points are tried as the first to move, and half as many as each further one. */
  private static final int SUSPECTS = 12;

  /** A fault can mislead the choice of intended optima, so a suspect also starts this far away. */
  private static final double SHIFT = 0.3;

  private static final int CHOICES = 3;

  /** Of the trials that come near their targets, so many are rounded and checked. */
  private static final int CHECKED = 3;

  /** No more points are freed once so many in a row have brought no real gain. */
  private static final int PATIENCE = 3;

  private static final int MOST_FREED = 16;

  /** An outline that crosses itself gets so many edits to untangle it. */
  private static final int UNTANGLING = 300;

  private final SearchSpace space;
  private final Search search;
  private final TargetCosts targets;
  private final Function<Descent, Optional<Draft>> check;
  private final Draft given;

  /**
   * A descent in which only some points were free.
   *
   * @param whole where it ended, with all points free again
   */
  private record Trial(Set<Integer> free, Descent pinned, Descent whole) {}

  /**
   * @param drafts from {@link #drafts}; the repair is of the one that is nearest its targets
   * @param check rounds a descent's draft, and if the exact validators find nothing, reports and
   *     returns it
   */
  Repair(
      SearchSpace space,
      Search search,
      TargetCosts targets,
      List<Draft> drafts,
      Function<Descent, Optional<Draft>> check) {
    this.space = space;
    this.search = search;
    this.targets = targets;
    this.check = check;
    given =
        drafts.stream()
            .flatMap(draft -> begin(draft).stream())
            .min(Comparator.comparingDouble(Descent::shortfall))
            .map(Descent::draft)
            .orElse(drafts.get(0));
  }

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

  /** Returns a descent in which all points are free, untangled if it must be. */
  Optional<Descent> withAllFree() {
    Optional<Descent> whole = begin(given, 3 * CHOICES);
    for (int tries = 0; whole.isEmpty() && tries < UNTANGLING; tries++) {
      whole = search.begin(search.edited(given), targets);
    }
    return whole;
  }

  /** Frees one point after another, each the one that helps most, until the check passes. */
  Optional<Draft> byFewPoints() {
    List<Trial> trials = new ArrayList<>();
    List<Integer> suspects =
        begin(given, 3 * CHOICES)
            .map(whole -> whole.mostMoved().limit(SUSPECTS).boxed().toList())
            .orElseGet(this::untangling);
    for (Function<Integer, Draft> start : starts()) {
      List<Trial> round =
          suspects.stream()
              .flatMap(point -> trial(start.apply(point), Set.of(), point).stream())
              .toList();
      Optional<Draft> mended = leastMoved(round);
      if (mended.isPresent()) {
        return mended;
      }
      trials.addAll(round);
    }
    double mark = Double.POSITIVE_INFINITY;
    for (int freed = 1, idle = 0; freed < MOST_FREED && !trials.isEmpty(); freed++) {
      Trial best =
          trials.stream().min(Comparator.comparingDouble(t -> t.whole.shortfall())).orElseThrow();
      idle = best.whole.near() || best.whole.shortfall() < 0.9 * mark ? 0 : idle + 1;
      mark = Math.min(mark, best.whole.shortfall());
      if (idle == PATIENCE) {
        break;
      }
      trials =
          best.whole
              .mostMoved()
              .filter(point -> !best.free.contains(point))
              .limit(SUSPECTS / 2)
              .boxed()
              .flatMap(point -> trial(best.whole.draft(), best.free, point).stream())
              .toList();
      Optional<Draft> mended = leastMoved(trials);
      if (mended.isPresent()) {
        return mended;
      }
    }
    return Optional.empty();
  }

  /** Returns the points that make a tangled outline simple if they go between their neighbours. */
  private List<Integer> untangling() {
    return IntStream.range(0, given.size())
        .filter(point -> !given.points().get(point).pinned())
        .filter(point -> search.begin(space.straightened(given, point), targets).isPresent())
        .limit(SUSPECTS)
        .boxed()
        .toList();
  }

  /** Returns the places from which the first point to move starts, the nearest first. */
  private List<Function<Integer, Draft>> starts() {
    List<Function<Integer, Draft>> starts = new ArrayList<>(List.of(point -> given));
    if (space.mirror().isEmpty()) {
      for (int[] way : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
        starts.add(
            point -> {
              DraftPoint at = given.points().get(point);
              return given.with(point, at.at(at.x() + SHIFT * way[0], at.y() + SHIFT * way[1]));
            });
      }
      starts.add(point -> space.straightened(given, point));
    }
    return starts;
  }

  private Optional<Trial> trial(Draft start, Set<Integer> earlier, int point) {
    Set<Integer> free = new HashSet<>(earlier);
    free.add(point);
    free.add(space.image(start, point));
    return begin(start.pinning(index -> !free.contains(index)))
        .map(search::settle)
        .flatMap(
            pinned ->
                begin(pinned.draft().pinning(index -> given.points().get(index).pinned()))
                    .map(whole -> new Trial(free, pinned, whole)));
  }

  /** Checks the trials that leave little wrong, those that moved least first. */
  private Optional<Draft> leastMoved(List<Trial> trials) {
    double least = trials.stream().mapToDouble(t -> t.whole.shortfall()).min().orElse(0);
    return trials.stream()
        .filter(t -> t.pinned.near() && t.whole.shortfall() < least + TargetCosts.GAP)
        .map(Trial::pinned)
        .sorted(Comparator.comparingDouble(descent -> descent.draft().distance(given)))
        .limit(CHECKED)
        .flatMap(descent -> check.apply(descent).stream())
        .findFirst();
  }

  /**
   * Puts each moved point of a mended draft back, the least moved first, if the check passes once
   * the remaining ones have settled. The draft may have gained or lost points.
   */
  void putPointsBack(Draft mended) {
    List<DraftPoint> places = given.points();
    Draft best =
        mended.pinning(
            index ->
                mended.points().get(index).pinned()
                    || mended.points().get(index).offset(places) < 1e-6);
    List<Integer> moved =
        IntStream.range(0, mended.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> mended.points().get(index).offset(places)))
            .toList();
    for (int point : moved) {
      if (!best.points().get(point).pinned()) {
        Draft back = putBack(putBack(best, point), space.image(best, point));
        best = begin(back).map(search::settle).filter(Descent::near).flatMap(check).orElse(best);
      }
    }
  }

  private Draft putBack(Draft draft, int point) {
    DraftPoint place = draft.points().get(point).nearest(given.points());
    return draft.with(point, new DraftPoint(place.x(), place.y(), true));
  }

  private Optional<Descent> begin(Draft draft) {
    return begin(draft, CHOICES);
  }

  /**
   * Keeps the best of several choices of intended optima. A given piece need not have the usual
   * gap.
   */
  private Optional<Descent> begin(Draft draft, int choices) {
    Optional<Descent> best =
        IntStream.range(0, targets.optima() > 2 ? choices : 1)
            .mapToObj(i -> search.begin(draft, targets))
            .flatMap(Optional::stream)
            .min(Comparator.comparingDouble(Descent::shortfall));
    best.ifPresent(Descent::narrowGap);
    return best;
  }
}
