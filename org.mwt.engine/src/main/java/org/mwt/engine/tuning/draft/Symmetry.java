package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Makes drafts symmetric. */
public final class Symmetry {
  /** A point this near the axis, in sizes of the smallest terminal, is put on it. */
  private static final double NEAR_AXIS = 1;

  private Symmetry() {}

  /**
   * Returns the draft with a chain's partner replaced by its image. A chain that is its own partner
   * keeps the side of the axis on which this point lies. Without a mirror, nothing changes.
   */
  public static Draft following(SearchSpace space, Draft draft, int chain, DraftPoint kept) {
    if (space.mirror().isEmpty()) {
      return draft;
    }
    Mirror mirror = space.mirror().get().from(space.origin());
    List<DraftPoint> points = draft.chains().get(chain);
    if (space.partner(chain) != chain) {
      return draft.with(space.partner(chain), image(mirror, points));
    }
    double sign = Math.signum(mirror.side(space.start(chain)));
    List<DraftPoint> source = sign * mirror.side(kept) >= 0 ? points : image(mirror, points);
    List<DraftPoint> half = new ArrayList<>();
    List<DraftPoint> middle = new ArrayList<>();
    for (DraftPoint drafted : source) {
      double side = sign * mirror.side(drafted);
      double near = drafted.pinned() ? 1e-9 : NEAR_AXIS * space.leastScale();
      if (side <= near) {
        if (side >= -near) {
          middle.add(mirror.across(drafted, 1));
        }
        break;
      }
      half.add(drafted);
    }
    return draft.with(
        chain, Stream.of(half, middle, image(mirror, half)).flatMap(List::stream).toList());
  }

  private static List<DraftPoint> image(Mirror mirror, List<DraftPoint> points) {
    List<DraftPoint> image = new ArrayList<>();
    points.forEach(drafted -> image.add(mirror.across(drafted, 2)));
    Collections.reverse(image);
    return image;
  }
}
