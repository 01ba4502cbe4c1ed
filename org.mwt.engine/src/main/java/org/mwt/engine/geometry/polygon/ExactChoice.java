package org.mwt.engine.geometry.polygon;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.Estimates;
import org.mwt.engine.number.RootSum;

/**
 * Turns estimates into exact optima. It follows from the root every triangle that the error bound
 * cannot rule out, and then decides among those, from the leaves up, with exact sums.
 */
final class ExactChoice {
  /** Along a tube each tie builds on the last few, so remembering those keeps the time linear. */
  private static final int REMEMBERED = 128;

  private final List<Point> ring;
  private final Chords chords;
  private final double[] estimates;
  private final Cancellation cancellation;
  private final Map<OptimalSplits, RootSum> recent = new LinkedHashMap<>(16, 0.75f, true);

  ExactChoice(List<Point> ring, Chords chords, double[] estimates, Cancellation cancellation) {
    this.ring = ring;
    this.chords = chords;
    this.estimates = estimates;
    this.cancellation = cancellation;
  }

  Optimum decide(int root) {
    Map<Integer, List<int[]>> candidates = candidates(root);
    List<Integer> order = new ArrayList<>(candidates.keySet());
    order.sort(
        (s, t) -> chords.from(s) != chords.from(t) ? chords.from(t) - chords.from(s) : s - t);
    Map<Integer, OptimalSplits> spans = new HashMap<>();
    List<OptimalSplits> decided = new ArrayList<>();
    for (int chord : order) {
      cancellation.check();
      OptimalSplits span =
          new OptimalSplits(
              new Edge(ring.get(chords.from(chord)), ring.get(chords.to(chord))), decided.size());
      for (int[] sides : Objects.requireNonNull(candidates.get(chord))) {
        span.splits.add(new OptimalSplits.Split(spans.get(sides[0]), spans.get(sides[1])));
      }
      if (span.splits.size() > 1) {
        keepLeast(span.splits);
      }
      spans.put(chord, span);
      decided.add(span);
    }
    return new Optimum(decided);
  }

  private Map<Integer, List<int[]>> candidates(int root) {
    double separation = Estimates.separation(ring.size());
    Map<Integer, List<int[]>> candidates = new HashMap<>();
    Deque<Integer> waiting = new ArrayDeque<>();
    waiting.push(root);
    while (!waiting.isEmpty()) {
      int chord = waiting.pop();
      int j = chords.to(chord);
      if (j == chords.from(chord) + 1 || candidates.containsKey(chord)) {
        continue;
      }
      List<int[]> near = new ArrayList<>(2);
      double least = Double.MAX_VALUE / 2;
      for (int left = chords.first(chords.from(chord)); left < chord; left++) {
        int right = chords.find(chords.to(left), j);
        if (right >= 0 && estimates[left] + estimates[right] <= least * separation) {
          least = Math.min(least, estimates[left] + estimates[right]);
          near.add(new int[] {left, right});
        }
      }
      List<int[]> kept = new ArrayList<>(1);
      for (int[] sides : near) {
        if (estimates[sides[0]] + estimates[sides[1]] <= least * separation) {
          kept.add(sides);
          waiting.push(sides[0]);
          waiting.push(sides[1]);
        }
      }
      candidates.put(chord, kept);
    }
    return candidates;
  }

  private void keepLeast(List<OptimalSplits.Split> splits) {
    List<OptimalSplits.Split> best = new ArrayList<>();
    RootSum least = RootSum.ZERO;
    for (OptimalSplits.Split split : splits) {
      RootSum weight = weight(split.left()).plus(weight(split.right()));
      int order = best.isEmpty() ? -1 : weight.compareTo(least);
      if (order < 0) {
        best.clear();
        least = weight;
      }
      if (order <= 0) {
        best.add(split);
      }
    }
    splits.clear();
    splits.addAll(best);
  }

  private RootSum weight(@Nullable OptimalSplits top) {
    if (top == null) {
      return RootSum.ZERO;
    }
    RootSum.Builder sum = new RootSum.Builder();
    List<Edge> edges = new ArrayList<>();
    Deque<OptimalSplits> waiting = new ArrayDeque<>();
    waiting.push(top);
    while (!waiting.isEmpty()) {
      OptimalSplits span = waiting.pop();
      RootSum known = recent.get(span);
      if (known != null) {
        sum.add(known);
      } else {
        edges.add(span.edge);
        OptimalSplits.push(span.splits.get(0), waiting);
      }
    }
    RootSum weight = sum.add(Edge.weight(edges)).build();
    recent.put(top, weight);
    if (recent.size() > REMEMBERED) {
      recent.remove(recent.keySet().iterator().next());
    }
    return weight;
  }
}
