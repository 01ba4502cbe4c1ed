package org.mwt.engine.tuning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.tuning.descent.Descent;
import org.mwt.engine.tuning.descent.Rounding;
import org.mwt.engine.tuning.descent.TargetCosts;
import org.mwt.engine.tuning.descent.Triangulation;
import org.mwt.engine.tuning.draft.Draft;
import org.mwt.engine.tuning.draft.SearchSpace;

/**
 * All that one seed does: find or repair a draft, round it, have it checked, and pursue the goal.
 */
final class Restart {
  /** So many edits in a row may bring nothing before a draft is given up. */
  private static final int PATIENCE = 200;

  private static final int BISECTIONS = 4;
  private static final int POLISHING_STEPS = 8;

  /**
   * A rounding can put a close rival below its intended optimum, or find the cost flat where it
   * must steer. Then the points are shaken, by so much more each time.
   */
  private static final double SHAKE = 0.005;

  private static final int ROUNDINGS = 8;

  /** A margin this near the terminals' bound counts as reaching it. */
  private static final double NEAR_BOUND = 1e-6;

  private final Task task;
  private final SearchSpace space;
  private final long seed;
  private final Random random;
  private final Cancellation cancellation;
  private final Listener listener;
  private final Search search;
  private boolean repairing;

  /** Hears what a restart comes by. */
  interface Listener {
    /** Hears of a draft that is nearer its targets than the restart's earlier ones. */
    void neared(long seed, Descent descent, boolean repaired);

    /** Hears of a piece that the exact validators accept. */
    void accepted(Attempt attempt);
  }

  Restart(Task task, long seed, Cancellation cancellation, Listener listener) {
    this.task = task;
    this.seed = seed;
    this.cancellation = cancellation;
    this.listener = listener;
    space = task.space();
    // Random's sequence is fixed by its specification, but starts alike for neighbouring seeds.
    random = new Random(Triangulation.hash(Long.hashCode(seed)) + (seed >>> 32));
    search =
        new Search(
            space, random, cancellation, descent -> listener.neared(seed, descent, repairing));
  }

  void run(Goal goal) {
    TargetCosts targets = targets();
    List<Draft> given = task.tracing().map(t -> Repair.drafts(space, t)).orElse(List.of());
    repairing = !given.isEmpty();
    if (repairing && goal == Goal.FIRST && repair(given, targets)) {
      return;
    }
    Optional<Descent> found =
        repairing && goal != Goal.FIRST
            ? improved(new Repair(space, search, targets, given, this::flawless).withAllFree())
                .filter(this::finishes)
            : Optional.empty();
    if (found.isEmpty()) {
      repairing = false;
      found = improved(search.start(targets)).filter(this::finishes);
    }
    if (goal == Goal.MARGIN) {
      found.ifPresent(this::widen);
    } else if (goal == Goal.POINTS) {
      found.ifPresent(this::thin);
    }
  }

  private TargetCosts targets() {
    Claims claims = space.piece().claims();
    double fraction = 0.2 + 0.6 * random.nextDouble();
    Optional<CostTable> table = task.given().flatMap(PieceAnalysis::table);
    return new TargetCosts(
        claims,
        space.ports(),
        claims.breach().map(BigDecimal::doubleValue).orElse(0.0),
        task.dearestBreach().orElse(1.0),
        cost ->
            table
                .map(t -> t.row(cost.state()).relative().estimate())
                .filter(level -> TargetCosts.inside(cost, level))
                .orElse(TargetCosts.within(cost, fraction)));
  }

  /** Tells whether moving some of the given points, as few as it can, mends the piece. */
  private boolean repair(List<Draft> given, TargetCosts targets) {
    if (space.mirror().isPresent() && given.stream().anyMatch(this::offerFlawless)) {
      return true;
    }
    Repair repair = new Repair(space, search, targets, given, this::flawless);
    Optional<Draft> mended =
        repair.byFewPoints().or(() -> improved(repair.withAllFree()).flatMap(this::finish));
    mended.ifPresent(repair::putPointsBack);
    return mended.isPresent();
  }

  private Optional<Descent> improved(Optional<Descent> start) {
    return start.map(first -> search.improve(search.settle(first), PATIENCE, Integer.MAX_VALUE));
  }

  private boolean finishes(Descent descent) {
    return finish(descent).isPresent();
  }

  /**
   * Rounds a draft that has arrived, and returns it if the piece is accepted. One with warnings is
   * taken only if every rounding has some.
   */
  private Optional<Draft> finish(Descent descent) {
    if (!descent.arrived()) {
      return Optional.empty();
    }
    List<Draft> flawed = new ArrayList<>();
    for (int tries = 1; tries <= ROUNDINGS; tries++) {
      if (descent.arrived()) {
        Draft rounded = round(descent);
        if (offerFlawless(rounded)) {
          return Optional.of(rounded);
        }
        flawed.add(rounded);
      }
      descent.shake(random, SHAKE * tries);
      search.settle(descent);
    }
    return flawed.stream().filter(draft -> offer(analyse(draft))).findFirst();
  }

  private Optional<Draft> flawless(Descent descent) {
    return Optional.of(round(descent)).filter(this::offerFlawless);
  }

  private Draft round(Descent descent) {
    for (int step = 0;
        step < POLISHING_STEPS && descent.shortfall() > 1e-6 && !descent.stuck();
        step++) {
      descent.step();
    }
    return Rounding.round(descent, random, cancellation);
  }

  private Attempt analyse(Draft draft) {
    return new Attempt(
        PieceAnalysis.of(repairing ? task.piece(draft) : space.piece(draft), cancellation),
        seed,
        repairing);
  }

  private boolean offerFlawless(Draft draft) {
    Attempt attempt = analyse(draft);
    return attempt.analysis().findings().isEmpty() && offer(attempt);
  }

  private boolean offer(Attempt attempt) {
    boolean good = task.satisfiedBy(attempt);
    if (good) {
      listener.accepted(attempt);
    }
    return good;
  }

  /** Aims at the terminals' bound, and failing that at breaches halfway to it. */
  private void widen(Descent found) {
    if (task.dearestBreach().isEmpty()) {
      return;
    }
    Descent best = found;
    double high = task.dearestBreach().get() - NEAR_BOUND;
    double aim = high;
    for (int round = 0; round <= BISECTIONS && best.targets.breach() < high; round++) {
      Optional<Descent> wider =
          search
              .begin(best.draft(), best.targets.withBreach(aim))
              .map(descent -> search.improve(search.settle(descent), PATIENCE, Integer.MAX_VALUE))
              .filter(this::finishes);
      high = wider.isPresent() ? high : aim;
      best = wider.orElse(best);
      aim = (best.targets.breach() + high) / 2;
    }
  }

  /** Deletes points while the claims can be made to hold again. */
  private void thin(Descent found) {
    Optional<Descent> smaller = Optional.of(found);
    while (smaller.isPresent()) {
      smaller = search.without(smaller.get(), PATIENCE);
      smaller.ifPresent(this::finish);
    }
  }
}
