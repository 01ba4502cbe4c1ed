package org.mwt.engine.tuning.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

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

  /** Returns the points of all chains. A point's index is its place in this list. */
  public List<DraftPoint> points() {
    return chains.stream().flatMap(List::stream).toList();
  }

  /** Returns the draft with another point at an index. */
  public Draft with(int index, DraftPoint point) {
    return mapped((at, old) -> at == index ? point : old);
  }

  /** Returns the draft in which just the points at some indices are pinned. */
  public Draft pinning(IntPredicate pinned) {
    return mapped((at, old) -> new DraftPoint(old.x(), old.y(), pinned.test(at)));
  }

  private Draft mapped(BiFunction<Integer, DraftPoint, DraftPoint> change) {
    List<List<DraftPoint>> changed = new ArrayList<>();
    int index = 0;
    for (List<DraftPoint> chain : chains) {
      List<DraftPoint> points = new ArrayList<>();
      for (DraftPoint point : chain) {
        points.add(change.apply(index++, point));
      }
      changed.add(points);
    }
    return new Draft(changed);
  }

  /** Returns the sum of its points' distances from the nearest points of another draft. */
  public double distance(Draft other) {
    List<DraftPoint> places = other.points();
    return points().stream().mapToDouble(point -> point.offset(places)).sum();
  }

  /** Returns the index of a chain's first point. */
  int first(int chain) {
    return chains.stream().limit(chain).mapToInt(List::size).sum();
  }

  int chainOf(int index) {
    int chain = 0;
    while (first(chain + 1) <= index) {
      chain++;
    }
    return chain;
  }

  Draft with(int chain, List<DraftPoint> points) {
    List<List<DraftPoint>> changed = new ArrayList<>(chains);
    changed.set(chain, points);
    return new Draft(changed);
  }
}
