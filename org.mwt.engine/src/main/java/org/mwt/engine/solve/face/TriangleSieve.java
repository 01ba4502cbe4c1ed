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
      boolean[] certain = certain(minimal);
      before = minimal.count();
      triangles = minimal.filter(triangle -> !spansAny(minimal, triangle, certain));
    }
    return triangles;
  }

  private Triangles locallyMinimal(Triangles triangles) {
    boolean[] dead = new boolean[triangles.count()];
    boolean[] queued = new boolean[face.slots()];
    Arrays.fill(queued, true);
    IntList queue = new IntList();
    for (int slot = 0; slot < face.slots(); slot++) {
      queue.add(slot);
    }
    for (int steps = 0; !queue.isEmpty(); steps++) {
      int slot = queue.pop();
      queued[slot] = false;
      if (steps % 256 == 0) {
        job.check();
      }
      for (int i = triangles.from(slot); i < triangles.to(slot) && !face.isSide(slot); i++) {
        int side = triangles.side(i);
        if (!dead[side / 3] && !hasPartner(triangles, side, dead)) {
          dead[side / 3] = true;
          for (int k = 0; k < 3; k++) {
            int beyond = face.twins[triangles.slot(side / 3 * 3 + k)];
            if (beyond >= 0 && !queued[beyond]) {
              queued[beyond] = true;
              queue.add(beyond);
            }
          }
        }
      }
    }
    return triangles.filter(triangle -> !dead[triangle]);
  }

  private boolean hasPartner(Triangles triangles, int side, boolean[] dead) {
    int slot = triangles.slot(side);
    int left = face.heads[triangles.slot(Triangles.next(side))];
    for (int i = triangles.from(face.twins[slot]); i < triangles.to(face.twins[slot]); i++) {
      int other = triangles.side(i);
      int right = face.heads[triangles.slot(Triangles.next(other))];
      if (!dead[other / 3] && rule.mayHold(face.tails[slot], face.heads[slot], left, right)) {
        return true;
      }
    }
    return false;
  }

  /** Returns, by slot, the chords that no triangle spans at one of their ends. */
  boolean[] certain(Triangles triangles) {
    boolean[] spanned = new boolean[face.slots()];
    for (int side = 0; side < 3 * triangles.count(); side++) {
      int end = triangles.slot(Triangles.next(side));
      for (int slot = firstSpanned(triangles, side); slot != end; slot = corners.next(slot)) {
        spanned[slot] = true;
      }
    }
    boolean[] certain = new boolean[face.slots()];
    for (int slot = 0; slot < face.slots(); slot++) {
      certain[slot] = !face.isSide(slot) && !(spanned[slot] && spanned[face.twins[slot]]);
    }
    return certain;
  }

  private int firstSpanned(Triangles triangles, int side) {
    return corners.next(face.arrival(triangles.slot(side)));
  }

  private boolean spansAny(Triangles triangles, int triangle, boolean[] chords) {
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      int end = triangles.slot(Triangles.next(side));
      for (int slot = firstSpanned(triangles, side); slot != end; slot = corners.next(slot)) {
        if (chords[slot]) {
          return true;
        }
      }
    }
    return false;
  }
}
