package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Small random changes to a draft, which keep its pins and its symmetry. */
public final class RandomEdits {
  /** The shares of the kinds of edit; the rest are shifts. */
  private static final double INSERT = 0.25;

  private static final double DELETE = 0.2;
  private static final double SPLIT = 0.1;
  private static final double MERGE = 0.1;

  /** The standard deviation of a shift, as a share of the two edges at the point. */
  private static final double SHIFT = 0.15;

  /** The same for a new point's distance from its edge. */
  private static final double ASIDE = 0.2;

  private final SearchSpace space;
  private final Random random;

  public RandomEdits(SearchSpace space, Random random) {
    this.space = space;
    this.random = random;
  }

  /** Inserts, deletes or shifts a point. The result may cross itself, or be the same draft. */
  public Draft any(Draft draft) {
    int place = random.nextInt(draft.size() + space.ports());
    int chain = 0;
    while (place > draft.chains().get(chain).size()) {
      place -= draft.chains().get(chain++).size() + 1;
    }
    List<DraftPoint> points = new ArrayList<>(draft.chains().get(chain));
    DraftPoint before = place == 0 ? space.start(chain) : points.get(place - 1);
    DraftPoint at = place == points.size() ? space.end(chain) : points.get(place);
    DraftPoint after = place + 1 >= points.size() ? space.end(chain) : points.get(place + 1);
    double choice = random.nextDouble();
    if (at.pinned() || choice < INSERT) {
      points.add(place, between(before, at, 0.5));
    } else if (choice < INSERT + DELETE) {
      points.remove(place);
    } else if (choice < INSERT + DELETE + SPLIT) {
      points.set(place, between(before, at, 0.65));
      points.add(place + 1, between(at, after, 0.35));
    } else if (choice < INSERT + DELETE + SPLIT + MERGE && !after.pinned()) {
      points.set(place, between(at, after, 0.5));
      points.remove(place + 1);
    } else {
      double spread = SHIFT * (before.distance(at) + at.distance(after));
      points.set(
          place,
          at.at(at.x() + spread * random.nextGaussian(), at.y() + spread * random.nextGaussian()));
    }
    return space.closed(chain)
        ? draft
        : Symmetry.following(space, draft.with(chain, points), chain, at);
  }

  private DraftPoint between(DraftPoint from, DraftPoint to, double along) {
    return from.toward(to, along + 0.1 * random.nextGaussian(), ASIDE * random.nextGaussian());
  }

  /** Returns every draft with one free point fewer, or a pair of mirror images, in random order. */
  public List<Draft> deletions(Draft draft) {
    List<Draft> drafts = new ArrayList<>();
    for (int chain = 0; chain < space.ports(); chain++) {
      for (int i = 0; i < draft.chains().get(chain).size(); i++) {
        List<DraftPoint> points = new ArrayList<>(draft.chains().get(chain));
        DraftPoint removed = points.remove(i);
        if (!removed.pinned()) {
          drafts.add(Symmetry.following(space, draft.with(chain, points), chain, removed));
        }
      }
    }
    Collections.shuffle(drafts, random);
    return drafts;
  }
}
