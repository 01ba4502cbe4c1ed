package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.mwt.engine.Cancellation;
import org.mwt.engine.tuning.descent.CandidateTriangles;
import org.mwt.engine.tuning.descent.Descent;
import org.mwt.engine.tuning.descent.InsideOutside;
import org.mwt.engine.tuning.descent.TargetCosts;
import org.mwt.engine.tuning.draft.Draft;
import org.mwt.engine.tuning.draft.FirstDrafts;
import org.mwt.engine.tuning.draft.Pins;
import org.mwt.engine.tuning.draft.RandomEdits;
import org.mwt.engine.tuning.draft.SearchSpace;

/** The search over drafts for one seed: rough starts, then edits that are kept when they help. */
final class Search {
  /** So many starts take a few steps; the best third take twice as many, and so on. */
  private static final int STARTS = 40;

  private static final int FIRST_STEPS = 6;
  private static final int MOST_STEPS = 60;

  /** A descent is judged by its gain over so many steps. */
  private static final int SPAN = 4;

  /** It has stalled if that is less than this share of its shortfall. */
  private static final double STALLED = 0.02;

  /** It is given up if this multiple of the gain would not make it good enough. */
  private static final double HOPE = 3;

  /** An edit that is worse by up to this share may be kept. */
  private static final double LENIENCE = 0.1;

  /**
   * A new point must gain this share of the shortfall, and a deletion may lose it. Else points of
   * no use pile up, slow each step, and draw most edits to themselves.
   */
  private static final double PRICE_OF_POINT = 0.08;

  private final SearchSpace space;
  private final Random random;
  private final Cancellation cancellation;
  private final Consumer<Descent> improved;
  private final CandidateTriangles candidates = new CandidateTriangles();
  private final InsideOutside program = new InsideOutside(candidates);
  private final RandomEdits edits;
  private double best = Double.POSITIVE_INFINITY;

  /** The listener hears of each draft that is nearer its targets than all before. */
  Search(SearchSpace space, Random random, Cancellation cancellation, Consumer<Descent> improved) {
    this.space = space;
    this.random = random;
    this.cancellation = cancellation;
    this.improved = improved;
    edits = new RandomEdits(space, random);
  }

  /** Returns the best of many rough starts, settled. */
  Optional<Descent> start(TargetCosts targets) {
    FirstDrafts starts = new FirstDrafts(space, random);
    List<Descent> contenders = new ArrayList<>();
    for (int tries = 0; tries < 20 * STARTS && contenders.size() < STARTS; tries++) {
      begin(starts.next(), targets).ifPresent(contenders::add);
    }
    for (int steps = FIRST_STEPS; contenders.size() > 1; steps *= 2) {
      for (Descent descent : contenders) {
        if (settle(descent, steps, Double.POSITIVE_INFINITY).arrived()) {
          return Optional.of(descent);
        }
      }
      contenders.sort(Comparator.comparingDouble(Descent::shortfall));
      contenders.subList((contenders.size() + 2) / 3, contenders.size()).clear();
    }
    return contenders.stream().findFirst();
  }

  Optional<Descent> begin(Draft draft, TargetCosts targets) {
    cancellation.check();
    if (!Pins.holdsAll(space, draft)) {
      return Optional.empty();
    }
    Descent descent = new Descent(space, targets, draft, candidates, program);
    return descent.begin(random) ? Optional.of(descent) : Optional.empty();
  }

  Draft edited(Draft draft) {
    return edits.any(draft);
  }

  /** Takes steps until the draft arrives or stalls. */
  Descent settle(Descent descent) {
    return settle(descent, MOST_STEPS, Double.POSITIVE_INFINITY);
  }

  /** Returns a draft with fewer points that arrives, if a deletion and some edits lead to one. */
  Optional<Descent> without(Descent from, int patience) {
    Optional<Descent> nearest = Optional.empty();
    Draft whole = from.draft();
    for (Draft draft : edits.deletions(whole)) {
      double toBeat = nearest.map(Descent::shortfall).orElse(Double.POSITIVE_INFINITY);
      Optional<Descent> tried =
          draft.size() < whole.size() ? begin(draft, from.targets) : Optional.empty();
      if (tried.isPresent() && settle(tried.get(), MOST_STEPS, toBeat).shortfall() < toBeat) {
        nearest = tried;
        if (tried.get().arrived()) {
          break;
        }
      }
    }
    return nearest
        .map(descent -> improve(descent, patience, whole.size() - 1))
        .filter(Descent::arrived);
  }

  /**
   * Takes steps until the draft arrives, stalls, or is too slow to get below a shortfall to beat.
   */
  private Descent settle(Descent descent, int steps, double toBeat) {
    int span = SPAN;
    double[] history = new double[steps + 1];
    history[0] = descent.shortfall();
    for (int step = 1; step <= steps && !descent.arrived() && !descent.stuck(); step++) {
      cancellation.check();
      descent.step();
      history[step] = Math.min(history[step - 1], descent.shortfall());
      if (step >= span) {
        double gain = history[step - span] - history[step];
        if (gain < STALLED * history[step] || history[step] - HOPE * gain > toBeat) {
          break;
        }
      }
    }
    if (!descent.arrived() && descent.near() && descent.narrowGap()) {
      return settle(descent, steps, toBeat);
    }
    if (descent.shortfall() < best) {
      best = descent.shortfall();
      improved.accept(descent);
    }
    return descent;
  }

  /**
   * Edits a draft until it arrives, or so many edits in a row bring no real gain. Returns the best.
   */
  Descent improve(Descent from, int patience, int mostPoints) {
    Descent current = from;
    Descent record = from;
    double mark = from.shortfall();
    for (int idle = 0; idle < patience && !record.arrived(); idle++) {
      double toBeat = current.shortfall() * (1 + LENIENCE * random.nextDouble());
      Draft draft = edits.any(current.draft());
      if (draft.size() > mostPoints) {
        draft = edits.deletions(draft).stream().findFirst().orElse(draft);
      }
      toBeat *= 1 - PRICE_OF_POINT * (draft.size() - current.draft().size());
      Optional<Descent> edited =
          draft.size() > mostPoints ? Optional.empty() : begin(draft, from.targets);
      if (edited.isPresent() && settle(edited.get(), MOST_STEPS, toBeat).shortfall() < toBeat) {
        current = edited.get();
        record = current.shortfall() < record.shortfall() ? current : record;
        if (current.shortfall() < 0.9 * mark) {
          mark = current.shortfall();
          idle = -1;
        }
      }
    }
    return record;
  }
}
