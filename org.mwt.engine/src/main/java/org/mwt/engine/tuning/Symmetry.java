package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Makes drafts symmetric. */
final class Symmetry {
  /** A point this near the axis, in sizes of the smallest terminal, is put on it. */
  private static final double NEAR_AXIS = 1;

  private Symmetry() {}

  /**
   * Returns the draft with a chain's partner replaced by its image. A chain that is its own partner
   * keeps the side of the axis on which this node lies. Without a mirror, nothing changes.
   */
  static Draft following(Frame frame, Draft draft, int chain, Node kept) {
    if (frame.mirror().isEmpty()) {
      return draft;
    }
    Mirror mirror = frame.mirror().get().from(frame.origin());
    List<Node> nodes = draft.chains().get(chain);
    if (frame.partner(chain) != chain) {
      return draft.with(frame.partner(chain), image(mirror, nodes));
    }
    double sign = Math.signum(mirror.side(frame.start(chain)));
    List<Node> source = sign * mirror.side(kept) >= 0 ? nodes : image(mirror, nodes);
    List<Node> half = new ArrayList<>();
    List<Node> middle = new ArrayList<>();
    for (Node node : source) {
      double side = sign * mirror.side(node);
      double near = node.pinned() ? 1e-9 : NEAR_AXIS * frame.leastScale();
      if (side <= near) {
        if (side >= -near) {
          middle.add(mirror.across(node, 1));
        }
        break;
      }
      half.add(node);
    }
    return draft.with(
        chain, Stream.of(half, middle, image(mirror, half)).flatMap(List::stream).toList());
  }

  private static List<Node> image(Mirror mirror, List<Node> nodes) {
    List<Node> image = new ArrayList<>();
    nodes.forEach(node -> image.add(mirror.across(node, 2)));
    Collections.reverse(image);
    return image;
  }
}
