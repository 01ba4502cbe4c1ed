package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece in the making: the points between the ports' halves of W. Chain c runs counter-clockwise
 * from the search space's port c to the next one, and holds no point of W.
 */
public record Draft(List<List<DraftPoint>> chains) {
  public Draft {
    chains = chains.stream().map(List::copyOf).toList();
  }

  public int size() {
    return chains.stream().mapToInt(List::size).sum();
  }

  Draft with(int chain, List<DraftPoint> points) {
    List<List<DraftPoint>> changed = new ArrayList<>(chains);
    changed.set(chain, points);
    return new Draft(changed);
  }
}
