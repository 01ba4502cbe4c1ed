package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.geometry.Point;

/** Leads a draft through the points that the user has pinned. */
final class Pins {
  /** A free point this near a pin, in sizes of the smallest terminal, gives way to it. */
  private static final double CROWDED = 3;

  private Pins() {}

  /** Puts each pin that the draft lacks where it makes the outline least longer. */
  static Draft threaded(Frame frame, Draft draft) {
    Draft result = draft;
    for (Point pin : frame.pins()) {
      if (!holds(frame, result, pin)) {
        result = thread(frame, result, frame.node(pin));
      }
    }
    return result;
  }

  static boolean holdsAll(Frame frame, Draft draft) {
    return frame.pins().stream().allMatch(pin -> holds(frame, draft, pin));
  }

  private static boolean holds(Frame frame, Draft draft, Point pin) {
    return draft.chains().stream()
        .flatMap(List::stream)
        .anyMatch(node -> node.pinned() && frame.point(node).equals(pin));
  }

  private static Draft thread(Frame frame, Draft draft, Node pin) {
    Draft best = draft;
    double least = Double.POSITIVE_INFINITY;
    for (int chain = 0; chain < frame.ports(); chain++) {
      List<Node> nodes = new ArrayList<>(draft.chains().get(chain));
      nodes.removeIf(node -> !node.pinned() && node.distance(pin) < CROWDED * frame.leastScale());
      for (int i = 0; i <= nodes.size() && !frame.closed(chain); i++) {
        Node before = i == 0 ? frame.start(chain) : nodes.get(i - 1);
        Node after = i == nodes.size() ? frame.end(chain) : nodes.get(i);
        double detour = before.distance(pin) + pin.distance(after) - before.distance(after);
        if (detour < least) {
          least = detour;
          List<Node> threaded = new ArrayList<>(nodes);
          threaded.add(i, pin);
          best = draft.with(chain, threaded);
        }
      }
    }
    return best;
  }
}
