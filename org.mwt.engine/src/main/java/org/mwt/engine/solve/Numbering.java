package org.mwt.engine.solve;

import java.util.Arrays;
import org.mwt.engine.number.Plane;

/** Translates between positions in the input and the solver's numbers for the distinct points. */
final class Numbering {
  private final Plane plane;
  private final int[] firstPositions;

  Numbering(Plane plane, int[] firstPositions) {
    this.plane = plane;
    this.firstPositions = firstPositions;
  }

  int[] toPoints(int[] positions) {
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
