package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.geometry.Point;

/** Leads a draft through the points that the user has pinned. */
public final class Pins {
  /** A free point this near a pin, in sizes of the smallest terminal, gives way to it. */
  private static final double CROWDED = 3;

  private Pins() {}

  /** Puts each pin that the draft lacks where it makes the outline least longer. */
  public static Draft threaded(SearchSpace space, Draft draft) {
    Draft result = draft;
    for (Point pin : space.pins()) {
      if (!holds(space, result, pin)) {
        result = thread(space, result, space.fixed(pin));
      }
    }
    return result;
  }

  public static boolean holdsAll(SearchSpace space, Draft draft) {
    return space.pins().stream().allMatch(pin -> holds(space, draft, pin));
  }

  private static boolean holds(SearchSpace space, Draft draft, Point pin) {
    return draft.chains().stream()
        .flatMap(List::stream)
        .anyMatch(drafted -> drafted.pinned() && space.point(drafted).equals(pin));
  }

  private static Draft thread(SearchSpace space, Draft draft, DraftPoint pin) {
    Draft best = draft;
    double least = Double.POSITIVE_INFINITY;
    for (int chain = 0; chain < space.ports(); chain++) {
      List<DraftPoint> points = new ArrayList<>(draft.chains().get(chain));
      points.removeIf(
          drafted -> !drafted.pinned() && drafted.distance(pin) < CROWDED * space.leastScale());
      for (int i = 0; i <= points.size() && !space.closed(chain); i++) {
        DraftPoint before = i == 0 ? space.start(chain) : points.get(i - 1);
        DraftPoint after = i == points.size() ? space.end(chain) : points.get(i);
        double detour = before.distance(pin) + pin.distance(after) - before.distance(after);
        if (detour < least) {
          least = detour;
          List<DraftPoint> threaded = new ArrayList<>(points);
          threaded.add(i, pin);
          best = draft.with(chain, threaded);
        }
      }
    }
    return best;
  }
}
