package org.mwt.engine.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.mwt.engine.geometry.EdgeSet;

/** Finds a long simple cycle in a graph, by self-avoiding walks. */
final class RandomRing {
  private static final int WALKS = 20;

  private RandomRing() {}

  /** Returns the cycle's points, or none. */
  static int[] in(int[] edges, Random random) {
    EdgeSet graph = new EdgeSet(edges);
    List<Integer> points = new ArrayList<>(IntStream.of(edges).distinct().boxed().toList());
    List<Integer> best = List.of();
    for (int attempt = 0; attempt < WALKS; attempt++) {
      Collections.shuffle(points, random);
      List<Integer> walk = new ArrayList<>(points.subList(0, 1));
      for (int step = 0; step < 3 * points.size(); step++) {
        int point = points.get(step % points.size());
        if (!walk.contains(point) && graph.contains(walk.get(walk.size() - 1), point)) {
          walk.add(point);
          if (walk.size() > Math.max(2, best.size()) && graph.contains(point, walk.get(0))) {
            best = List.copyOf(walk);
          }
        }
      }
    }
    return best.stream().mapToInt(point -> point).toArray();
  }
}
