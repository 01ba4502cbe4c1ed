package org.mwt.engine.solve.face;

import java.util.Arrays;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.prune.LocalMinimality;

/**
 * The LMT skeleton on triangles. One stays only if each of its chords is locally minimal with a
 * triangle beyond, and if it crosses no chord that is certain.
 *
 * <p>No triangle that crosses a side of the face is left. Of the chords that cross that side, the
 * one nearest to its end has no empty triangle in that direction.
 */
final class TriangleSieve {
  private final Face face;
  private final Corners corners;
  private final LocalMinimality rule;
  private final Job job;

  TriangleSieve(Face face, Corners corners, LocalMinimality rule, Job job) {
    this.face = face;
    this.corners = corners;
    this.rule = rule;
    this.job = job;
  }

  Triangles sift(Triangles all) {
    Triangles triangles = all;
    for (int before = -1; triangles.count() != before; ) {
      Triangles minimal = locallyMinimal(triangles);
      before = minimal.count();
      triangles = spanningNone(minimal, certain(minimal));
    }
    return triangles;
  }

  /** Each side watches one partner, and looks further only when that dies. */
  private Triangles locallyMinimal(Triangles triangles) {
    int sides = 3 * triangles.count();
    boolean[] dead = new boolean[triangles.count()];
    int[] partners = new int[sides];
    int[] firstWatchers = new int[triangles.count()];
    int[] nextWatchers = new int[sides];
    Arrays.fill(firstWatchers, -1);
    IntList queue = new IntList();
    for (int start = 0, steps = 0; start < sides; start++) {
      int beyond = face.twins[triangles.slot(start)];
      if (beyond >= 0) {
        partners[start] = triangles.from(beyond);
        queue.add(start);
      }
      while (!queue.isEmpty()) {
        job.check(steps++);
        int side = queue.pop();
        if (dead[side / 3]) {
          continue;
        }
        partners[side] = nextPartner(triangles, side, partners[side], dead);
        if (partners[side] >= 0) {
          int partner = triangles.side(partners[side]) / 3;
          nextWatchers[side] = firstWatchers[partner];
          firstWatchers[partner] = side;
        } else {
          dead[side / 3] = true;
          for (int other = firstWatchers[side / 3]; other >= 0; other = nextWatchers[other]) {
            queue.add(other);
          }
        }
      }
    }
    return triangles.filter(triangle -> !dead[triangle]);
  }

  /** Returns the index of the first partner from some index on, or −1. */
  private int nextPartner(Triangles triangles, int side, int from, boolean[] dead) {
    int slot = triangles.slot(side);
    int left = face.heads[triangles.slot(Triangles.next(side))];
    for (int i = from; i < triangles.to(face.twins[slot]); i++) {
      int other = triangles.side(i);
      if (!dead[other / 3]
          && rule.mayHold(
              face.tails[slot],
              face.heads[slot],
              left,
              face.heads[triangles.slot(Triangles.next(other))])) {
        return i;
      }
    }
    return -1;
  }

  /** Returns, by slot, the chords with triangles that no triangle spans at one of their ends. */
  boolean[] certain(Triangles triangles) {
    int[] spans = new int[face.slots() + 1];
    for (int side = 0; side < 3 * triangles.count(); side++) {
      int first = firstSpanned(triangles, side);
      int end = triangles.slot(Triangles.next(side));
      spans[first]++;
      spans[end]--;
      if (first > end) {
        spans[face.cycleStarts[corners.cycle(end)]]++;
        spans[face.cycleStarts[corners.cycle(end) + 1]]--;
      }
    }
    accumulate(spans);
    boolean[] certain = new boolean[face.slots()];
    for (int slot = 0; slot < face.slots(); slot++) {
      certain[slot] =
          !face.isSide(slot)
              && triangles.has(slot)
              && (spans[slot] == 0 || spans[face.twins[slot]] == 0);
    }
    return certain;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  /** The slots from here up to the next side are spanned. Only at a lone point do they wrap. */
  private int firstSpanned(Triangles triangles, int side) {
    return corners.next(face.arrival(triangles.slot(side)));
  }

  private Triangles spanningNone(Triangles triangles, boolean[] chords) {
    int[] before = new int[face.slots() + 1];
    for (int slot = 0; slot < face.slots(); slot++) {
      before[slot + 1] = chords[slot] ? 1 : 0;
    }
    accumulate(before);
    return triangles.filter(
        triangle -> {
          int spanned = 0;
          for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            int first = firstSpanned(triangles, side);
            int end = triangles.slot(Triangles.next(side));
            int cycle = corners.cycle(end);
            spanned += before[end] - before[first];
            spanned +=
                first > end
                    ? before[face.cycleStarts[cycle + 1]] - before[face.cycleStarts[cycle]]
                    : 0;
          }
          return spanned == 0;
        });
  }
}
