package org.mwt.engine.solve;

import java.util.Arrays;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;

/** The distinct points in the solver's order, and their positions in the input. */
final class Sites {
  final PointTree tree;
  final Plane plane;
  private final int[] firstPositions;

  Sites(ExactPoints points, Job job) {
    Job.Both<int[], Plane> both = job.both("tree", points::firstPositions, () -> Plane.of(points));
    firstPositions = both.first();
    int[] distinct = new int[firstPositions.length];
    int count = 0;
    for (int i = 0; i < firstPositions.length; i++) {
      distinct[count] = i;
      count += firstPositions[i] == i ? 1 : 0;
    }
    tree = new PointTree(both.second(), Arrays.copyOf(distinct, count), job);
    plane = tree.plane();
  }

  int[] toPoints(int[] positions) {
    if (positions.length == 0) {
      return positions;
    }
    int[] points = new int[firstPositions.length];
    for (int point = 0; point < plane.size(); point++) {
      points[plane.position(point)] = point;
    }
    return Arrays.stream(positions).map(position -> points[firstPositions[position]]).toArray();
  }

  /** Returns edges by position, each with its lesser end first, in order. */
  int[] toPositions(int[] edges) {
    int[] ends = new int[firstPositions.length + 1];
    for (int i = 0; i < edges.length; i += 2) {
      ends[Math.min(plane.position(edges[i]), plane.position(edges[i + 1])) + 1]++;
    }
    for (int position = 0; position < firstPositions.length; position++) {
      ends[position + 1] += ends[position];
    }
    int[] others = new int[edges.length / 2];
    for (int i = 0; i < edges.length; i += 2) {
      int a = plane.position(edges[i]);
      int b = plane.position(edges[i + 1]);
      others[ends[Math.min(a, b)]++] = Math.max(a, b);
    }
    int[] sorted = new int[edges.length];
    for (int position = 0, at = 0; position < firstPositions.length; position++) {
      Arrays.sort(others, at, ends[position]);
      for (; at < ends[position]; at++) {
        sorted[2 * at] = position;
        sorted[2 * at + 1] = others[at];
      }
    }
    return sorted;
  }

  /** Names an edge as an edge file would. */
  String name(int a, int b) {
    return plane.position(a) + " " + plane.position(b);
  }
}
