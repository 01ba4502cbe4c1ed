package org.mwt.engine.geometry.polygon;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.Decimals;

/**
 * The sides and diagonals of a polygon: the pairs i &lt; j of vertices that see each other, with no
 * vertex between them. They are numbered by i, then j.
 *
 * <p>Each vertex looks outward through the triangles of one triangulation, so the time follows what
 * can be seen, and is linear for a tube.
 */
final class Chords {
  static final int LIMIT = 1_000_000;

  private final int[] first;
  private final int[] from;
  private final int[] to;
  private long[] found = new long[64];
  private int count;

  Chords(List<Point> ring, Cancellation cancellation) {
    EarClipping mesh = new EarClipping(ring, cancellation);
    for (int edge = 0; edge < mesh.halfEdges(); edge++) {
      cancellation.check();
      int eye = mesh.origin(edge);
      int facing = EarClipping.next(edge);
      int right = mesh.origin(facing);
      if (eye < right || mesh.twin(edge) == EarClipping.NONE) {
        add(Math.min(eye, right), Math.max(eye, right));
      }
      look(mesh, eye, new View(mesh.twin(facing), right, mesh.origin(EarClipping.next(facing))));
    }
    Arrays.sort(found, 0, count);
    first = new int[ring.size() + 1];
    from = new int[count];
    to = new int[count];
    for (int chord = 0; chord < count; chord++) {
      from[chord] = (int) (found[chord] >>> 32);
      to[chord] = (int) found[chord];
      first[from[chord] + 1]++;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    found = new long[0];
  }

  /** The open cone between two vertices, as it enters a triangle through a half-edge. */
  private record View(int entry, int right, int left) {}

  private void look(EarClipping mesh, int eye, View start) {
    Point from = mesh.point(eye);
    Deque<View> views = new ArrayDeque<>();
    views.push(start);
    while (!views.isEmpty()) {
      View view = views.pop();
      int entry = view.entry();
      int left = view.left();
      while (entry != EarClipping.NONE) {
        int rightExit = EarClipping.next(entry);
        int leftExit = EarClipping.next(rightExit);
        int apex = mesh.origin(leftExit);
        if (Point.orientation(from, mesh.point(view.right()), mesh.point(apex)) <= 0) {
          entry = mesh.twin(leftExit);
          continue;
        }
        if (Point.orientation(from, mesh.point(left), mesh.point(apex)) < 0) {
          if (eye < apex) {
            add(eye, apex);
          }
          views.push(new View(mesh.twin(leftExit), apex, left));
          left = apex;
        }
        entry = mesh.twin(rightExit);
      }
    }
  }

  private void add(int i, int j) {
    if (count == LIMIT) {
      throw new LimitException(
          "the outline has more than " + Decimals.grouped(LIMIT) + " diagonals");
    }
    if (count == found.length) {
      found = Arrays.copyOf(found, 2 * count);
    }
    found[count++] = (long) i << 32 | j;
  }

  int count() {
    return count;
  }

  /** Returns the first chord from this vertex; those from the next one follow. */
  int first(int vertex) {
    return first[vertex];
  }

  int from(int chord) {
    return from[chord];
  }

  int to(int chord) {
    return to[chord];
  }

  /** Returns the chord from i to j, or a negative number. */
  int find(int i, int j) {
    return Arrays.binarySearch(to, first[i], first[i + 1], j);
  }
}
