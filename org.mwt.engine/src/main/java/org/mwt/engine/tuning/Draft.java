package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece in the making: the points between the ports' halves of W. Chain c runs counter-clockwise
 * from the frame's port c to the next one, and holds no point of W.
 */
record Draft(List<List<Node>> chains) {
  Draft {
    chains = chains.stream().map(List::copyOf).toList();
  }

  int size() {
    return chains.stream().mapToInt(List::size).sum();
  }

  Draft with(int chain, List<Node> nodes) {
    List<List<Node>> changed = new ArrayList<>(chains);
    changed.set(chain, nodes);
    return new Draft(changed);
  }
}
